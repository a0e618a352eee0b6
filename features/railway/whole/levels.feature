Feature: Levels 0 and 1 on a layout with signals

  @req:RAIL-level-1
  Scenario: Level 1 passes a signal at proceed, and follows the route into the loop
    Given the layout "country-station"
    And train A of the type "reference" is placed at 2800 m
    And the whole railway runs with TTD blocks
    And train A wakes in level 1
    And the authority of train A ends at signal H within 15 s
    When route H-E2 has been set
    Then the authority of train A ends at signal E2 within 1 s
    When point P1 loses its detection
    Then the authority of train A ends at signal H within 1 s
    When point P1 is repaired
    And the driver of train A drives at up to 90 km/h
    Then train A really stands less than 150 m before signal E2 within 2 min

  @req:RAIL-level-1
  Scenario: Two trains in level 1 that face each other do not both get the TTD between them
    Given the layout "headway-line"
    And train A of the type "reference" is placed at 1000 m
    And train B of the type "reference" is placed at 4000 m
    And train B changes ends
    And the whole railway runs with TTD blocks
    When train A wakes in level 1
    Then the authority of train A ends at 3000 m within 15 s
    When train B wakes in level 1
    Then the authority of train B ends at 3000 m within 15 s

  @req:RAIL-level-1
  Scenario Outline: The RBC keeps out of what level 1 has granted until that is given up, with <separation>
    Given the layout "headway-line"
    And train A of the type "reference" is placed at 1000 m
    And train B of the type "reference" is placed at 3400 m
    And train B changes ends
    And the whole railway runs with <separation>
    When train A wakes in level 1
    And the authority of train A ends at 3000 m within 15 s
    And train B wakes in level 3
    And 10 s pass
    Then the authority of train B ends at 3000 m
    When train A ends its mission
    Then the authority of train B ends at 1500 m

    Examples:
      | separation   |
      | VSS          |
      | moving block |

  @req:RAIL-level-1
  Scenario: Level 1 grants nothing while a vehicle stands ahead in the train's own TTD
    Given the layout "headway-line"
    And train A of the type "reference" is placed at 500 m
    And train B of 200 m is placed at 1200 m
    And the whole railway runs with TTD blocks
    When train A wakes in level 1
    And 15 s pass
    Then train A has been granted no authority

  @req:RAIL-driver-signals
  Scenario: In level 0 the driver keeps to the signals, and the train finds that it is in the loop
    Given the layout "country-station"
    And train A of the type "reference" is placed at 2800 m
    And the whole railway runs with VSS
    And train A wakes in level 0
    When the driver of train A drives at up to 60 km/h
    Then train A really stands less than 40 m before signal H within 1 min
    When the signaller sets route H-E2
    Then train A really stands less than 40 m before signal E2 within 2 min
    And train A has accepted balise PB5
