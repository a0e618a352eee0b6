@req:VSS-A2
Feature: Operational scenario 2, splitting
  Two units of 200 m report as train 1. They part, and unit 2 stays behind with no connection.

  Scenario: The front unit is ambiguous until it passes the shadow train check
    Given the layout "three-ttd-line"
    And the mute timer is 2 min
    And the integrity loss propagation timer is 130 s

    # 1. The coupled units stand on VSS12.
    Given the VSS logic starts with
      | VSS11 | VSS12            | VSS21 | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
      | free  | occupied         | free  | free  | free  | free  | free  | free  |
      |       | train 1 of 400 m |       |       |       |       |       |       |
    And train 1 is granted full supervision to the end of VSS12
    Then the sections are
      | VSS11 | VSS12    | VSS21 | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
      | free  | occupied | free  | free  | free  | free  | free  | free  |

    # 2. Train 1 reports its shorter length (#8A). The integrity loss propagation timer starts.
    When train 2 is unseen 700 m into VSS12
    And train 1 reports its front 900 m into VSS12 with integrity confirmed, length 200 m
    Then the sections are
      | VSS11 | VSS12     | VSS21 | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
      | free  | ambiguous | free  | free  | free  | free  | free  | free  |

    # 3. It moves onto VSS21 (#3A) and leaves VSS12 (#10A).
    When train 1 is granted full supervision to the end of VSS33
    And 5 s pass
    And TTD20 reports occupied
    And 15 s pass
    And train 1 reports its front 300 m into VSS21 with integrity confirmed, speed 72 km/h
    Then the sections are
      | VSS11 | VSS12   | VSS21     | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
      | free  | unknown | ambiguous | free  | free  | free  | free  | free  |

    # 4. It reaches VSS22 (#3A, #10A).
    When 50 s pass
    And train 1 reports its front 300 m into VSS22 with integrity confirmed
    Then the sections are
      | VSS11 | VSS12   | VSS21   | VSS22     | VSS23 | VSS31 | VSS32 | VSS33 |
      | free  | unknown | unknown | ambiguous | free  | free  | free  | free  |

    # 5. It reaches VSS23 (#3A, #10A). Then the timer runs out: unit 2 may have rolled back to VSS11 (#1E).
    When 50 s pass
    And train 1 reports its front 300 m into VSS23 with integrity confirmed
    And 10 s pass
    Then the sections are
      | VSS11   | VSS12   | VSS21   | VSS22   | VSS23     | VSS31 | VSS32 | VSS33 |
      | unknown | unknown | unknown | unknown | ambiguous | free  | free  | free  |

    # 6. Its front enters VSS31 (#3A).
    When 25 s pass
    And TTD30 reports occupied
    And 5 s pass
    And train 1 reports its front 100 m into VSS31 with integrity confirmed
    Then the sections are
      | VSS11   | VSS12   | VSS21   | VSS22   | VSS23     | VSS31     | VSS32 | VSS33 |
      | unknown | unknown | unknown | unknown | ambiguous | ambiguous | free  | free  |

    # 7. TTD20 clears (#4A, #9A), which starts shadow timer A.
    When 7 s pass
    And TTD20 reports free
    Then the sections are
      | VSS11   | VSS12   | VSS21 | VSS22 | VSS23 | VSS31     | VSS32 | VSS33 |
      | unknown | unknown | free  | free  | free  | ambiguous | free  | free  |

    # 8. The next report comes in time, with the rear 100 m from the border: nothing has followed (#11A).
    When 3 s pass
    And train 1 reports its front 300 m into VSS31 with integrity confirmed
    And train 2 is unseen 700 m into VSS12
    Then the sections are
      | VSS11   | VSS12   | VSS21 | VSS22 | VSS23 | VSS31    | VSS32 | VSS33 |
      | unknown | unknown | free  | free  | free  | occupied | free  | free  |
