Feature: From unknown to ambiguous or occupied: #5A, #12A and #12B

  Background:
    Given the layout "three-ttd-line"

  @req:VSS-5A
  Rule: #5A: a train is located on the section

    Scenario: The sections under a train that is first heard turn ambiguous, and no others
      Given the VSS logic starts with
        | VSS21   | VSS22   | VSS23   |
        | unknown | unknown | unknown |
      When train A reports its front 100 m into VSS22 with integrity confirmed
      Then the sections are
        | VSS21     | VSS22     | VSS23   |
        | ambiguous | ambiguous | unknown |
      And VSS22 became ambiguous by #5A

    Scenario: Not while its front is on the border
      Given the VSS logic starts with
        | VSS21     | VSS22   |
        | ambiguous | unknown |
        | train A   |         |
      When train A reports its front at the end of VSS21 with integrity confirmed
      Then the sections are
        | VSS21     | VSS22   |
        | ambiguous | unknown |
      When train A reports its front 1 m into VSS22 with integrity confirmed
      Then the sections are
        | VSS21     | VSS22     |
        | ambiguous | ambiguous |

  @req:VSS-12A
  Rule: #12A: a train reconnects, and nothing can have followed it

    Scenario Outline: Its sections turn occupied, under either kind of authority
      Given the VSS logic starts with
        | VSS22    |
        | occupied |
        | train A  |
      And train A is granted <authority> to the end of VSS23
      And 30 s pass
      Then the sections are
        | VSS21 | VSS22   | VSS23   |
        | free  | unknown | unknown |
      When train A reports its front 100 m into VSS23 with integrity confirmed
      Then the sections are
        | VSS21 | VSS22    | VSS23    |
        | free  | occupied | occupied |
      And VSS23 became occupied by #12A

      Examples:
        | authority          |
        | full supervision   |
        | on sight           |

    Scenario Outline: Not for a train that is no longer integer
      Given the VSS logic starts with
        | VSS22    |
        | occupied |
        | train A  |
      And train A is granted full supervision to the end of VSS23
      And 30 s pass
      When train A reports its front 500 m into VSS22 with <details>
      Then VSS22 is ambiguous
      And VSS22 became ambiguous by #5A

      Examples:
        | details                           |
        | integrity lost                    |
        | no integrity information          |
        | integrity confirmed, length 150 m |

    Scenario: Not once the authority has been withdrawn
      Given the VSS logic starts with
        | VSS22    |
        | occupied |
        | train A  |
      And train A is granted full supervision to the end of VSS23
      And 30 s pass
      And the authority of train A is withdrawn
      When train A reports its front 500 m into VSS22 with integrity confirmed
      Then VSS22 is ambiguous

    Scenario: Not in a new session
      Given the VSS logic starts with
        | VSS22    |
        | occupied |
        | train A  |
      And train A is granted full supervision to the end of VSS23
      And 30 s pass
      And train A reports start of mission
      And train A is granted full supervision to the end of VSS23
      When train A reports its front 500 m into VSS22 with integrity confirmed
      Then VSS22 is ambiguous

    Scenario: Not for a train that was never disconnected
      Given the VSS logic starts with
        | VSS22   |
        | unknown |
        | train A |
      And train A reports its front 500 m into VSS22 with integrity confirmed
      And train A is granted full supervision to the end of VSS23
      When train A reports its front 600 m into VSS22 with integrity confirmed
      Then VSS22 is ambiguous

    Scenario: Not with another train on the section
      Given the VSS logic starts with
        | VSS22    |
        | occupied |
        | train A  |
      And train A is granted full supervision to the end of VSS23
      And 30 s pass
      And train B reports its front 300 m into VSS22 with integrity confirmed
      When train A reports its front 800 m into VSS22 with integrity confirmed
      Then VSS22 is ambiguous

    Scenario: Not when the section behind was unknown for another reason
      Given the VSS logic starts with
        | VSS22   | VSS23    |
        | unknown | occupied |
        |         | train A  |
      And train A is granted full supervision to the end of VSS31
      And 30 s pass
      When train A reports its front 500 m into VSS23 with integrity confirmed
      Then the sections are
        | VSS21 | VSS22   | VSS23     |
        | free  | unknown | ambiguous |

    Scenario: Not when the section behind is occupied
      Given the VSS logic starts with
        | VSS21    | VSS22    |
        | occupied | occupied |
        | train B  | train A  |
      And train A is granted full supervision to the end of VSS23
      And 20 s pass
      And train B reports its front 500 m into VSS21 with integrity confirmed
      And 10 s pass
      When train A reports its front 500 m into VSS22 with integrity confirmed
      Then the sections are
        | VSS21    | VSS22     |
        | occupied | ambiguous |

    Scenario: Not when the free section behind is on a free TTD
      Given the VSS logic starts with
        | VSS21    |
        | occupied |
        | train A  |
      And train A is granted full supervision to the end of VSS23
      And 30 s pass
      When train A reports its front 500 m into VSS21 with integrity confirmed
      Then the sections are
        | VSS12 | VSS21     |
        | free  | ambiguous |

    Scenario: Not when there is no section behind
      Given the VSS logic starts with
        | VSS11    |
        | occupied |
        | train A  |
      And train A is granted full supervision to the end of VSS12
      And 30 s pass
      When train A reports its front 500 m into VSS11 with integrity confirmed
      Then VSS11 is ambiguous

    Scenario: Not when the unknown stretch now begins at a TTD that has cleared
      Given the VSS logic starts with
        | VSS12    |
        | occupied |
        | train A  |
      And train A is granted full supervision to the end of VSS22
      And 30 s pass
      And TTD20 reports occupied
      And TTD10 reports free
      When train A reports its front 500 m into VSS21 with integrity confirmed
      Then the sections are
        | VSS11 | VSS12 | VSS21     |
        | free  | free  | ambiguous |

    Scenario: The section may have been ambiguous before the train fell mute
      Given the VSS logic starts with
        | VSS22     |
        | ambiguous |
        | train A   |
      And train A is granted full supervision to the end of VSS22
      And 30 s pass
      When train A reports its front 500 m into VSS22 with integrity confirmed
      Then VSS22 is occupied

    Scenario: The free section may be one that it has cleared, on a TTD that another train has entered since
      Given the VSS logic starts with
        | VSS12    |
        | occupied |
        | train A  |
      And train A is granted full supervision to the end of VSS22
      And 30 s pass
      And TTD20 reports occupied
      And TTD10 reports free
      And train B reports its front 10 m into VSS11 with integrity confirmed
      And TTD10 reports occupied
      Then the sections are
        | VSS11     | VSS12 | VSS21   | VSS22   | VSS23 |
        | ambiguous | free  | unknown | unknown | free  |
      When train A reports its front 500 m into VSS21 with integrity confirmed
      Then VSS21 is occupied

  @req:VSS-12B
  Rule: #12B: a train sweeps the section

    Scenario: A train from an occupied section makes it occupied, and leaves it free
      Given the VSS logic starts with
        | VSS21    | VSS22   | VSS23   |
        | occupied | unknown | unknown |
        | train A  |         |         |
      When train A reports its front 100 m into VSS22 with integrity confirmed
      Then the sections are
        | VSS21    | VSS22    | VSS23   |
        | occupied | occupied | unknown |
      When train A reports its front 500 m into VSS23 with integrity confirmed
      Then the sections are
        | VSS21 | VSS22 | VSS23    |
        | free  | free  | occupied |
      And VSS22 became occupied by #12B

    Scenario: Not a train from an ambiguous section
      Given the VSS logic starts with
        | VSS21     | VSS22   | VSS23   |
        | ambiguous | unknown | unknown |
        | train A   |         |         |
      When train A reports its front 500 m into VSS23 with integrity confirmed
      Then the sections are
        | VSS21   | VSS22   | VSS23     |
        | unknown | unknown | ambiguous |

    Scenario: Not with another train on the section
      Given the VSS logic starts with
        | VSS21    | VSS22   |
        | occupied | unknown |
        | train A  | train B |
      When train A reports its front 300 m into VSS22 with integrity confirmed
      Then VSS22 is ambiguous
      And VSS22 became ambiguous by #5A

    Scenario: Not a train that reconnects, though its memorised section is occupied by now
      Given the VSS logic starts with
        | VSS12    | VSS21    | VSS22   |
        | occupied | occupied | unknown |
        | train B  | train A  |         |
      And 20 s pass
      And train B reports its front 900 m into VSS12 with integrity confirmed
      And 10 s pass
      And train B reports its front 300 m into VSS21 with integrity confirmed
      Then the sections are
        | VSS21    | VSS22   |
        | occupied | unknown |
      When train A reports its front 500 m into VSS22 with integrity confirmed
      Then VSS22 is ambiguous
