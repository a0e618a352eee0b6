Feature: Entering and leaving the area

  Background:
    Given the layout "three-ttd-line"

  @req:VSS-ENTERING
  Rule: The first section of an entering train is ambiguous

    Scenario: An announced train enters
      Given the VSS logic starts with
        | VSS11 | VSS12 | VSS21 | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
        | free  | free  | free  | free  | free  | free  | free  | free  |
      And train A reports its front 300 m before VSS11 with integrity confirmed
      And train A is granted full supervision to the end of VSS12
      When TTD10 reports occupied
      Then the sections are
        | VSS11 | VSS12 |
        | free  | free  |
      When train A reports its front 100 m into VSS11 with integrity confirmed
      Then the sections are
        | VSS11     | VSS12 |
        | ambiguous | free  |

    Scenario: Its report may come before its detection
      Given the VSS logic starts with
        | VSS11 | VSS12 | VSS21 | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
        | free  | free  | free  | free  | free  | free  | free  | free  |
      When train A reports its front 10 m into VSS11 with integrity confirmed
      Then the sections are
        | VSS11 | VSS12 |
        | free  | free  |
      When TTD10 reports occupied
      Then the sections are
        | VSS11     | VSS12 |
        | ambiguous | free  |

    Scenario: A train that is still outside is not located on an occupied TTD
      Given the VSS logic starts with
        | VSS11   | VSS12   |
        | unknown | unknown |
      When train A reports its front 300 m before VSS11 with integrity confirmed
      Then the sections are
        | VSS11   | VSS12   |
        | unknown | unknown |

    Scenario: A train may turn back before it enters
      Given the VSS logic starts with
        | VSS11   | VSS12   |
        | unknown | unknown |
      When train A reports its front 300 m before VSS11 with integrity confirmed
      And train A reports its front 500 m beyond VSS11 with integrity confirmed, facing down
      Then the sections are
        | VSS11   | VSS12   |
        | unknown | unknown |

  @req:VSS-LEAVING
  Rule: A train that has left loses its location, authority and timers

    Scenario: It has left when its confirmed rear end is outside
      Given the VSS logic starts with
        | VSS31   | VSS33    |
        | unknown | occupied |
        |         | train A  |
      And train A is granted full supervision to 1000 m beyond VSS33
      When train A reports its front 199 m beyond VSS33 with integrity confirmed
      Then VSS33 is occupied
      When train A reports its front 200 m beyond VSS33 with integrity confirmed
      Then VSS33 is free
      When train A reports its front 210 m beyond VSS33 with integrity confirmed, confidence 50 m
      And 1 h passes
      Then the sections are
        | VSS31   | VSS32 | VSS33 |
        | unknown | free  | free  |

    Scenario: A train that is not integer leaves its last section unknown
      Given the VSS logic starts with
        | VSS33    |
        | occupied |
        | train A  |
      When train A reports its front 200 m beyond VSS33 with integrity lost
      Then VSS33 is unknown

    Scenario: It has left when the last TTD clears
      Given the VSS logic starts with
        | VSS31    |
        | occupied |
        | train A  |
      And train A is granted full supervision to 1000 m beyond VSS33
      When TTD30 reports free
      And 30 s pass
      Then the sections are
        | VSS31 | VSS32 | VSS33 |
        | free  | free  | free  |
      When TTD30 reports occupied
      Then the sections are
        | VSS31   | VSS32   | VSS33   |
        | unknown | unknown | unknown |

    Scenario: If it comes back, its old authority explains nothing
      Given the VSS logic starts with
        | VSS33    |
        | occupied |
        | train A  |
      And train A is granted full supervision to 1000 m beyond VSS33
      And TTD30 reports free
      And train A reports its front 500 m into VSS21 with integrity confirmed
      And TTD20 reports occupied
      When TTD30 reports occupied
      Then the sections are
        | VSS21     | VSS22 | VSS23 | VSS31   | VSS32   | VSS33   |
        | ambiguous | free  | free  | unknown | unknown | unknown |
