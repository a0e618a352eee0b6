@req:VSS-VERSION-1A
Feature: Where the two forms of #1A differ
  In version 1C, #1A fires when a TTD turns occupied with no full-supervision authority and no train on it. In version
  1A, which the goal diagrams follow, it fires while a TTD is occupied and either of the two is missing.

  Background:
    Given the layout "three-ttd-line"

  Rule: Version 1C

    Scenario: An authority alone keeps the sections free
      Given the VSS logic starts with
        | VSS12    |
        | occupied |
        | train A  |
      And train A is granted full supervision to the end of VSS23
      When TTD20 reports occupied
      Then the sections are
        | VSS12    | VSS21 | VSS22 | VSS23 |
        | occupied | free  | free  | free  |

    Scenario: A train alone keeps the sections free
      Given the VSS logic starts with
        | VSS21    |
        | occupied |
        | train A  |
      And train A is granted full supervision to the end of VSS23
      When the authority of train A is withdrawn
      Then the sections are
        | VSS21    | VSS22 | VSS23 |
        | occupied | free  | free  |

    Scenario: In operational scenario 7, VSS33 stays free
      Given the VSS logic starts with
        | VSS22    |
        | occupied |
        | train A  |
      And train A is granted full supervision to the end of VSS32
      When 30 s pass
      And TTD30 reports occupied
      Then the sections are
        | VSS11 | VSS12 | VSS21 | VSS22   | VSS23   | VSS31   | VSS32   | VSS33 |
        | free  | free  | free  | unknown | unknown | unknown | unknown | free  |

  Rule: Version 1A

    Background:
      Given the VSS settings "version-1a"

    Scenario: An authority alone is not enough
      Given the VSS logic starts with
        | VSS12    |
        | occupied |
        | train A  |
      And train A is granted full supervision to the end of VSS23
      When TTD20 reports occupied
      Then the sections are
        | VSS12    | VSS21   | VSS22   | VSS23   |
        | occupied | unknown | unknown | unknown |
      And VSS21 became unknown by #1A

    Scenario: A train alone is not enough, and the TTD need not change
      Given the VSS logic starts with
        | VSS21    |
        | occupied |
        | train A  |
      And train A is granted full supervision to the end of VSS21
      When the authority of train A is withdrawn
      Then the sections are
        | VSS21    | VSS22   | VSS23   |
        | occupied | unknown | unknown |

    Scenario: In operational scenario 7, VSS33 turns unknown
      Given the VSS logic starts with
        | VSS22    |
        | occupied |
        | train A  |
      And train A is granted full supervision to the end of VSS32
      When 30 s pass
      And TTD30 reports occupied
      Then the sections are
        | VSS11 | VSS12 | VSS21 | VSS22   | VSS23   | VSS31   | VSS32   | VSS33   |
        | free  | free  | free  | unknown | unknown | unknown | unknown | unknown |

    Scenario: An authority and a train together keep the sections free, until the train has left
      Given the VSS logic starts with
        | VSS12    |
        | occupied |
        | train A  |
      And train A is granted full supervision to the end of VSS23
      When train A reports its front 10 m into VSS21 with integrity confirmed
      And TTD20 reports occupied
      Then the sections are
        | VSS11 | VSS12    | VSS21    | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
        | free  | occupied | occupied | free  | free  | free  | free  | free  |
      When train A reports its front 300 m into VSS21 with integrity confirmed
      Then the sections are
        | VSS11   | VSS12   | VSS21    | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
        | unknown | unknown | occupied | free  | free  | free  | free  | free  |

    Scenario: The authority that ends with a mission is missed wherever it reached
      Given the VSS logic starts with
        | VSS12    | VSS23    |
        | occupied | occupied |
        | train A  | train B  |
      And train A is granted full supervision to the end of VSS21
      Then the sections are
        | VSS21 | VSS22 | VSS23    |
        | free  | free  | occupied |
      When train A reports end of mission
      Then the sections are
        | VSS21   | VSS22   | VSS23    |
        | unknown | unknown | occupied |
