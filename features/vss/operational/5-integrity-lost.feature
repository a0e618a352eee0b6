@req:VSS-A5
Feature: Operational scenario 5, integrity lost
  The coupling between two units of 200 m breaks. Unit 2 stops on VSS12 with no connection.

  Scenario: The front unit is ambiguous until the TTD behind it clears in time
    Given the layout "three-ttd-line"
    And the mute timer is 3 min
    And the integrity loss propagation timer is 2 min

    # 1. The coupled units run on VSS12.
    Given the VSS logic starts with
      | VSS11 | VSS12            | VSS21 | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
      | free  | occupied         | free  | free  | free  | free  | free  | free  |
      |       | train 1 of 400 m |       |       |       |       |       |       |
    And train 1 is granted full supervision to the end of VSS33
    Then the sections are
      | VSS11 | VSS12    | VSS21 | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
      | free  | occupied | free  | free  | free  | free  | free  | free  |

    # 2. Train 1 reports the loss (#8A). The integrity loss propagation timer starts.
    When train 2 is unseen 700 m into VSS12
    And train 1 reports its front 900 m into VSS12 with integrity lost, speed 72 km/h
    Then the sections are
      | VSS11 | VSS12     | VSS21 | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
      | free  | ambiguous | free  | free  | free  | free  | free  | free  |

    # 3. It brakes to a stand on VSS21 (#3A), where even its old length is clear of VSS12 (#10A).
    When 5 s pass
    And TTD20 reports occupied
    And 45 s pass
    And train 1 reports its front 500 m into VSS21 with integrity lost, speed 0 km/h
    And train 2 is unseen 950 m into VSS12
    Then the sections are
      | VSS11 | VSS12   | VSS21     | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
      | free  | unknown | ambiguous | free  | free  | free  | free  | free  |

    # 4. The timer runs out (#1E). With its new length, train 1 moves to VSS22 (#3A, #10A).
    When 70 s pass
    And train 1 is unseen 500 m into VSS21
    And 50 s pass
    And train 1 reports its front 300 m into VSS22 with integrity confirmed, length 200 m, speed 72 km/h
    Then the sections are
      | VSS11   | VSS12   | VSS21   | VSS22     | VSS23 | VSS31 | VSS32 | VSS33 |
      | unknown | unknown | unknown | ambiguous | free  | free  | free  | free  |

    # 5. It reaches VSS23 (#3A, #10A). Its length is unchanged now, so it is integer again.
    When 50 s pass
    And train 1 reports its front 300 m into VSS23 with integrity confirmed
    Then the sections are
      | VSS11   | VSS12   | VSS21   | VSS22   | VSS23     | VSS31 | VSS32 | VSS33 |
      | unknown | unknown | unknown | unknown | ambiguous | free  | free  | free  |

    # 6. Its front enters VSS31 (#3A).
    When 35 s pass
    And TTD30 reports occupied
    And 5 s pass
    And train 1 reports its front 100 m into VSS31 with integrity confirmed
    Then the sections are
      | VSS11   | VSS12   | VSS21   | VSS22   | VSS23     | VSS31     | VSS32 | VSS33 |
      | unknown | unknown | unknown | unknown | ambiguous | ambiguous | free  | free  |

    # 7. It reports its rear 40 m clear of TTD20 (#10A). Shadow timer B starts with 8 s left.
    When 7 s pass
    And train 1 reports its front 240 m into VSS31 with integrity confirmed
    Then the sections are
      | VSS11   | VSS12   | VSS21   | VSS22   | VSS23   | VSS31     | VSS32 | VSS33 |
      | unknown | unknown | unknown | unknown | unknown | ambiguous | free  | free  |

    # 8. TTD20 clears (#4A) while the timer runs: nothing has followed (#11B).
    When 3 s pass
    And TTD20 reports free
    And train 2 is unseen 950 m into VSS12
    Then the sections are
      | VSS11   | VSS12   | VSS21 | VSS22 | VSS23 | VSS31    | VSS32 | VSS33 |
      | unknown | unknown | free  | free  | free  | occupied | free  | free  |
