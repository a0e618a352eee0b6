Feature: From ambiguous to free or unknown: #9A, #10A and #10B

  Background:
    Given the layout "three-ttd-line"

  @req:VSS-9A
  Rule: #9A: the TTD is free

    Scenario: The section turns free when its own TTD clears
      Given the VSS logic starts with
        | VSS12     | VSS21     |
        | ambiguous | ambiguous |
        | train A   | train A   |
      When TTD10 reports free
      Then the sections are
        | VSS12 | VSS21     |
        | free  | ambiguous |
      And VSS12 became free by #9A

    Scenario: Not when another TTD clears
      Given the VSS logic starts with
        | VSS11   | VSS21     |
        | unknown | ambiguous |
        |         | train A   |
      When TTD10 reports free
      Then the sections are
        | VSS11 | VSS21     |
        | free  | ambiguous |

  @req:VSS-10A
  Rule: #10A: every reporting train has left the section

    Scenario: It turns unknown once the assumed rear end is on the border
      Given the VSS logic starts with
        | VSS21     | VSS22     |
        | ambiguous | ambiguous |
        | train A   | train A   |
      When train A reports its front 219 m into VSS22 with integrity confirmed, confidence 20 m
      Then the sections are
        | VSS21     | VSS22     |
        | ambiguous | ambiguous |
      When train A reports its front 220 m into VSS22 with integrity confirmed, confidence 20 m
      Then the sections are
        | VSS21   | VSS22     |
        | unknown | ambiguous |
      And VSS21 became unknown by #10A

    Scenario: Not while a second train is on it
      Given the VSS logic starts with
        | VSS21            |
        | ambiguous        |
        | train A, train B |
      When train A reports its front 500 m into VSS22 with integrity confirmed
      Then the sections are
        | VSS21     | VSS22     |
        | ambiguous | ambiguous |
      When train B reports its front 250 m into VSS22 with integrity confirmed
      Then the sections are
        | VSS21   | VSS22     |
        | unknown | ambiguous |

  @req:VSS-10B
  Rule: #10B: the only train on the section disconnects

    Scenario: Its sections turn unknown when its mute timer expires, and no other train's
      Given the VSS logic starts with
        | VSS21     | VSS22     | VSS23     |
        | ambiguous | ambiguous | ambiguous |
        | train B   | train A   | train A   |
      When 20 s pass
      And train B reports its front 500 m into VSS21 with integrity confirmed
      And 9.999 s pass
      Then the sections are
        | VSS21     | VSS22     | VSS23     |
        | ambiguous | ambiguous | ambiguous |
      When 1 ms passes
      Then the sections are
        | VSS21     | VSS22   | VSS23   |
        | ambiguous | unknown | unknown |
      And VSS22 became unknown by #10B

    Scenario: They turn unknown when its session ends
      Given the VSS logic starts with
        | VSS22     |
        | ambiguous |
        | train A   |
      When train A reports end of mission
      Then VSS22 is unknown
      And VSS22 became unknown by #10B

    Scenario: Not while another connected train is on the section
      Given the VSS logic starts with
        | VSS22            | VSS23     |
        | ambiguous        | ambiguous |
        | train A, train B | train A   |
      When 20 s pass
      And train B reports its front 500 m into VSS22 with integrity confirmed
      And 10 s pass
      Then VSS22 has stayed ambiguous
      And VSS23 is unknown
      When 20 s pass
      Then the sections are
        | VSS22   | VSS23   |
        | unknown | unknown |
