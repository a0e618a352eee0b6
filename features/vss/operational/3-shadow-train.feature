@req:VSS-A3
Feature: Operational scenario 3, shadow train
  Train 2 has no connection and follows train 1, which therefore never passes the shadow train check.

  Scenario: The sections behind an ambiguous train protect its shadow
    Given the layout "three-ttd-line"
    And the mute timer is 2 min

    # 1. Some time after a split, both trains are on VSS12.
    Given the VSS logic starts with
      | VSS11   | VSS12     | VSS21 | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
      | unknown | ambiguous | free  | free  | free  | free  | free  | free  |
      |         | train 1   |       |       |       |       |       |       |
    And train 1 is unseen 900 m into VSS12
    And train 2 is unseen 700 m into VSS12
    Then the sections are
      | VSS11   | VSS12     | VSS21 | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
      | unknown | ambiguous | free  | free  | free  | free  | free  | free  |

    # 2. Train 1 moves onto VSS21 (#3A) and leaves VSS12 (#10A), which starts shadow timer B.
    When train 1 is granted full supervision to the end of VSS33
    And 5 s pass
    And TTD20 reports occupied
    And 15 s pass
    And train 1 reports its front 300 m into VSS21 with integrity confirmed, speed 72 km/h
    Then the sections are
      | VSS11   | VSS12   | VSS21     | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
      | unknown | unknown | ambiguous | free  | free  | free  | free  | free  |

    # 3. Timer B runs out. Train 1 reaches VSS22 (#3A, #10A), and train 2 starts after it.
    When 50 s pass
    And train 1 reports its front 300 m into VSS22 with integrity confirmed
    And train 2 is unseen 900 m into VSS12
    Then the sections are
      | VSS11   | VSS12   | VSS21   | VSS22     | VSS23 | VSS31 | VSS32 | VSS33 |
      | unknown | unknown | unknown | ambiguous | free  | free  | free  | free  |

    # 4. Train 1 reaches VSS23 (#3A, #10A). Train 2 clears TTD10 (#4A).
    When 50 s pass
    And train 1 reports its front 300 m into VSS23 with integrity confirmed
    And train 2 is unseen 900 m into VSS21
    And TTD10 reports free
    Then the sections are
      | VSS11 | VSS12 | VSS21   | VSS22   | VSS23     | VSS31 | VSS32 | VSS33 |
      | free  | free  | unknown | unknown | ambiguous | free  | free  | free  |

    # 5. Train 1 enters VSS31, but its report is lost. The section lies in its own authority and stays free.
    When 35 s pass
    And TTD30 reports occupied
    And 15 s pass
    And train 1 is unseen 300 m into VSS31
    And train 2 is unseen 900 m into VSS22
    Then the sections are
      | VSS11 | VSS12 | VSS21   | VSS22   | VSS23     | VSS31 | VSS32 | VSS33 |
      | free  | free  | unknown | unknown | ambiguous | free  | free  | free  |

    # 6. Train 1 is heard on VSS31 and VSS32 (#3A). It has left VSS23 (#10A) too long ago for timer B.
    When 40 s pass
    And train 1 reports its front 100 m into VSS32 with integrity confirmed
    And train 2 is unseen 700 m into VSS23
    Then the sections are
      | VSS11 | VSS12 | VSS21   | VSS22   | VSS23   | VSS31     | VSS32     | VSS33 |
      | free  | free  | unknown | unknown | unknown | ambiguous | ambiguous | free  |

    # 7. Train 1 leaves VSS31 (#10A). Train 2 enters it and clears TTD20 (#4A).
    When 25 s pass
    And train 1 reports its front 600 m into VSS32 with integrity confirmed
    And train 2 is unseen 200 m into VSS31
    And TTD20 reports free
    Then the sections are
      | VSS11 | VSS12 | VSS21 | VSS22 | VSS23 | VSS31   | VSS32     | VSS33 |
      | free  | free  | free  | free  | free  | unknown | ambiguous | free  |

    # 8. Both roll on, and train 2 stays protected.
    When 10 s pass
    And train 1 reports its front 800 m into VSS32 with integrity confirmed
    And train 2 is unseen 400 m into VSS31
    Then the sections are
      | VSS11 | VSS12 | VSS21 | VSS22 | VSS23 | VSS31   | VSS32     | VSS33 |
      | free  | free  | free  | free  | free  | unknown | ambiguous | free  |
