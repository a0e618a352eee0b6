@req:VSS-A9
Feature: Operational scenario 9, ghost train
  Train 2 enters the line unannounced, behind train 1. Shadow timer A is long here, because train 1 is a whole
  section past the border when it reports: 30 s at 144 km/h allow 1200 m.

  Scenario: A ghost makes the train ahead ambiguous, and then connects
    Given the layout "three-ttd-line"
    And the mute timer is 5 min
    And the ghost train propagation timer is 3 min
    And the shadow A timer is 30 s

    # 1. Train 1 stands on VSS23.
    Given the VSS logic starts with
      | VSS11 | VSS12 | VSS21 | VSS22 | VSS23    | VSS31 | VSS32 | VSS33 |
      | free  | free  | free  | free  | occupied | free  | free  | free  |
      |       |       |       |       | train 1  |       |       |       |
    And train 1 is granted full supervision to 1000 m beyond VSS33
    And train 1 is unseen 300 m into VSS23
    Then the sections are
      | VSS11 | VSS12 | VSS21 | VSS22 | VSS23    | VSS31 | VSS32 | VSS33 |
      | free  | free  | free  | free  | occupied | free  | free  | free  |

    # 2. Train 2 enters TTD10 (#1A), which starts the ghost train propagation timer.
    When train 2 is unseen 10 m into VSS11
    And TTD10 reports occupied
    Then the sections are
      | VSS11   | VSS12   | VSS21 | VSS22 | VSS23    | VSS31 | VSS32 | VSS33 |
      | unknown | unknown | free  | free  | occupied | free  | free  | free  |

    # 3. The timer runs out. The ghost may be anywhere up to train 1 (#1F), or on its section (#8B).
    When 3 min pass
    And train 1 is unseen 300 m into VSS23
    Then the sections are
      | VSS11   | VSS12   | VSS21   | VSS22   | VSS23     | VSS31 | VSS32 | VSS33 |
      | unknown | unknown | unknown | unknown | ambiguous | free  | free  | free  |

    # 4. The front of train 1 enters VSS31 (#3A).
    When 35 s pass
    And TTD30 reports occupied
    And 2 s pass
    And train 1 reports its front 80 m into VSS31 with integrity confirmed, speed 144 km/h
    And train 2 is unseen 700 m into VSS12
    Then the sections are
      | VSS11   | VSS12   | VSS21   | VSS22   | VSS23     | VSS31     | VSS32 | VSS33 |
      | unknown | unknown | unknown | unknown | ambiguous | ambiguous | free  | free  |

    # 5. TTD20 clears (#4A, #9A), which starts shadow timer A. Train 1 runs on to VSS32.
    When 5 s pass
    And TTD20 reports free
    And 25 s pass
    And train 1 is unseen 280 m into VSS32
    Then the sections are
      | VSS11   | VSS12   | VSS21 | VSS22 | VSS23 | VSS31     | VSS32 | VSS33 |
      | unknown | unknown | free  | free  | free  | ambiguous | free  | free  |

    # 6. Train 1 reports (#3A), passes the check (#11A) and releases VSS31 (#6A). Train 2 connects (#5A).
    When train 1 reports its front 280 m into VSS32 with integrity confirmed
    And train 2 reports start of mission
    And train 2 reports its front 900 m into VSS12 with integrity confirmed
    And train 2 is granted full supervision to the end of VSS31
    Then the sections are
      | VSS11   | VSS12     | VSS21 | VSS22 | VSS23 | VSS31 | VSS32    | VSS33 |
      | unknown | ambiguous | free  | free  | free  | free  | occupied | free  |

    # 7. Train 1 leaves (#6A). Train 2 enters VSS21 (#3A), clears TTD10 (#4A, #9A) and passes the check (#11A).
    When 48 s pass
    And train 1 is unseen 200 m beyond VSS33
    And TTD30 reports free
    And 10 s pass
    And TTD20 reports occupied
    And 5 s pass
    And train 2 reports its front 100 m into VSS21 with integrity confirmed, speed 72 km/h
    And 7 s pass
    And TTD10 reports free
    And 3 s pass
    And train 2 reports its front 300 m into VSS21 with integrity confirmed
    Then the sections are
      | VSS11 | VSS12 | VSS21    | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
      | free  | free  | occupied | free  | free  | free  | free  | free  |

    # 8. Train 2 reaches VSS22 (#2A) with its integrity lost (#8A), and leaves VSS21 (#10A).
    When 50 s pass
    And train 2 reports its front 300 m into VSS22 with integrity lost
    Then the sections are
      | VSS11 | VSS12 | VSS21   | VSS22     | VSS23 | VSS31 | VSS32 | VSS33 |
      | free  | free  | unknown | ambiguous | free  | free  | free  | free  |
