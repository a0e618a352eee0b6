Feature: Running on sight, coupling, splitting and changing ends

  Rule: Vehicles with no equipment

    Background:
      Given the layout "headway-line"
      And train A of 200 m is placed at 2000 m
      And train B of 150 m is placed at 1790 m

    @req:RAIL-coupling
    Scenario: A contact at 5 km/h couples
      When train B is to couple to train A
      And train B runs at 5 km/h
      Then train A is really 350 m long within 8 s
      And train A is really at 2000 m

    @req:RAIL-coupling
    Scenario: Head on, the joined train's front is the far end of the other
      Given train A changes ends
      When train B is to couple to train A
      And train B runs at 5 km/h
      Then train A is really 350 m long within 8 s
      When train A changes ends
      Then train A is really at 2000 m

    @req:RAIL-coupling @req:RAIL-collision
    Scenario: A contact at 6 km/h is a collision
      Given the breach "two trains collide" is expected
      When train B is to couple to train A
      And train B runs at 6 km/h
      And 7 s pass
      Then the breach "two trains collide" has occurred
      And train A is really 200 m long

  Rule: Equipped trains

    @req:RAIL-on-sight @req:RAIL-coupling
    Scenario: A train stops behind another on sight, couples, and the two leave as one
      Given the layout "headway-line"
      And train A of the type "reference" is placed at 1900 m
      And train B of the type "reference" is placed at 1400 m
      And the whole railway runs with TTD blocks
      And train A wakes in level 3
      And train B wakes in level 3
      And the authority of train B ends at 1500 m within 15 s
      When the driver of train B asks to go on sight
      And the driver of train B drives at up to 30 km/h
      Then train B really stands less than 40 m before 1700 m within 2 min
      When train B is to couple to train A
      Then train A is really 400 m long within 1 min
      When the driver of train A drives at up to 72 km/h
      Then train A really passes 2100 m within 1 min
      And the on-board of train A is in level 3 and mode FS

    @req:RAIL-coupling
    Scenario: A train that parts while it brakes is not run into by its own rear
      Given the layout "headway-line"
      And train A of 200 m is placed at 500 m
      And the whole railway runs with VSS
      And train A starts its mission with integrity monitoring
      And the driver of train A drives at up to 36 km/h
      And 22 s pass
      When the driver of train A drives at up to 0 km/h
      And 2 s pass
      And the rear 100 m of train A breaks away as train B
      And 25 s pass
      Then train A is really 100 m long

    @req:RAIL-changing-ends
    Scenario Outline: A train runs into the loop, changes ends and goes back, with <separation>
      Given the layout "country-station"
      And train A of the type "reference" is placed at 2900 m
      And the whole railway runs with <separation>
      And train A wakes in level 3
      And route H-E2 has been set
      And the driver of train A drives at up to 90 km/h
      And train A really stands less than 150 m before signal E2 within 2 min
      When train A ends its mission
      And train A changes ends
      And train A wakes in level 3
      Then the authority of train A ends at signal W2 within 15 s
      When the signaller sets route W2-Y
      And the driver of train A drives at up to 90 km/h
      Then train A really passes 2900 m within 1 min
      And the authority of train A ends at signal Y

      Examples:
        | separation   |
        | TTD blocks   |
        | moving block |
