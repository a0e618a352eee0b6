@req:VSS-FRONT
Feature: The front of a train's location

  Background:
    Given the layout "three-ttd-line"

  Scenario Outline: It follows the max safe front end, whatever the integrity status
    Given the VSS logic starts with
      | VSS21    |
      | occupied |
      | train A  |
    When train A reports its front 950 m into VSS21 with <integrity>, confidence <confidence>
    Then VSS22 is <state>

    Examples:
      | integrity                | confidence | state     |
      | integrity confirmed      | 50 m       | free      |
      | integrity confirmed      | 51 m       | occupied  |
      | no integrity information | 51 m       | occupied  |
      | integrity lost           | 51 m       | ambiguous |

  Scenario Outline: It is held at the end of authority until the min safe front end has passed that
    Given the VSS logic starts with
      | VSS21    |
      | occupied |
      | train A  |
    And train A is granted full supervision to the end of VSS21
    When train A reports its front <front> into VSS22 with integrity confirmed, confidence 50 m
    Then VSS22 is <state>

    Examples:
      | front | state    |
      | 50 m  | free     |
      | 51 m  | occupied |

  Scenario: An end of authority that the max safe front end has not reached does not draw it on
    Given the VSS logic starts with
      | VSS21    |
      | occupied |
      | train A  |
    And train A is granted full supervision to 10 m into VSS22
    When train A reports its front 950 m into VSS21 with integrity confirmed, confidence 50 m
    Then VSS22 is free

  Scenario: An authority for the other direction does not hold it
    Given the VSS logic starts with
      | VSS22    |
      | occupied |
      | train A  |
    And train A is granted full supervision to the end of VSS21
    When train A reports its front 990 m into VSS22 with integrity confirmed, facing down, confidence 50 m
    Then VSS21 is occupied

  Scenario: It waits before a free TTD, and then catches up with the report
    Given the VSS logic starts with
      | VSS12    |
      | occupied |
      | train A  |
    When train A reports its front 300 m into VSS22 with integrity confirmed
    Then the sections are
      | VSS12    | VSS21 | VSS22 | VSS23 |
      | occupied | free  | free  | free  |
    When TTD20 reports occupied
    Then the sections are
      | VSS12 | VSS21 | VSS22    | VSS23 |
      | free  | free  | occupied | free  |

  Scenario: A max safe front end does not carry it across a free TTD
    Given the VSS logic starts with
      | VSS12    | VSS31   |
      | occupied | unknown |
      | train A  |         |
    When train A reports its front 900 m into VSS12 with no integrity information, confidence 3200 m
    Then the sections are
      | VSS12    | VSS21 | VSS22 | VSS23 | VSS31   |
      | occupied | free  | free  | free  | unknown |

  Scenario: A train that is surely beyond a free TTD is located there
    Given the VSS logic starts with
      | VSS12    | VSS31   |
      | occupied | unknown |
      | train A  |         |
    When train A reports its front 500 m into VSS31 with integrity confirmed
    Then the sections are
      | VSS12 | VSS21 | VSS22 | VSS23 | VSS31    |
      | free  | free  | free  | free  | occupied |

  Scenario: It falls back from a TTD that clears ahead of the train
    Given the VSS logic starts with
      | VSS12    | VSS21   | VSS33   |
      | occupied | unknown | unknown |
      | train A  |         |         |
    And train A reports its front 990 m into VSS12 with integrity confirmed, confidence 20 m
    Then the sections are
      | VSS12    | VSS21    |
      | occupied | occupied |
    When TTD20 reports free
    Then the sections are
      | VSS12    | VSS21 | VSS22 | VSS23 | VSS31 | VSS32 | VSS33   |
      | occupied | free  | free  | free  | free  | free  | unknown |
    When TTD20 reports occupied
    Then the sections are
      | VSS12    | VSS21    | VSS22 | VSS23 | VSS31 | VSS32 | VSS33   |
      | occupied | occupied | free  | free  | free  | free  | unknown |

  Scenario: It does not move back with a more accurate report
    Given the VSS logic starts with
      | VSS21    |
      | occupied |
      | train A  |
    And train A reports its front 950 m into VSS21 with integrity confirmed, confidence 100 m
    When train A reports its front 960 m into VSS21 with integrity confirmed, confidence 5 m
    Then the sections are
      | VSS21    | VSS22    |
      | occupied | occupied |
    When train A reports end of mission
    Then the sections are
      | VSS21   | VSS22   |
      | unknown | unknown |
