@req:VSS-INTEGRITY-LOSS
Feature: The integrity loss propagation timer

  Background:
    Given the layout "three-ttd-line"
    And the mute timer is 1 h
    And the integrity loss propagation timer is 4 min

  Scenario Outline: It starts however the train stops being integer, and the change to ambiguous does not stop it
    Given the VSS logic starts with
      | VSS22    |
      | occupied |
      | train A  |
    When 1 min passes
    And train A reports its front 500 m into VSS22 with <details>
    And 239.999 s pass
    Then VSS21 is free
    When 1 ms passes
    Then VSS21 is unknown

    Examples:
      | details                           |
      | integrity lost                    |
      | integrity confirmed, length 100 m |
      | no integrity information          |

  Scenario: It starts on an ambiguous section too
    Given the VSS logic starts with
      | VSS22     |
      | ambiguous |
      | train A   |
    When train A reports its front 500 m into VSS22 with integrity lost
    And 4 min pass
    Then VSS21 is unknown

  Scenario: It starts on every section that the train has run over since its last report
    Given the VSS logic starts with
      | VSS23    | VSS33   |
      | occupied | unknown |
      | train A  |         |
    When train A reports its front 500 m into VSS32 with integrity lost
    And 4 min pass
    Then the sections are
      | VSS21   | VSS22   | VSS23   | VSS31   | VSS32     | VSS33   |
      | unknown | unknown | unknown | unknown | ambiguous | unknown |

  Scenario: It does not start for a train that never was integer
    Given the VSS logic starts with
      | VSS23   |
      | unknown |
    When train A reports its front 500 m into VSS22 with integrity lost
    And 4 min pass
    Then VSS21 is free

  Scenario: It stops when the train confirms the length that it had before
    Given the VSS logic starts with
      | VSS22    |
      | occupied |
      | train A  |
    And train A reports its front 500 m into VSS22 with integrity lost
    When train A reports its front 500 m into VSS22 with integrity confirmed
    And 4 min pass
    Then the sections are
      | VSS21 | VSS22     | VSS23 |
      | free  | ambiguous | free  |

  Scenario: It runs on when the front portion confirms its new length
    Given the VSS logic starts with
      | VSS22    |
      | occupied |
      | train A  |
    And train A reports its front 500 m into VSS22 with integrity confirmed, length 100 m
    When train A reports its front 500 m into VSS22 with integrity confirmed
    And 4 min pass
    Then the sections are
      | VSS21   | VSS22     | VSS23   |
      | unknown | ambiguous | unknown |

  Scenario Outline: It stops only when all its trains have confirmed
    Given the VSS logic starts with
      | VSS22            |
      | ambiguous        |
      | train A, train B |
    And train A reports its front 800 m into VSS22 with integrity lost
    And train B reports its front 400 m into VSS22 with integrity lost
    When train A reports its front 800 m into VSS22 with integrity confirmed
    And train B reports its front 400 m into VSS22 with <integrity>
    And 4 min pass
    Then VSS21 is <state>

    Examples:
      | integrity                | state   |
      | integrity confirmed      | free    |
      | no integrity information | unknown |

  Scenario: A second train does not restart it
    Given the VSS logic starts with
      | VSS22            |
      | ambiguous        |
      | train A, train B |
    When train A reports its front 800 m into VSS22 with integrity lost
    And 1 min passes
    And train B reports its front 400 m into VSS22 with integrity lost
    And 3 min pass
    Then VSS21 is unknown

  Scenario: It stops when another train takes the section
    Given the VSS logic starts with
      | VSS21    | VSS22    |
      | occupied | occupied |
      | train B  | train A  |
    And train A reports its front 500 m into VSS22 with integrity lost
    And train A reports its front 500 m into VSS23 with integrity lost
    When train B reports its front 500 m into VSS22 with integrity confirmed
    And 4 min pass
    Then the sections are
      | VSS21 | VSS22    | VSS23     |
      | free  | occupied | ambiguous |

  Scenario: It stops when the TTD clears
    Given the VSS logic starts with
      | VSS12    | VSS23   |
      | occupied | unknown |
      | train A  |         |
    And train A reports its front 500 m into VSS12 with integrity lost
    And TTD10 reports free
    And train B reports its front 100 m into VSS11 with integrity confirmed
    When TTD10 reports occupied
    And 4 min pass
    Then the sections are
      | VSS11     | VSS12 |
      | ambiguous | free  |

  Scenario: A section may have a value of its own
    Given the integrity loss propagation timer of VSS22 is 1 min
    And the VSS logic starts with
      | VSS22    |
      | occupied |
      | train A  |
    When train A reports its front 500 m into VSS22 with integrity lost
    And 1 min passes
    Then VSS21 is unknown
