Feature: A signal closes in front of a train that has an authority past it

  Background:
    Given the layout "country-station"
    And the interlocking's timed release takes 5 s

  @req:RAIL-release-waits @req:RAIL-driver-signals
  Scenario Outline: A train without radio keeps its route until it has the shorter authority, and stops at the signal
    Given train A <placed as> is placed at 2300 m
    And the whole railway runs with TTD blocks
    And train A <starts>
    And route H-E1 has been set
    And the authority of train A ends at signal E1 within 15 s
    And the driver of train A drives at up to 80 km/h
    When the radio link of train A is lost
    And the signaller starts the timed release of route H-E1
    And the signaller sets route H-E2
    Then train A really stands less than 50 m before signal H within 2 min
    And route H-E1 is releasing
    And point P1 lies normal
    When the signaller cancels route H-E2
    And the radio link of train A is restored
    Then route H-E1 is idle within 15 s

    Examples:
      | placed as               | starts                                       |
      | of the type "reference" | wakes in level 3                             |
      | of 200 m                | starts its mission with integrity monitoring |

  @req:RAIL-release-waits
  Scenario: A route is cancelled far ahead of a train, which the shorter authority does not reach at first
    Given train A of the type "reference" is placed at 2800 m
    And the whole railway runs with VSS
    And train A wakes in level 3
    And route H-E1 has been set
    And route E1-K has been set
    And the authority of train A ends at signal K within 15 s
    And 1 s passes
    When the radio link of train A delays each message by 1 s
    And the signaller cancels route E1-K
    And 1.9 s pass
    Then signal E1 shows stop
    And route E1-K is releasing
    When 0.1 s passes
    Then route E1-K is idle

  @req:RAIL-release-waits
  Scenario: A release that had to wait does not carry over to the next setting of the route
    Given train A of 200 m is placed at 2300 m
    And the whole railway runs with TTD blocks
    And train A starts its mission with integrity monitoring
    And route H-E1 has been set
    And the radio link of train A is lost
    And the signaller starts the timed release of route H-E1
    And 6 s pass
    And route H-E1 is releasing
    And the radio link of train A is restored
    And route H-E1 is idle within 15 s
    And route H-E1 has been set
    And the authority of train A ends at signal E1 within 15 s
    When train A ends its mission
    And 5 s pass
    Then route H-E1 is formed

  # From 72 km/h the emergency brake takes 187 m, and the signal is 100 m away.
  @req:RAIL-release-waits @req:RAIL-stop-signal
  Scenario: A train that is too close to stop finds the route still locked, and is no breach
    Given train A of 200 m is placed at 2300 m
    And the interlocking's timed release takes 1 s
    And the whole railway runs with TTD blocks
    And train A starts its mission with integrity monitoring
    And route H-E1 has been set
    And the driver of train A drives at up to 72 km/h
    And train A really passes 2900 m within 1 min
    When the signaller starts the timed release of route H-E1
    And the signaller sets route H-E2
    Then train A really passes 3050 m within 15 s
    And point P1 lies normal

  @req:RAIL-signal-closes
  Scenario: The next report shows that it was not the train that closed the signal
    Given train A of 200 m is placed at 2990 m
    And the whole railway runs with TTD blocks
    And train A starts its mission with integrity monitoring
    And route H-E1 has been set
    And 4 s pass
    When the detection of TP1 sticks at occupied
    Then the authority of train A ends at signal E1
    And the authority of train A ends at signal H within 5 s

  @req:RAIL-stop-signal
  Scenario: A driver who ignores the signal, where the radio has not told the on-board
    Given train A of the type "reference" is placed at 2800 m
    And the whole railway runs with VSS
    And train A wakes in level 3
    And route H-E1 has been set
    And the authority of train A ends at signal E1 within 15 s
    And the radio link of train A is lost
    And the signaller starts the timed release of route H-E1
    When the driver of train A ignores everything and gives full power
    And train A really passes 2990 m within 1 min
    And the breach "a train passes the danger point" is expected
    And 1 s passes
    Then the breach "a train passes the danger point" has occurred

  @req:RAIL-stop-signal
  Scenario: A vehicle with no equipment runs up to a signal at stop, and past it
    Given train A of 200 m is placed at 2900 m
    And the whole railway runs with VSS
    When train A runs at 36 km/h
    And 10 s pass
    And the breach "a train passes the danger point" is expected
    And 0.1 s passes
    Then the breach "a train passes the danger point" has occurred
