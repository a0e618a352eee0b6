Feature: A journey through the whole railway
  Train A runs through the station's main platform to the terminus. Train B follows it through the loop.

  @req:RAIL-journey
  Scenario: From waking under the ATP to the end of the mission
    Given the layout "country-station"
    And the ATP code is Speed40 from 0 m to 600 m
    And the line is level 1 from 600 m to 1500 m
    And the line is level 3 from 1500 m to 6300 m
    And the RBC's line has a speed of 100 km/h
    And train A of the type "reference" is placed at 2850 m
    And train B of the type "reference" is placed at 300 m
    And the whole railway runs with VSS

    When train A wakes in level 3
    And train B wakes in level 0
    Then the on-board of train B is in level 0 and mode UN within 10 s
    And ERTMS stands by on train B

    When the driver of train B drives at up to 90 km/h
    Then the on-board of train B is in level 1 and mode FS within 1 min
    And ERTMS is in charge of train B within 1 s
    And the bell of train B has rung 0 times
    And the on-board of train B is in level 3 and mode FS within 1 min
    # Train A stands in T4.
    And the authority of train B ends at 2250 m

    When the signaller sets route H-E1
    And the signaller sets route E1-K
    And the signaller sets route K-Z
    And the driver of train A drives at up to 90 km/h
    Then train B really stands less than 150 m before signal H within 3 min
    And the authority of train B ends at signal H

    When the signaller sets route H-E2
    And the signaller sets route E2-K
    Then the authority of train B ends at signal E2 within 10 s
    # Signal E2 opens once train A has left T6.
    And the authority of train B ends at signal K within 2 min
    And train B really passes signal E2 within 2 min

    # PB6, at 4100 m, is the last balise before the tunnel, and VB7 lies in it.
    And train B really passes 4300 m within 1 min
    And train B is without a GNSS fix
    When the RBC is ordered to stop train B
    Then the emergency brake of train B is on
    And train B really stands less than 900 m before 5200 m within 30 s
    When 10 s pass
    Then the emergency brake of train B is on
    When the RBC is ordered to revoke the time-critical stop of train B
    Then the emergency brake of train B is off within 5 s
    And train B really passes 5250 m within 2 min
    And train B is with a GNSS fix
    And train B has missed balise VB7

    And train B really stands less than 200 m before signal K within 2 min
    And train A really stands less than 150 m before signal Z
    When train B ends its mission
    Then the on-board of train B is in level 3 and mode PO
    And train B has been granted no authority
    And V62 is unknown
