Feature: Faults on a journey
  Both trains carry an on-board, an ATP and a localisation unit. Train B follows train A by VSS.

  Background:
    Given the layout "headway-line"
    And the line has these balises
      | balise | kind     | position |
      | B1     | physical | 2000 m   |
      | B2     | physical | 2700 m   |
      | B3     | physical | 3400 m   |
      | B4     | physical | 4100 m   |
    And train A of the type "reference" is placed at 2900 m
    And train B of the type "reference" is placed at 1400 m
    And the whole railway runs with VSS
    And train A wakes in level 3
    And train B wakes in level 3
    And the driver of train A drives at up to 72 km/h
    And the driver of train B drives at up to 100 km/h
    And train A really passes 3900 m within 2 min
    And the authority of train B ends at 3500 m

  @req:RAIL-integrity-lost
  Scenario: A train parts, and the follower stops before the VSS that holds the portion
    When the rear 100 m of train A breaks away as train C
    And 1 s passes
    Then the RBC tells the signaller "integrity lost" about train A
    And train B really stands less than 150 m before 3500 m within 2 min
    And V32 is unknown
    And the authority of train B ends at 3500 m

  @req:RAIL-radio-lost
  Scenario: The leader falls silent, and the follower waits until detection frees the track
    When the radio link of train A is lost
    And 35 s pass
    Then V33 is unknown
    And the authority of train B ends at 3500 m
    And the authority of train B ends at 4500 m within 10 s

  @req:RAIL-radio-lost
  Scenario: The follower falls silent, stops within the authority that it has, and goes on when the radio is back
    When the radio link of train B is lost
    Then train B really stands less than 150 m before 3500 m within 2 min
    When the radio link of train B is restored
    Then train B really passes 3600 m within 2 min
