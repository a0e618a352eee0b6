Feature: Train detection, and vehicles that only it can see

  Background:
    Given the layout "three-ttd-line"
    And train A of 200 m is placed 550 m into VSS12

  Rule: At 36 km/h the unequipped vehicle X enters TTD30 after 10 s, leaves TTD20 after 20 s and the line after 320 s

    Background:
      Given train X of 100 m is placed 900 m into VSS23
      And the railway runs with authorities from VSS states
      And train A starts its mission with integrity monitoring
      And train X runs at 36 km/h

    @req:LINE-unequipped
    Scenario: The vehicle is followed TTD by TTD
      When 19.9 s pass
      Then the sections are
        | VSS21   | VSS22   | VSS23   | VSS31   | VSS32   | VSS33   |
        | unknown | unknown | unknown | unknown | unknown | unknown |
      And train A holds full supervision to the end of VSS12
      When 0.1 s passes
      Then train A holds full supervision to the end of VSS23
      When 299.9 s pass
      Then train A holds full supervision to the end of VSS23
      When 0.1 s passes
      Then train A holds full supervision to the end of VSS33

    @req:LINE-detection-delay
    Scenario: Slow detection shows the vehicle late, and frees the track late
      Given train detection takes 2 s to show occupied and 10 s to show free
      When 12 s pass
      Then VSS31 is free
      When 0.1 s passes
      Then VSS31 is unknown
      When 17.8 s pass
      Then train A holds full supervision to the end of VSS12
      When 0.1 s passes
      Then train A holds full supervision to the end of VSS23

    @req:LINE-detection-faults
    Scenario: A detector that is stuck at free hides the vehicle, because a free TTD is trusted
      Given the breach "an authority covers occupied or unlocked track" is expected
      When the detection of TTD20 sticks at free
      Then train A holds full supervision to the end of VSS33

  Rule: With no unequipped vehicle

    # The rear leaves TTD10 after 52.5 s. The report after 55 s puts it 45 m past the border, which leaves shadow timer B
    # 10 s − 45 m / 20 m/s, until 62.75 s.
    @req:LINE-detection-delay
    Scenario Outline: A TTD that clears <delay> late leaves the train's VSS <state>
      Given train detection takes 0 s to show occupied and <delay> to show free
      And the railway runs with authorities from VSS states
      And train A starts its mission with integrity monitoring
      When the driver of train A drives at up to 72 km/h
      And 80 s pass
      Then VSS21 is <state>

      Examples:
        | delay | state     |
        | 10 s  | occupied  |
        | 11 s  | ambiguous |

    @req:LINE-detection-faults
    Scenario: A detector that is stuck at occupied stops the train until it is repaired
      Given the railway runs with authorities from VSS states
      When the detection of TTD30 sticks at occupied
      And train A starts its mission with integrity monitoring
      And the driver of train A drives at up to 144 km/h
      Then train A really stands 980 m into VSS23 within 3 min
      When the detection of TTD30 is repaired
      Then train A holds full supervision to the end of VSS33

    @req:LINE-detection-faults
    Scenario: A flicker to occupied holds the authority back for as long as it lasts
      Given the railway runs with authorities from VSS states
      When the detection of TTD30 flickers for 500 ms
      And train A starts its mission with integrity monitoring
      And 499 ms pass
      Then train A holds full supervision to the end of VSS23
      When 1 ms passes
      Then train A holds full supervision to the end of VSS33

    @req:LINE-detection-faults
    Scenario: A flicker to free under a connected train lets nobody into its VSS
      Given train B of 200 m is placed 550 m into VSS23
      And the railway runs with authorities from VSS states
      And train A starts its mission with integrity monitoring
      And train B starts its mission with integrity monitoring
      When the detection of TTD20 flickers for 500 ms
      And 10 s pass
      Then train A holds full supervision to the end of VSS22
