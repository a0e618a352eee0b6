Feature: Monitors on the true positions
  From 72 km/h, the emergency brake of 1.2 m/s² takes 20 × 1 + 20² / 2.4 = 186.7 m.

  Rule: Train A stands with its rear at 1800 m

    Background:
      Given the layout "headway-line"
      And train A of 200 m is placed at 2000 m
      And train B of 200 m is placed at 1400 m

    @req:RAIL-spacing
    Scenario: 188 m are enough, and 186 m are not
      When train B runs at 72 km/h
      And 10.6 s pass
      And the breach "the spacing is under the braking distance" is expected
      And 0.1 s passes
      Then the breach "the spacing is under the braking distance" has occurred

    @req:RAIL-spacing @req:RAIL-collision
    Scenario: At 36 km/h a train may close up until it touches, and no farther
      When train B runs at 36 km/h
      And 40 s pass
      And the breach "two trains collide" is expected
      And 0.1 s passes
      Then the breach "two trains collide" has occurred

    # The brake takes 10 × 1 + 10² / 2.4 = 51.7 m.
    @req:RAIL-spacing
    Scenario: The speed above which spacing is judged can be lowered
      Given spacing is judged above 30 km/h
      When train B runs at 36 km/h
      And 34.8 s pass
      And the breach "the spacing is under the braking distance" is expected
      And 0.1 s passes
      Then the breach "the spacing is under the braking distance" has occurred

    @req:RAIL-collision
    Scenario: Head on
      When train A changes ends
      And train A runs at 18 km/h
      And train B runs at 18 km/h
      And 40 s pass
      And the breach "two trains collide" is expected
      And 0.1 s passes
      Then the breach "two trains collide" has occurred

    @req:RAIL-spacing
    Scenario: Two trains that meet need both their braking distances, which are 373 m
      When train A changes ends
      And train A runs at 72 km/h
      And train B runs at 72 km/h
      And 0.6 s pass
      And the breach "the spacing is under the braking distance" is expected
      And 0.1 s passes
      Then the breach "the spacing is under the braking distance" has occurred

    @req:RAIL-unsafe-authority
    Scenario: Detection that is stuck at free lets an authority cover a train, though nothing moves
      Given the detection of T2 sticks at free
      And the railway runs with authorities from TTD states
      And the breach "an authority covers occupied or unlocked track" is expected
      When train B starts its mission with integrity monitoring
      Then the breach "an authority covers occupied or unlocked track" has occurred

    @req:RAIL-danger-point
    Scenario: A train that is given a speed just before the end of its authority cannot stop
      Given the railway runs with authorities from TTD states
      And train B starts its mission with integrity monitoring
      And train B holds full supervision to the end of T1
      When train B runs at 72 km/h
      And 5 s pass
      And the breach "a train passes the danger point" is expected
      And 2 s pass
      Then the breach "a train passes the danger point" has occurred

  Rule: In a station

    @req:RAIL-spacing @req:RAIL-collision
    Scenario: A train in the loop is no obstacle on the main platform
      Given the layout "country-station"
      And train A of 200 m is placed 440 m before signal E2
      And train B of 200 m is placed at 2700 m
      When train B runs at 72 km/h
      And 45 s pass
      Then train B is really at 3600 m

    @req:RAIL-spacing
    Scenario: It is one when the point leads there
      Given the layout "country-station"
      And point P1 starts reverse
      And train A of 200 m is placed 440 m before signal E2
      And train B of 200 m is placed at 2700 m
      And the interlocking is running
      And the breach "the spacing is under the braking distance" is expected
      When train B runs at 72 km/h
      And 9 s pass
      Then the breach "the spacing is under the braking distance" has occurred

    @req:RAIL-point-under-train
    Scenario: Detection that is stuck at free lets a point move under a train
      Given the layout "country-station"
      And train A of 200 m is placed at 3100 m
      And the detection of TP1 sticks at free
      And the whole railway runs with VSS
      And the breach "a point moves under a train" is expected
      When the signaller moves point P1 to reverse
      Then the breach "a point moves under a train" has occurred

    @req:RAIL-derailment
    Scenario: A train runs into a trailing point that lies against it
      Given the layout "country-station"
      And train A of 200 m is placed 10 m before signal E2
      When train A runs at 36 km/h
      And 1 s passes
      And the breach "a train derails" is expected
      And 0.1 s passes
      Then the breach "a train derails" has occurred
      And train A has derailed at point P2

    @req:RAIL-danger-point
    Scenario: A train that wakes just beyond the end of its first authority has passed nothing
      Given the layout "country-station"
      And train A of the type "reference" is placed at 2260 m
      And the whole railway runs with TTD blocks
      When train A wakes in level 3
      And 8 s pass
      Then the authority of train A ends at 2250 m
      When the breach "a train passes the danger point" is expected
      And train A runs at 10 km/h
      And 1 s passes
      Then the breach "a train passes the danger point" has occurred

    @req:RAIL-stop-signal
    Scenario: A portion that breaks away rolls past the signal that its train has closed
      Given the layout "country-station"
      And train A of 200 m is placed at 2990 m
      And the whole railway runs with VSS
      And route H-E1 has been set
      When train A runs at 72 km/h
      And 1 s passes
      And the rear 100 m of train A breaks away as train B
      Then train B really stands less than 600 m before signal E1 within 20 s
