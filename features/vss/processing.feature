Feature: Start-up and the order of processing

  Background:
    Given the layout "three-ttd-line"

  @req:VSS-START-UP
  Rule: Nothing is known at start-up

    Scenario: Every section is unknown until its TTD is known to be free
      Given the VSS logic starts up
      Then the sections are
        | VSS11   | VSS12   | VSS21   | VSS22   | VSS23   | VSS31   | VSS32   | VSS33   |
        | unknown | unknown | unknown | unknown | unknown | unknown | unknown | unknown |
      When TTD10 reports free
      And TTD20 reports occupied
      And TTD30 reports free
      Then the sections are
        | VSS11 | VSS12 | VSS21   | VSS22   | VSS23   | VSS31 | VSS32 | VSS33 |
        | free  | free  | unknown | unknown | unknown | free  | free  | free  |

    Scenario: The sections of a TTD fill it, with no gap between them
      Given the VSS logic starts up
      When train A reports its front at the end of VSS22 with integrity confirmed, length 1 km
      Then the sections are
        | VSS11   | VSS12   | VSS21   | VSS22     | VSS23   | VSS31   | VSS32   | VSS33   |
        | unknown | unknown | unknown | ambiguous | unknown | unknown | unknown | unknown |
      When train A reports its front 1 m into VSS23 with integrity confirmed
      Then the sections are
        | VSS11   | VSS12   | VSS21   | VSS22     | VSS23     | VSS31   | VSS32   | VSS33   |
        | unknown | unknown | unknown | ambiguous | ambiguous | unknown | unknown | unknown |

  @req:VSS-ORDER
  Rule: Each event moves the front, runs the state machine, moves the rear and runs it again

    Scenario: The section behind the rear is taken in before it is released
      Given the VSS logic starts with
        | VSS21    |
        | occupied |
        | train A  |
      When train A reports its front 500 m into VSS23 with integrity confirmed
      Then the sections passed through
        | VSS21    | VSS22    | VSS23    |
        | occupied | occupied | occupied |
      And the sections are
        | VSS21 | VSS22 | VSS23    |
        | free  | free  | occupied |

    Scenario: The integrity status is updated before the front moves
      Given the VSS logic starts with
        | VSS21    |
        | occupied |
        | train A  |
      When train A reports its front 500 m into VSS22 with integrity lost
      Then the sections passed through
        | VSS21     | VSS22    |
        | ambiguous | occupied |
      And the sections are
        | VSS21   | VSS22     |
        | unknown | ambiguous |

    Scenario Outline: Events count in their order of arrival
      Given the VSS logic starts with
        | VSS12    |
        | occupied |
        | train A  |
      And train A is granted on sight to the end of VSS23
      When <first>
      And <second>
      Then VSS23 is <state>

      Examples:
        | first                                                             | second                                                            | state   |
        | TTD20 reports occupied                                            | train A reports its front 9 m into VSS21 with integrity confirmed | unknown |
        | train A reports its front 9 m into VSS21 with integrity confirmed | TTD20 reports occupied                                            | free    |

    Scenario: A timer that ends as a report arrives comes first
      Given the VSS logic starts with
        | VSS21    |
        | occupied |
        | train A  |
      When 30 s pass
      And train A reports its front 500 m into VSS21 with integrity confirmed
      Then VSS21 is ambiguous

    Scenario: The states settle where the confirmed and the assumed rear end differ
      Given the VSS logic starts with
        | VSS21     |
        | ambiguous |
        | train A   |
      When train A reports its front 250 m into VSS22 with integrity confirmed, safe length 400 m
      Then the sections are
        | VSS21   | VSS22     |
        | unknown | ambiguous |
      When train A reports its front 260 m into VSS22 with integrity confirmed, safe length 400 m
      Then the sections are
        | VSS21   | VSS22     |
        | unknown | ambiguous |

  @req:VSS-WITH-TTD
  Rule: A free TTD is trusted

    Scenario: It frees its sections whatever their states
      Given the VSS logic starts with
        | VSS21   | VSS22    | VSS23     |
        | unknown | occupied | ambiguous |
        |         | train A  | train B   |
      When TTD20 reports free
      Then the sections are
        | VSS21 | VSS22 | VSS23 |
        | free  | free  | free  |

    Scenario: It frees a section in the middle of a location
      Given the VSS logic starts with
        | VSS12             | VSS21             | VSS22             | VSS23             | VSS31             |
        | occupied          | occupied          | occupied          | occupied          | occupied          |
        | train A of 3200 m | train A of 3200 m | train A of 3200 m | train A of 3200 m | train A of 3200 m |
      When TTD20 reports free
      Then the sections are
        | VSS12    | VSS21 | VSS22 | VSS23 | VSS31    |
        | occupied | free  | free  | free  | occupied |

    Scenario: Its sections stay free whatever is reported
      Given the VSS logic starts with
        | VSS12    |
        | occupied |
        | train A  |
      When train A is granted full supervision to the end of VSS23
      And train A reports its front 500 m into VSS22 with integrity lost
      And train B reports its front 500 m into VSS23 with integrity confirmed
      And 1 h passes
      Then the sections are
        | VSS21 | VSS22 | VSS23 |
        | free  | free  | free  |
