@req:VSS-DIRECTION
Feature: Either direction of travel
  The trains of the other features run up the line, from VSS11 towards VSS33. These run down it.

  Background:
    Given the layout "three-ttd-line"

  Scenario: A train runs down the whole line and leaves it
    Given the VSS logic starts with
      | VSS33               |
      | occupied            |
      | train A facing down |
    And train A is granted full supervision to 1000 m beyond VSS11
    When train A reports its front 199 m into VSS32 with integrity confirmed
    Then the sections are
      | VSS11 | VSS12 | VSS21 | VSS22 | VSS23 | VSS31 | VSS32    | VSS33    |
      | free  | free  | free  | free  | free  | free  | occupied | occupied |
    When train A reports its front 200 m into VSS32 with integrity confirmed
    Then the sections are
      | VSS11 | VSS12 | VSS21 | VSS22 | VSS23 | VSS31 | VSS32    | VSS33 |
      | free  | free  | free  | free  | free  | free  | occupied | free  |
    When TTD20 reports occupied
    And train A reports its front 300 m into VSS23 with no integrity information
    And TTD30 reports free
    Then the sections are
      | VSS11 | VSS12 | VSS21 | VSS22 | VSS23    | VSS31 | VSS32 | VSS33 |
      | free  | free  | free  | free  | occupied | free  | free  | free  |
    When TTD10 reports occupied
    And TTD20 reports free
    Then the sections are
      | VSS11 | VSS12    | VSS21 | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
      | free  | occupied | free  | free  | free  | free  | free  | free  |
    When train A reports its front 200 m beyond VSS11 with integrity confirmed
    Then the sections are
      | VSS11 | VSS12 | VSS21 | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
      | free  | free  | free  | free  | free  | free  | free  | free  |

  Scenario: A train enters at the upper end
    Given the VSS logic starts with
      | VSS11 | VSS12 | VSS21 | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
      | free  | free  | free  | free  | free  | free  | free  | free  |
    When train A reports its front 10 m into VSS33 with integrity confirmed, facing down
    And TTD30 reports occupied
    Then the sections are
      | VSS11 | VSS12 | VSS21 | VSS22 | VSS23 | VSS31 | VSS32 | VSS33     |
      | free  | free  | free  | free  | free  | free  | free  | ambiguous |

  Scenario: The authority of a mute train lies below it, and it gets its sections back
    Given the VSS logic starts with
      | VSS22               |
      | occupied            |
      | train A facing down |
    And train A is granted full supervision to the end of VSS12
    And TTD10 reports occupied
    When 30 s pass
    Then the sections are
      | VSS11 | VSS12   | VSS21   | VSS22   | VSS23 | VSS31 | VSS32 | VSS33 |
      | free  | unknown | unknown | unknown | free  | free  | free  | free  |
    When train A reports its front 500 m into VSS21 with integrity confirmed
    Then the sections are
      | VSS11 | VSS12 | VSS21    | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
      | free  | free  | occupied | free  | free  | free  | free  | free  |

  Scenario: The end of authority holds the front
    Given the VSS logic starts with
      | VSS22               |
      | occupied            |
      | train A facing down |
    And train A is granted full supervision to the end of VSS22
    When train A reports its front 50 m into VSS21 with integrity confirmed, confidence 50 m
    Then VSS21 is free
    When train A reports its front 51 m into VSS21 with integrity confirmed, confidence 50 m
    Then VSS21 is occupied

  Scenario Outline: Shadow timer A runs at the lower end of a TTD
    Given the VSS logic starts with
      | VSS23               | VSS31               |
      | ambiguous           | ambiguous           |
      | train A facing down | train A facing down |
    When TTD30 reports free
    And train A reports its front <front> into VSS23 with integrity confirmed, speed 72 km/h
    Then VSS23 is <state>

    Examples:
      | front | state     |
      | 400 m | occupied  |
      | 401 m | ambiguous |

  Scenario Outline: Shadow timer B runs at the lower end of a TTD
    Given the VSS logic starts with
      | VSS23               | VSS31               |
      | ambiguous           | ambiguous           |
      | train A facing down | train A facing down |
    When train A reports its front 240 m into VSS23 with integrity confirmed, speed 72 km/h
    And <wait> pass
    And TTD30 reports free
    Then VSS23 is <state>

    Examples:
      | wait    | state     |
      | 7.999 s | occupied  |
      | 8 s     | ambiguous |

  Scenario: Propagation reaches the rear from above
    Given the mute timer is 1 h
    And the VSS logic starts with
      | VSS21               |
      | occupied            |
      | train A facing down |
    When TTD30 reports occupied
    And 3 min pass
    Then the sections are
      | VSS11 | VSS12 | VSS21     | VSS22   | VSS23   | VSS31   | VSS32   | VSS33   |
      | free  | free  | ambiguous | unknown | unknown | unknown | unknown | unknown |

  Scenario: A timer above the rear counts, and one below the front does not
    Given the mute timer is 1 h
    And the VSS logic starts with
      | VSS21               | VSS22    | VSS23               |
      | occupied            | occupied | occupied            |
      | train A facing down | train B  | train C facing down |
    When train B reports end of mission
    And 5 min pass
    Then the sections are
      | VSS21     | VSS22   | VSS23    |
      | ambiguous | unknown | occupied |

  Scenario: A train changes ends and runs back
    Given the VSS logic starts with
      | VSS22    | VSS23    |
      | occupied | occupied |
      | train A  | train A  |
    When train A reports its front 100 m into VSS22 with integrity confirmed, facing down
    Then the sections are
      | VSS21 | VSS22    | VSS23    |
      | free  | occupied | occupied |
    When train A reports its front 300 m into VSS21 with integrity confirmed
    Then the sections are
      | VSS21    | VSS22 | VSS23 |
      | occupied | free  | free  |

  Scenario Outline: A train that has moved on unheard and changes ends is not left standing on a free section
    Given the VSS logic starts with
      | VSS21    |
      | occupied |
      | train A  |
    When train A reports its front <front> into VSS21 with integrity confirmed, facing down
    Then the sections are
      | VSS21   | VSS22   | VSS23 |
      | <VSS21> | <VSS22> | free  |

    Examples: The train is 200 m long, so at 199 m its rear is 1 m inside VSS22
      | front | VSS21     | VSS22     |
      | 200 m | occupied  | free      |
      | 199 m | ambiguous | ambiguous |

  Scenario: #4B does not free the old authority of a train that reconnects facing the other way
    Given the VSS logic starts with
      | VSS21    |
      | occupied |
      | train A  |
    And train A is granted full supervision to the end of VSS23
    And 30 s pass
    When train A reports its front 500 m into VSS21 with integrity confirmed, facing down
    Then the sections are
      | VSS21     | VSS22   | VSS23   |
      | ambiguous | unknown | unknown |
