@req:VSS-DISCONNECT
Feature: The disconnect propagation timer
  The mute timer is 30 s, and the disconnect propagation timer 5 min.

  Background:
    Given the layout "three-ttd-line"

  Scenario Outline: It starts on the location of a mute train, with an authority or without
    Given the VSS logic starts with
      | VSS22    |
      | occupied |
      | train A  |
    And <authority>
    When 329.999 s pass
    Then the sections are
      | VSS21 | VSS22   | VSS23 |
      | free  | unknown | free  |
    When 1 ms passes
    Then the sections are
      | VSS21   | VSS22   | VSS23   |
      | unknown | unknown | unknown |

    Examples:
      | authority                                                         |
      | train A is granted full supervision to the end of VSS22 |
      | the authority of train A is withdrawn                             |

  Scenario: A section in the authority starts its own when it turns unknown
    Given the VSS logic starts with
      | VSS12    |
      | occupied |
      | train A  |
    And train A is granted full supervision to the end of VSS21
    And 10 min pass
    When TTD20 reports occupied
    And 299.999 s pass
    Then the sections are
      | VSS21   | VSS22 | VSS23 |
      | unknown | free  | free  |
    When 1 ms passes
    Then the sections are
      | VSS21   | VSS22   | VSS23   |
      | unknown | unknown | unknown |

  Scenario: It does not start in the authority of a connected train
    Given the mute timer is 1 h
    And the VSS logic starts with
      | VSS21    | VSS23     |
      | occupied | ambiguous |
      | train B  | train A   |
    And train B is granted full supervision to the end of VSS23
    When train A reports its front 500 m into VSS31 with integrity confirmed
    And TTD30 reports occupied
    And 10 min pass
    Then the sections are
      | VSS21    | VSS22 | VSS23   | VSS31     |
      | occupied | free  | unknown | ambiguous |

  Scenario: On a shared section, it starts for a mute train with no authority
    Given the mute timer is 10 min
    And the VSS logic starts with
      | VSS22            |
      | ambiguous        |
      | train A, train B |
    And 9 min pass
    And train B reports its front 500 m into VSS22 with integrity confirmed
    When 6 min pass
    Then the sections are
      | VSS21   | VSS22     | VSS23   |
      | unknown | ambiguous | unknown |

  Scenario: On a shared section, it waits for a mute train with an authority until the section turns unknown
    Given the mute timer is 10 min
    And the VSS logic starts with
      | VSS22            |
      | ambiguous        |
      | train A, train B |
    And train A is granted full supervision to the end of VSS22
    And 9 min pass
    And train B reports its front 500 m into VSS22 with integrity confirmed
    When 6 min pass
    Then the sections are
      | VSS21 | VSS22     | VSS23 |
      | free  | ambiguous | free  |

  Scenario: It stops when the train is connected again
    Given the disconnect propagation timer is 20 s
    And the VSS logic starts with
      | VSS22    |
      | occupied |
      | train A  |
    And 30 s pass
    When train A reports its front 500 m into VSS23 with integrity confirmed
    And 25 s pass
    Then the sections are
      | VSS21 | VSS22   | VSS23     |
      | free  | unknown | ambiguous |

  Scenario Outline: It stops only when all its trains are connected again
    Given the mute timer is 1 h
    And the VSS logic starts with
      | VSS22            |
      | ambiguous        |
      | train A, train B |
    And train A reports end of mission
    And train B reports end of mission
    When train A reports its front 500 m into VSS23 with integrity confirmed
    And <then>
    And 5 min pass
    Then VSS21 is <state>

    Examples:
      | then                                                                | state   |
      | train B reports its front 250 m into VSS23 with integrity confirmed | free    |
      | train B reports start of mission                                    | unknown |

  Scenario: It stops when another train takes the section
    Given the mute timer is 1 h
    And the VSS logic starts with
      | VSS22    | VSS23               |
      | occupied | occupied            |
      | train A  | train B facing down |
    And train A reports end of mission
    When train B reports its front 500 m into VSS22 with integrity confirmed
    And 5 min pass
    Then the sections are
      | VSS21 | VSS22    | VSS23 |
      | free  | occupied | free  |

  Scenario: It runs on when the TTD clears, because the train has only moved on
    Given the VSS logic starts with
      | VSS12    | VSS23   |
      | occupied | unknown |
      | train A  |         |
    And train A reports end of mission
    When TTD10 reports free
    And 5 min pass
    Then the sections are
      | VSS11 | VSS12 | VSS21   | VSS22   | VSS23   |
      | free  | free  | unknown | unknown | unknown |

  Scenario: A second train does not restart it
    Given the mute timer is 1 h
    And the VSS logic starts with
      | VSS22            |
      | ambiguous        |
      | train A, train B |
    When train A reports end of mission
    And 2 min pass
    And train B reports end of mission
    And 3 min pass
    Then the sections are
      | VSS21   | VSS22   | VSS23   |
      | unknown | unknown | unknown |

  Scenario: An expiry counts once
    Given the VSS logic starts with
      | VSS12    |
      | occupied |
      | train A  |
    And train A reports end of mission
    And 5 min pass
    And train B reports its front 900 m into VSS31 with integrity confirmed, facing down
    And TTD30 reports occupied
    And train B is granted full supervision to the end of VSS23
    When TTD20 reports occupied
    And the authority of train B is withdrawn
    Then the sections are
      | VSS11   | VSS12   | VSS21 | VSS22 | VSS23 |
      | unknown | unknown | free  | free  | free  |

  Scenario: It can start again after it was stopped, and then waits only for the new train
    Given the mute timer is 1 h
    And the VSS logic starts with
      | VSS22    | VSS23               |
      | occupied | occupied            |
      | train A  | train B facing down |
    And train A reports end of mission
    And train B reports its front 500 m into VSS22 with integrity confirmed
    And train B reports end of mission
    When train B reports its front 500 m into VSS23 with integrity confirmed
    And 5 min pass
    Then the sections are
      | VSS21 | VSS22   | VSS23     |
      | free  | unknown | ambiguous |

  Scenario: It can start again after it has expired, and then waits only for the new train
    Given the mute timer is 1 h
    And the VSS logic starts with
      | VSS22    |
      | occupied |
      | train A  |
    And train A reports end of mission
    And 5 min pass
    And TTD20 reports free
    And train B reports its front 500 m into VSS22 with integrity confirmed
    And TTD20 reports occupied
    And train B reports end of mission
    When train B reports its front 500 m into VSS23 with integrity confirmed
    And 5 min pass
    Then the sections are
      | VSS21 | VSS22   | VSS23     |
      | free  | unknown | ambiguous |

  Scenario: A section may have a value of its own
    Given the disconnect propagation timer of VSS32 is 1 min
    And the VSS logic starts with
      | VSS11    | VSS32    |
      | occupied | occupied |
      | train B  | train A  |
    When train A reports end of mission
    And train B reports end of mission
    And 1 min passes
    Then the sections are
      | VSS11   | VSS12 | VSS21 | VSS22 | VSS23 | VSS31   | VSS32   | VSS33   |
      | unknown | free  | free  | free  | free  | unknown | unknown | unknown |
