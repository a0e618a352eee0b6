Feature: From unknown to free: #4A and #4B

  Background:
    Given the layout "three-ttd-line"

  @req:VSS-4A
  Rule: #4A: the TTD is free

    Scenario: The sections of a TTD that clears turn free, and no others
      Given the VSS logic starts with
        | VSS11   | VSS12   | VSS21   | VSS22   | VSS23   | VSS31   | VSS32   | VSS33   |
        | unknown | unknown | unknown | unknown | unknown | unknown | unknown | unknown |
      When TTD20 reports free
      Then the sections are
        | VSS11   | VSS12   | VSS21 | VSS22 | VSS23 | VSS31   | VSS32   | VSS33   |
        | unknown | unknown | free  | free  | free  | unknown | unknown | unknown |
      And VSS22 became free by #4A

    Scenario: Not while it is occupied, however long
      Given the VSS logic starts with
        | VSS21   | VSS22   | VSS23   |
        | unknown | unknown | unknown |
      When TTD20 reports occupied
      And 1 h passes
      Then the sections are
        | VSS21   | VSS22   | VSS23   |
        | unknown | unknown | unknown |

  @req:VSS-4B
  Rule: #4B: a train reconnects, and has not got that far

    Scenario: Its authority ahead of it turns free, and nothing beyond
      Given the VSS logic starts with
        | VSS21    | VSS23   |
        | occupied | unknown |
        | train A  |         |
      And train A is granted full supervision to the end of VSS22
      And 30 s pass
      Then the sections are
        | VSS21   | VSS22   | VSS23   |
        | unknown | unknown | unknown |
      When train A reports its front 500 m into VSS21 with integrity confirmed
      Then the sections are
        | VSS21     | VSS22 | VSS23   |
        | ambiguous | free  | unknown |
      And VSS22 became free by #4B

    Scenario: Not the sections that it is on, or has passed
      Given the VSS logic starts with
        | VSS21    |
        | occupied |
        | train A  |
      And train A is granted full supervision to the end of VSS23
      And 30 s pass
      When train A reports its front 500 m into VSS22 with integrity confirmed
      Then the sections are
        | VSS21   | VSS22     | VSS23 |
        | unknown | ambiguous | free  |

    Scenario: Not for a train that was never disconnected
      Given the VSS logic starts with
        | VSS21    | VSS22   |
        | occupied | unknown |
        | train A  |         |
      And train A is granted full supervision to the end of VSS22
      When train A reports its front 500 m into VSS21 with integrity confirmed
      Then VSS22 is unknown

    Scenario: Not in an on-sight authority
      Given the VSS logic starts with
        | VSS21    |
        | occupied |
        | train A  |
      And train A is granted on sight to the end of VSS22
      And 30 s pass
      When train A reports its front 500 m into VSS21 with integrity confirmed
      Then VSS22 is unknown

    Scenario: Not once the authority has been withdrawn
      Given the VSS logic starts with
        | VSS21    |
        | occupied |
        | train A  |
      And train A is granted full supervision to the end of VSS22
      And 30 s pass
      And the authority of train A is withdrawn
      When train A reports its front 500 m into VSS21 with integrity confirmed
      Then VSS22 is unknown

    Scenario: Not when it is another train that reconnects
      Given the VSS logic starts with
        | VSS12    | VSS21    |
        | occupied | occupied |
        | train B  | train A  |
      And train A is granted full supervision to the end of VSS22
      And train B is granted on sight to the end of VSS22
      And 30 s pass
      Then the sections are
        | VSS12   | VSS21   | VSS22   |
        | unknown | unknown | unknown |
      When train B reports its front 500 m into VSS12 with integrity confirmed
      Then VSS22 has stayed unknown

    Scenario: A section that another mute train may have reached turns unknown again
      Given the VSS logic starts with
        | VSS12    | VSS21    |
        | occupied | occupied |
        | train B  | train A  |
      And train A is granted full supervision to the end of VSS23
      And train B is granted on sight to the end of VSS22
      And 30 s pass
      When train A reports its front 500 m into VSS21 with integrity confirmed
      Then the sections are
        | VSS22   | VSS23 |
        | unknown | free  |
