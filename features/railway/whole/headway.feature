Feature: Headway, and moving block
  Train A reaches 20 m/s at 3310 m after 40 s, and passes 4500 m after 99.5 s. It is 200 m long, and reports every 5 s
  with an interval of ±5 m, so its confirmed rear is 205 m behind its front.

  Background:
    Given the layout "headway-line"
    And train A of 200 m is placed at 2910 m
    And train B of 200 m is placed at 1400 m

  @req:RAIL-headway
  Scenario Outline: With <separation>, train B may follow after <headway>
    Given the whole railway runs with <separation>
    And train A starts its mission with integrity monitoring
    And train B starts its mission with integrity monitoring
    When the driver of train A drives at up to 72 km/h
    And the driver of train B drives at up to 72 km/h
    Then the headway from train A to train B at 4500 m is <headway>

    # The confirmed rear must pass   with the front at   after      which is reported at
    #   the end of T4, 6000 m        6205 m              184.75 s   185 s
    #   the end of V41, 5000 m       5205 m              134.75 s   135 s
    #   the place itself, 4500 m     4705 m              109.75 s   110 s
    Examples:
      | separation   | headway |
      | TTD blocks   | 85.5 s  |
      | VSS          | 35.5 s  |
      | moving block | 10.5 s  |

  @req:RAIL-moving-block-doubt
  Scenario: Track behind the place where a train started may hold anything
    Given the whole railway runs with moving block
    And train A starts its mission with integrity monitoring
    And train B starts its mission with integrity monitoring
    When 10 s pass
    Then the authority of train B ends at 1500 m

  # Train B starts when train A is at 4910 m.
  @req:RAIL-moving-block-doubt
  Scenario: An occupied TTD that neither train explains is not entered
    Given the whole railway runs with moving block
    And train A starts its mission with integrity monitoring
    And the driver of train A drives at up to 72 km/h
    And 60 s pass
    And the detection of T3 sticks at occupied
    And 60 s pass
    When train B starts its mission with integrity monitoring
    Then the authority of train B ends at 3000 m
    When the detection of T3 is repaired
    Then the authority of train B ends at 4705 m

  Rule: Behind a train that confirms its integrity

    Background:
      Given the whole railway runs with moving block
      And train A starts its mission with integrity monitoring
      And train B starts its mission with integrity monitoring
      And the driver of train A drives at up to 72 km/h
      And the driver of train B drives at up to 72 km/h
      And 60 s pass

    @req:RAIL-moving-block
    Scenario: The authority ends at the confirmed rear, and moves on with each report
      Then the authority of train B ends at 3505 m
      When 4.9 s pass
      Then the authority of train B ends at 3505 m
      When 0.1 s passes
      Then the authority of train B ends at 3605 m

    # Each driver stops 20 m short: train A at 7480 m, and train B at 7480 - 205 - 20 m.
    @req:RAIL-moving-block
    Scenario: The follower closes up in the same VSS
      Then train B really stands at 7255 m within 6 min

    @req:RAIL-moving-block-doubt
    Scenario: A monitor that fails leaves the authority where it is, until the TTD is free
      When the integrity monitor of train A fails
      And 49.9 s pass
      Then the authority of train B ends at 3505 m
      And the authority of train B ends at 4500 m within 0.1 s

    @req:RAIL-moving-block-doubt
    Scenario: Nothing is granted over a portion that breaks away, even after the new length is confirmed
      When the rear 100 m of train A breaks away as train C
      And 5 s pass
      And the driver of train A enters its new length
      And 2 min pass
      Then the authority of train B ends at 3505 m
      And train B really stands at 3485 m within 1 min
