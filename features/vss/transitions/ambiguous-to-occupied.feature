Feature: From ambiguous to occupied: the shadow train checks #11A and #11B
  Train A is 200 m long and straddles the border of TTD10 and TTD20. At 72 km/h it covers 200 m in the 10 s of either
  shadow timer.

  Background:
    Given the layout "three-ttd-line"

  @req:VSS-11A @req:VSS-SHADOW-A
  Rule: #11A: the TTD behind clears, and then the train reports close to it

    Scenario: The section turns occupied with the report
      Given the VSS logic starts with
        | VSS12     | VSS21     |
        | ambiguous | ambiguous |
        | train A   | train A   |
      When TTD10 reports free
      And 3 s pass
      Then the sections are
        | VSS12 | VSS21     |
        | free  | ambiguous |
      When train A reports its front 300 m into VSS21 with integrity confirmed, speed 72 km/h
      Then the sections are
        | VSS12 | VSS21    |
        | free  | occupied |
      And VSS21 became occupied by #11A

    Scenario Outline: The timer must have been running at the report's time stamp
      Given the VSS logic starts with
        | VSS12     | VSS21     |
        | ambiguous | ambiguous |
        | train A   | train A   |
      When 5 s pass
      And TTD10 reports free
      And <wait> pass
      And train A reports its front 300 m into VSS21 with integrity confirmed, speed 72 km/h, age <age>
      Then VSS21 is <state>

      Examples:
        | wait    | age     | state     |
        | 9.999 s | 0 s     | occupied  |
        | 10 s    | 0 s     | ambiguous |
        | 12 s    | 2.001 s | occupied  |
        | 12 s    | 2 s     | ambiguous |
        | 2 s     | 2 s     | occupied  |
        | 2 s     | 2.001 s | ambiguous |

    Scenario Outline: The min safe rear end must be within the timer's reach
      Given the VSS logic starts with
        | VSS12     | VSS21     |
        | ambiguous | ambiguous |
        | train A   | train A   |
      When TTD10 reports free
      And train A reports its front <front> into VSS21 with <details>
      Then VSS21 is <state>

      Examples:
        | front | details                                                    | state     |
        | 400 m | integrity confirmed, speed 72 km/h                         | occupied  |
        | 401 m | integrity confirmed, speed 72 km/h                         | ambiguous |
        | 450 m | integrity confirmed, speed 72 km/h, safe length 250 m      | occupied  |
        | 450 m | no integrity information, speed 72 km/h, safe length 250 m | ambiguous |
        | 200 m | integrity confirmed, speed 0 km/h                          | occupied  |
        | 201 m | integrity confirmed, speed 0 km/h                          | ambiguous |

    Scenario: A longer timer reaches further
      Given the shadow A timer is 20 s
      And the VSS logic starts with
        | VSS12     | VSS21     |
        | ambiguous | ambiguous |
        | train A   | train A   |
      When TTD10 reports free
      And 19 s pass
      And train A reports its front 600 m into VSS21 with integrity confirmed, speed 72 km/h
      Then VSS21 is occupied

    Scenario: Not for a train that is not integer
      Given the VSS logic starts with
        | VSS12     | VSS21     |
        | ambiguous | ambiguous |
        | train A   | train A   |
      When TTD10 reports free
      And train A reports its front 300 m into VSS21 with integrity lost, speed 72 km/h
      Then VSS21 has stayed ambiguous

    Scenario: Not with another train on the section
      Given the VSS logic starts with
        | VSS12     | VSS21            |
        | ambiguous | ambiguous        |
        | train A   | train A, train B |
      When TTD10 reports free
      And train A reports its front 300 m into VSS21 with integrity confirmed, speed 72 km/h
      Then VSS21 is ambiguous

    Scenario: The timer does not start when the last section was unknown
      Given the VSS logic starts with
        | VSS12   | VSS21     |
        | unknown | ambiguous |
        |         | train A   |
      When TTD10 reports free
      And train A reports its front 300 m into VSS21 with integrity confirmed, speed 72 km/h
      Then VSS21 is ambiguous

    Scenario: The timer does not start when the last section was occupied
      Given the VSS logic starts with
        | VSS12    | VSS21     |
        | occupied | ambiguous |
        | train A  | train A   |
      When TTD10 reports free
      And train A reports its front 300 m into VSS21 with integrity confirmed, speed 72 km/h
      Then VSS21 is ambiguous

    Scenario: The timer does not start when only an earlier section was ambiguous
      Given the VSS logic starts with
        | VSS11     | VSS23   |
        | ambiguous | unknown |
        | train A   |         |
      When TTD10 reports free
      And train A reports its front 300 m into VSS21 with integrity confirmed, speed 72 km/h
      Then VSS21 is ambiguous

    Scenario: The timer does not count for another train
      Given the shadow A timer is 1 min
      And the VSS logic starts with
        | VSS12     | VSS21     | VSS22     |
        | ambiguous | ambiguous | ambiguous |
        | train B   | train B   | train A   |
      When TTD10 reports free
      And train A reports its front 300 m into VSS22 with integrity confirmed, speed 72 km/h
      Then VSS22 is ambiguous

    Scenario: The timer does not start for a train that was further back
      Given the VSS logic starts with
        | VSS11     | VSS12     | VSS21     |
        | ambiguous | ambiguous | ambiguous |
        | train B   | train A   | train A   |
      When TTD10 reports free
      And train A reports its front 250 m into VSS22 with integrity confirmed
      And train B reports its front 300 m into VSS21 with integrity confirmed, speed 72 km/h
      Then VSS21 is ambiguous

    Scenario: The timer stays expired
      Given the VSS logic starts with
        | VSS12     | VSS21     |
        | ambiguous | ambiguous |
        | train A   | train A   |
      When TTD10 reports free
      And 20 s pass
      And train A reports its front 250 m into VSS21 with integrity confirmed
      And 21 s pass
      And train A reports its front 300 m into VSS21 with integrity confirmed, speed 72 km/h, age 6 s
      Then VSS21 is ambiguous

    Scenario: The timer counts only for the TTD next to it
      Given the shadow A timer is 5 min
      And the VSS logic starts with
        | VSS12             | VSS21             | VSS22             | VSS23             | VSS31             |
        | ambiguous         | ambiguous         | ambiguous         | ambiguous         | ambiguous         |
        | train A of 3200 m | train A of 3200 m | train A of 3200 m | train A of 3200 m | train A of 3200 m |
      When TTD10 reports free
      And train A reports its front 300 m into VSS31 with integrity confirmed, speed 72 km/h
      Then the sections are
        | VSS12 | VSS21    | VSS22    | VSS23    | VSS31     |
        | free  | occupied | occupied | occupied | ambiguous |

  @req:VSS-11B @req:VSS-SHADOW-B
  Rule: #11B: the train reports that it has left a TTD, which then clears

    Scenario: The section turns occupied when the TTD clears
      Given the VSS logic starts with
        | VSS12     | VSS21     |
        | ambiguous | ambiguous |
        | train A   | train A   |
      When train A reports its front 240 m into VSS21 with integrity confirmed, speed 72 km/h
      And 3 s pass
      Then the sections are
        | VSS12   | VSS21     |
        | unknown | ambiguous |
      When TTD10 reports free
      Then the sections are
        | VSS12 | VSS21    |
        | free  | occupied |
      And VSS21 became occupied by #11B

    Scenario Outline: The timer is shortened by the time since the rear end passed the border
      Given the VSS logic starts with
        | VSS12     | VSS21     |
        | ambiguous | ambiguous |
        | train A   | train A   |
      When 5 s pass
      And train A reports its front <front> into VSS21 with integrity confirmed, speed <speed>, age <age>
      And <wait> pass
      And TTD10 reports free
      Then VSS21 is <state>

      Examples:
        | front | speed   | age | wait    | state     |
        | 200 m | 72 km/h | 0 s | 9.999 s | occupied  |
        | 200 m | 72 km/h | 0 s | 10 s    | ambiguous |
        | 240 m | 72 km/h | 0 s | 7.999 s | occupied  |
        | 240 m | 72 km/h | 0 s | 8 s     | ambiguous |
        | 240 m | 72 km/h | 3 s | 4.999 s | occupied  |
        | 240 m | 72 km/h | 3 s | 5 s     | ambiguous |
        | 399 m | 72 km/h | 0 s | 0 s     | occupied  |
        | 401 m | 72 km/h | 0 s | 0 s     | ambiguous |
        | 201 m | 0 km/h  | 0 s | 0 s     | ambiguous |

    Scenario: The timer has its own value
      Given the shadow B timer is 20 s
      And the VSS logic starts with
        | VSS12     | VSS21     |
        | ambiguous | ambiguous |
        | train A   | train A   |
      When train A reports its front 200 m into VSS21 with integrity confirmed, speed 72 km/h
      And 19 s pass
      And TTD10 reports free
      Then VSS21 is occupied

    Scenario: Not for a train that is no longer integer
      Given the VSS logic starts with
        | VSS12     | VSS21     |
        | ambiguous | ambiguous |
        | train A   | train A   |
      When train A reports its front 220 m into VSS21 with integrity confirmed, speed 72 km/h
      And 1 s passes
      And train A reports its front 240 m into VSS21 with integrity lost
      And TTD10 reports free
      Then VSS21 is ambiguous

    Scenario: The timer does not start for a train that was not integer when it left
      Given the VSS logic starts with
        | VSS12     | VSS21     |
        | ambiguous | ambiguous |
        | train A   | train A   |
      When train A reports its front 220 m into VSS21 with integrity lost, speed 72 km/h
      And 1 s passes
      And train A reports its front 240 m into VSS21 with integrity confirmed
      And TTD10 reports free
      Then VSS21 is ambiguous

    Scenario: The timer does not start when the train leaves an earlier section
      Given the shadow B timer is 1 min
      And the VSS logic starts with
        | VSS11             | VSS12             | VSS21             |
        | ambiguous         | ambiguous         | ambiguous         |
        | train A of 1200 m | train A of 1200 m | train A of 1200 m |
      When train A reports its front 300 m into VSS21 with integrity confirmed, speed 72 km/h
      And TTD10 reports free
      Then VSS21 is ambiguous

    Scenario: The timer does not start when the last section was occupied
      Given the VSS logic starts with
        | VSS12    | VSS21     |
        | occupied | ambiguous |
        | train A  | train A   |
      When train A reports its front 220 m into VSS21 with integrity confirmed, speed 72 km/h
      And TTD10 reports free
      Then VSS21 is ambiguous

    Scenario: The timer does not count for another train
      Given the VSS logic starts with
        | VSS12     | VSS21     | VSS22     |
        | ambiguous | ambiguous | ambiguous |
        | train B   | train B   | train A   |
      When train B reports its front 220 m into VSS21 with integrity confirmed, speed 72 km/h
      And TTD10 reports free
      Then the sections are
        | VSS21    | VSS22     |
        | occupied | ambiguous |

    Scenario: Not while the train shares any of its sections, which #8C would undo
      Given the VSS logic starts with
        | VSS12             | VSS21             | VSS22                      |
        | ambiguous         | ambiguous         | ambiguous                  |
        | train A of 1100 m | train A of 1100 m | train A of 1100 m, train B |
      When train A reports its front 140 m into VSS22 with integrity confirmed, speed 72 km/h
      And TTD10 reports free
      Then the sections are
        | VSS12 | VSS21     | VSS22     |
        | free  | ambiguous | ambiguous |

    Scenario: Not while propagation reaches its rear, which #8B would undo
      Given the VSS logic starts with
        | VSS11 | VSS12 | VSS21 | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
        | free  | free  | free  | free  | free  | free  | free  | free  |
      And TTD10 reports occupied
      And train A reports its front 900 m into VSS12 with integrity confirmed, speed 72 km/h
      And train A is granted full supervision to the end of VSS23
      And TTD20 reports occupied
      And train A reports its front 220 m into VSS21 with integrity confirmed
      When TTD10 reports free
      Then VSS21 is ambiguous
      When 1 s passes
      And train A reports its front 240 m into VSS21 with integrity confirmed
      Then VSS21 is occupied

    Scenario: The check is passed as soon as the other train has gone
      Given the VSS logic starts with
        | VSS12     | VSS21            |
        | ambiguous | ambiguous        |
        | train A   | train A, train B |
      When train A reports its front 220 m into VSS21 with integrity confirmed, speed 72 km/h
      And TTD10 reports free
      Then VSS21 is ambiguous
      When train B reports its front 200 m into VSS22 with integrity confirmed
      Then the sections are
        | VSS21    | VSS22     |
        | occupied | ambiguous |

    Scenario: Or as soon as the other train, which is ahead of it, disconnects
      Given the VSS logic starts with
        | VSS12     | VSS21            |
        | ambiguous | ambiguous        |
        | train A   | train A, train B |
      When train A reports its front 220 m into VSS21 with integrity confirmed, speed 72 km/h
      And TTD10 reports free
      And train B reports end of mission
      Then VSS21 is occupied
