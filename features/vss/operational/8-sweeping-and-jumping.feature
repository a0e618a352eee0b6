@req:VSS-A8
Feature: Operational scenario 8, sweeping, jumping and two trains in a VSS
  Train 2 closes up on train 1 on sight, follows it at 36 km/h and sweeps what it has left unknown.

  Scenario: The second train sweeps the line clear
    Given the layout "three-ttd-line"
    And the mute timer is 5 min

    # 1. Train 1 is on VSS12, and train 2 behind it on VSS11.
    Given the VSS logic starts with
      | VSS11    | VSS12    | VSS21 | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
      | occupied | occupied | free  | free  | free  | free  | free  | free  |
      | train 2  | train 1  |       |       |       |       |       |       |
    And train 1 is granted full supervision to the end of VSS12
    And train 1 is unseen 900 m into VSS12
    And train 2 is unseen 800 m into VSS11
    Then the sections are
      | VSS11    | VSS12    | VSS21 | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
      | occupied | occupied | free  | free  | free  | free  | free  | free  |

    # 2. Train 2 enters VSS12 (#8C).
    When train 2 is granted on sight to the end of VSS12
    And 30 s pass
    And train 2 reports its front 100 m into VSS12 with integrity confirmed, speed 36 km/h
    Then the sections are
      | VSS11     | VSS12     | VSS21 | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
      | ambiguous | ambiguous | free  | free  | free  | free  | free  | free  |

    # 3. Train 2 leaves VSS11 (#10A). Train 1 moves onto VSS21 (#3A).
    When 20 s pass
    And train 2 reports its front 300 m into VSS12 with integrity confirmed
    And 10 s pass
    And train 1 reports its front 20 m into VSS21 with integrity confirmed, speed 72 km/h
    And 1 s passes
    And TTD20 reports occupied
    And 13 s pass
    And train 1 reports its front 300 m into VSS21 with integrity confirmed
    Then the sections are
      | VSS11   | VSS12     | VSS21     | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
      | unknown | ambiguous | ambiguous | free  | free  | free  | free  | free  |

    # 4. Train 1 is next heard on VSS23 (#3A, #10A). Train 2 enters VSS21 (#5A) and waits.
    When train 1 is granted full supervision to 1000 m beyond VSS33
    And 100 s pass
    And train 1 reports its front 300 m into VSS23 with integrity confirmed
    And train 2 is granted on sight to the end of VSS22
    And train 2 reports its front 100 m into VSS21 with integrity confirmed, speed 0 km/h
    Then the sections are
      | VSS11   | VSS12     | VSS21     | VSS22   | VSS23     | VSS31 | VSS32 | VSS33 |
      | unknown | ambiguous | ambiguous | unknown | ambiguous | free  | free  | free  |

    # 5. Train 1 is heard on VSS32 (#3A, #10A). Train 2 clears TTD10 (#4A, #9A) and passes the check (#11A).
    When 35 s pass
    And TTD30 reports occupied
    And 65 s pass
    And train 1 reports its front 300 m into VSS32 with integrity confirmed
    And 12 s pass
    And TTD10 reports free
    And 3 s pass
    And train 2 reports its front 250 m into VSS21 with integrity confirmed, speed 36 km/h
    Then the sections are
      | VSS11 | VSS12 | VSS21    | VSS22   | VSS23   | VSS31   | VSS32     | VSS33 |
      | free  | free  | occupied | unknown | unknown | unknown | ambiguous | free  |

    # 6. Train 1 leaves the area (#4A, #9A). Train 2 reports from VSS23, and its front is moved first (#12B).
    When 80 s pass
    And train 1 is unseen 200 m beyond VSS33
    And TTD30 reports free
    And train 2 is granted on sight to the end of VSS23
    And 2 min pass
    And train 2 reports its front 250 m into VSS23 with integrity confirmed
    Then the sections passed through
      | VSS11 | VSS12 | VSS21    | VSS22    | VSS23    | VSS31 | VSS32 | VSS33 |
      | free  | free  | occupied | occupied | occupied | free  | free  | free  |

    # 7. Then the same report moves its rear (#6A).
    Then the sections are
      | VSS11 | VSS12 | VSS21 | VSS22 | VSS23    | VSS31 | VSS32 | VSS33 |
      | free  | free  | free  | free  | occupied | free  | free  | free  |

    # 8. Train 2 moves on without reporting. As TTD20 clears (#6A), its location jumps to VSS31 (#2A).
    When train 2 is granted full supervision to the end of VSS33
    And 75 s pass
    And TTD30 reports occupied
    And 22 s pass
    And train 2 is unseen 220 m into VSS31
    And TTD20 reports free
    Then the sections are
      | VSS11 | VSS12 | VSS21 | VSS22 | VSS23 | VSS31    | VSS32 | VSS33 |
      | free  | free  | free  | free  | free  | occupied | free  | free  |
