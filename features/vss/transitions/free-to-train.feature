Feature: From free to occupied or ambiguous: #2A and #3A

  Background:
    Given the layout "three-ttd-line"

  @req:VSS-2A
  Rule: #2A: a train comes from an occupied section

    Scenario: The section that its front enters turns occupied
      Given the VSS logic starts with
        | VSS21    |
        | occupied |
        | train A  |
      When train A reports its front 1 m into VSS22 with integrity confirmed
      Then the sections are
        | VSS21    | VSS22    | VSS23 |
        | occupied | occupied | free  |
      And VSS22 became occupied by #2A

    Scenario: So do the sections that it has skipped
      Given the VSS logic starts with
        | VSS21    |
        | occupied |
        | train A  |
      When train A reports its front 100 m into VSS23 with no integrity information
      Then the sections are
        | VSS21    | VSS22    | VSS23    |
        | occupied | occupied | occupied |

    Scenario: Not while its front is on the border
      Given the VSS logic starts with
        | VSS21    |
        | occupied |
        | train A  |
      When train A reports its front at the end of VSS21 with integrity confirmed
      Then the sections are
        | VSS21    | VSS22 |
        | occupied | free  |

    Scenario: Not while the TTD is free
      Given the VSS logic starts with
        | VSS12    |
        | occupied |
        | train A  |
      When train A reports its front 100 m into VSS21 with integrity confirmed
      Then the sections are
        | VSS12    | VSS21 |
        | occupied | free  |
      When TTD20 reports occupied
      Then the sections are
        | VSS12    | VSS21    |
        | occupied | occupied |

    Scenario: It is the section of the front that counts
      Given the VSS logic starts with
        | VSS21    | VSS22     |
        | occupied | ambiguous |
        | train A  | train A   |
      When train A reports its front 100 m into VSS23 with no integrity information
      Then VSS23 is ambiguous

  @req:VSS-3A
  Rule: #3A: a train comes from anywhere else

    Scenario: The section that it enters from an ambiguous one turns ambiguous
      Given the VSS logic starts with
        | VSS21     |
        | ambiguous |
        | train A   |
      When train A reports its front 1 m into VSS22 with integrity confirmed
      Then the sections are
        | VSS21     | VSS22     | VSS23 |
        | ambiguous | ambiguous | free  |
      And VSS22 became ambiguous by #3A

    Scenario: So does the section on which a train is first heard
      Given the VSS logic starts with
        | VSS21   |
        | unknown |
      When train A reports its front 500 m into VSS22 with integrity confirmed
      Then the sections are
        | VSS21   | VSS22     | VSS23 |
        | unknown | ambiguous | free  |

    Scenario: Not while its front is on the border
      Given the VSS logic starts with
        | VSS21     |
        | ambiguous |
        | train A   |
      When train A reports its front at the end of VSS21 with integrity confirmed
      Then the sections are
        | VSS21     | VSS22 |
        | ambiguous | free  |

    Scenario: Not while the TTD is free
      Given the VSS logic starts with
        | VSS12     |
        | ambiguous |
        | train A   |
      When train A reports its front 100 m into VSS21 with integrity confirmed
      Then the sections are
        | VSS12     | VSS21 |
        | ambiguous | free  |
      When TTD20 reports occupied
      Then the sections are
        | VSS12     | VSS21     |
        | ambiguous | ambiguous |
