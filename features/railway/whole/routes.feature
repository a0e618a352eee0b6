Feature: Authorities over locked routes

  @req:RAIL-routes
  Scenario: A train that starts with its front on a point may run on to the next signal
    Given the layout "country-station"
    And train A of 200 m is placed at 3025 m
    And the whole railway runs with TTD blocks
    When train A starts its mission with integrity monitoring
    Then the authority of train A ends at signal E1 within 15 s

  @req:RAIL-routes
  Scenario: A train that starts at the far end of the line gets no further than the first signal
    Given the layout "country-station"
    And train A of 200 m is placed at 6300 m facing down
    And the whole railway runs with TTD blocks
    When train A starts its mission with integrity monitoring
    Then the authority of train A ends at signal G within 15 s

  Rule: A train that heads up

    Background:
      Given the layout "country-station"
      And train A of the type "reference" is placed at 2800 m
      And the whole railway runs with VSS
      And train A wakes in level 3
      And the on-board of train A is in level 3 and mode FS within 15 s

    @req:RAIL-routes
    Scenario: Free track beyond a signal at stop is not granted
      When the driver of train A drives at up to 60 km/h
      And 30 s pass
      Then the authority of train A ends at signal H
      And train A really stands less than 200 m before signal H within 1 min

    @req:RAIL-routes
    Scenario: Each route adds its own length, and one beyond a signal at stop adds nothing
      When the signaller sets route E1-K
      Then signal E1 shows caution
      And the authority of train A ends at signal H
      When the signaller sets route H-E1
      Then the authority of train A ends at signal K

    @req:RAIL-routes
    Scenario: Nothing is granted while the points are still running
      When the signaller sets route H-E2
      And 3.9 s pass
      Then the authority of train A ends at signal H
      When 0.1 s passes
      Then the authority of train A ends at signal E2

    @req:RAIL-routes
    Scenario: An authority on sight passes no signal at stop either
      When the driver of train A asks to go on sight
      Then the authority of train A ends at signal H

    @req:RAIL-any-way
    Scenario: The train runs through the longer loop, and the VSS logic follows it there and back
      When the signaller sets route H-E2
      And the driver of train A drives at up to 90 km/h
      Then train A really stands less than 150 m before signal E2 within 2 min
      And the sections are
        | V42  | TP1  | TM   |
        | free | free | free |
      # To the loop's own VSS logic the train is new, so a shadow train may be behind it.
      And VL1 is unknown
      And VL2 is ambiguous
      When the signaller sets route E2-K
      Then train A really passes 4500 m within 3 min
      And the sections are
        | TP2  | V52      | V61  |
        | free | occupied | free |
      And VL2 is free

    @req:RAIL-signal-closes
    Scenario: A point that loses its detection cuts the authority back, and its repair restores it
      Given route H-E2 has been set
      And route E2-K has been set
      And the authority of train A ends at signal K
      When point P1 loses its detection
      Then the authority of train A ends at signal H
      When point P1 is repaired
      Then the authority of train A ends at signal K

    @req:RAIL-signal-closes
    Scenario: A route that is cancelled is taken back, and the one before it stays
      Given route H-E1 has been set
      And route E1-K has been set
      When the signaller cancels route E1-K
      Then the authority of train A ends at signal E1

    @req:RAIL-signal-closes
    Scenario: Another vehicle in the route closes the signal in front of the train
      Given route H-E1 has been set
      When the detection of TP1 sticks at occupied
      Then the authority of train A ends at signal H

    @req:RAIL-signal-closes
    Scenario: A signal that the train itself closes takes nothing away
      Given route H-E1 has been set
      When the driver of train A drives at up to 60 km/h
      Then signal H shows stop within 1 min
      And the authority of train A ends at signal E1

    @req:RAIL-jammed-point
    Scenario: A jammed point holds the train at the signal until it is repaired
      When point P1 jams
      And the signaller sets route H-E2
      And the driver of train A drives at up to 60 km/h
      And 40 s pass
      Then signal H shows stop
      And the authority of train A ends at signal H
      And train A really stands less than 200 m before signal H within 1 min
      When point P1 is repaired
      Then the authority of train A ends at signal E2 within 5 s
      And train A really stands less than 150 m before signal E2 within 3 min

  Rule: Other ways

    @req:RAIL-any-way
    Scenario Outline: Two trains cross in the station, with <separation>
      Given the layout "country-station"
      And train A of the type "reference" is placed 150 m before signal H
      And train B of the type "reference" is placed 150 m before signal G
      And the whole railway runs with <separation>
      And train A wakes in level 3
      And train B wakes in level 3
      And route H-E1 has been set
      And route G-W2 has been set
      When the driver of train A drives at up to 80 km/h
      And the driver of train B drives at up to 80 km/h
      Then train B really stands less than 150 m before signal W2 within 2 min
      And train A really stands less than 150 m before signal E1 within 1 min
      When the signaller sets route W2-Y
      And the signaller sets route E1-K
      Then the authority of train B ends at signal Y within 5 s
      And the authority of train A ends at signal K within 5 s
      And train B really passes 2700 m within 2 min

      Examples:
        | separation   |
        | TTD blocks   |
        | VSS          |
        | moving block |

    @req:RAIL-any-way
    Scenario: A train wakes at a platform off the main way, and leaves over a crossover
      Given the layout "station"
      And train A of the type "reference" is placed 100 m before signal E4
      And the whole railway runs with VSS
      And train A wakes in level 2
      And the authority of train A ends at signal E4 within 15 s
      When the signaller sets route E4-AE
      And the driver of train A drives at up to 80 km/h
      Then the authority of train A ends at signal AE within 5 s
      And train A really stands less than 200 m before signal AE within 3 min

    @req:RAIL-any-way @req:RAIL-signal-closes
    Scenario: A train that was routed into the loop is routed back onto the main way
      Given the layout "country-station"
      And train A of the type "reference" is placed at 2800 m
      And the interlocking's timed release takes 5 s
      And the whole railway runs with moving block
      And train A wakes in level 3
      And route H-E2 has been set
      And the authority of train A ends at signal E2 within 10 s
      When the signaller starts the timed release of route H-E2
      Then the authority of train A ends at signal H
      When 5 s pass
      And route H-E1 has been set
      And the driver of train A drives at up to 100 km/h
      Then train A really stands less than 150 m before signal E1 within 2 min

    @req:RAIL-routes
    Scenario: A route belongs to the first train in line
      Given the layout "country-station"
      And train A of the type "reference" is placed at 2800 m
      And train B of the type "reference" is placed at 2100 m
      And the whole railway runs with TTD blocks
      And train B wakes in level 3
      And the authority of train B ends at 2250 m within 15 s
      When route H-E2 has been set
      And train A wakes in level 3
      Then the authority of train A ends at signal E2 within 15 s
      And the authority of train B ends at 2250 m
