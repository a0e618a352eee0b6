Feature: When a train counts as integer

  Background:
    Given the layout "three-ttd-line"
    And the mute timer is 1 h

  @req:VSS-INTEGRITY
  Rule: Only a confirmation with an unchanged length makes or keeps a train integer

    Scenario Outline: A train stops being integer at once
      Given the VSS logic starts with
        | VSS21    |
        | occupied |
        | train A  |
      When train A reports its front 500 m into VSS21 with <details>
      Then VSS21 is ambiguous

      Examples:
        | details                                |
        | integrity lost                         |
        | integrity confirmed, length 199 m      |
        | integrity confirmed, length 201 m      |
        | no integrity information, length 100 m |

    Scenario Outline: Only a confirmation makes it integer again, so that it can pass the shadow train check
      Given the VSS logic starts with
        | VSS12     | VSS21     |
        | ambiguous | ambiguous |
        | train A   | train A   |
      And train A reports its front 100 m into VSS21 with integrity lost, speed 72 km/h
      And TTD10 reports free
      When train A reports its front 300 m into VSS21 with <details>
      Then VSS21 is <state>

      Examples:
        | details                           | state     |
        | integrity confirmed               | occupied  |
        | no integrity information          | ambiguous |
        | integrity confirmed by the driver | ambiguous |
        | integrity confirmed, length 150 m | ambiguous |

    Scenario: A train without integrity monitoring never releases a section by its reports
      Given the VSS logic starts with
        | VSS11   | VSS12   |
        | unknown | unknown |
      And train A reports its front 500 m into VSS11 with no integrity information, speed 72 km/h
      And train A is granted full supervision to the end of VSS33
      And TTD20 reports occupied
      And train A reports its front 100 m into VSS21 with no integrity information
      When TTD10 reports free
      And train A reports its front 300 m into VSS21 with no integrity information
      And train A reports its front 300 m into VSS22 with no integrity information
      Then the sections are
        | VSS11 | VSS12 | VSS21   | VSS22     | VSS23 |
        | free  | free  | unknown | ambiguous | free  |

  @req:VSS-WAIT-INTEGRITY
  Rule: A report without integrity information is harmless while the wait integrity timer runs

    Scenario: The timer runs from the last confirmation, and no other report restarts it
      Given the VSS logic starts with
        | VSS21    |
        | occupied |
        | train A  |
      And 20 s pass
      And train A reports its front 500 m into VSS21 with integrity confirmed
      And 30 s pass
      And train A reports its front 500 m into VSS21 with no integrity information
      When 29.999 s pass
      And train A reports its front 500 m into VSS21 with no integrity information
      Then VSS21 is occupied
      When 1 ms passes
      And train A reports its front 500 m into VSS21 with no integrity information
      Then VSS21 is ambiguous

    Scenario: Its expiry alone changes nothing, and a confirmation still counts afterwards
      Given the VSS logic starts with
        | VSS21    |
        | occupied |
        | train A  |
      When 2 min pass
      Then VSS21 is occupied
      When train A reports its front 500 m into VSS21 with integrity confirmed
      And train A reports its front 500 m into VSS21 with no integrity information
      Then VSS21 is occupied

    Scenario: It has its own value
      Given the wait integrity timer is 5 s
      And the VSS logic starts with
        | VSS21    |
        | occupied |
        | train A  |
      When 5 s pass
      And train A reports its front 500 m into VSS21 with no integrity information
      Then VSS21 is ambiguous
