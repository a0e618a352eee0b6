@req:VSS-A7
Feature: Operational scenario 7, connection lost and reconnect with release of VSS
  A train at 72 km/h reconnects while a free section behind it shows that nothing has followed.

  Scenario: A train that reconnects in time gets its sections back
    Given the layout "three-ttd-line"
    And the mute timer is 1 min

    # 1. The train is on VSS21.
    Given the VSS logic starts with
      | VSS11 | VSS12 | VSS21    | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
      | free  | free  | occupied | free  | free  | free  | free  | free  |
      |       |       | train 1  |       |       |       |       |       |
    And train 1 is granted full supervision to the end of VSS32
    And train 1 is unseen 500 m into VSS21
    Then the sections are
      | VSS11 | VSS12 | VSS21    | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
      | free  | free  | occupied | free  | free  | free  | free  | free  |

    # 2. It reaches VSS22 (#2A, #6A).
    When 40 s pass
    And train 1 reports its front 300 m into VSS22 with integrity confirmed, speed 72 km/h
    Then the sections are
      | VSS11 | VSS12 | VSS21 | VSS22    | VSS23 | VSS31 | VSS32 | VSS33 |
      | free  | free  | free  | occupied | free  | free  | free  | free  |

    # 3. Its radio link fails.
    When 10 s pass
    Then the sections are
      | VSS11 | VSS12 | VSS21 | VSS22    | VSS23 | VSS31 | VSS32 | VSS33 |
      | free  | free  | free  | occupied | free  | free  | free  | free  |

    # 4. The mute timer runs out, for its location (#7A) and its authority on TTD20 (#1B).
    When 50 s pass
    And train 1 is unseen 500 m into VSS23
    Then the sections are
      | VSS11 | VSS12 | VSS21 | VSS22   | VSS23   | VSS31 | VSS32 | VSS33 |
      | free  | free  | free  | unknown | unknown | free  | free  | free  |

    # 5. It enters TTD30, where its authority turns unknown too (#1B).
    When 25 s pass
    And TTD30 reports occupied
    Then the sections are
      | VSS11 | VSS12 | VSS21 | VSS22   | VSS23   | VSS31   | VSS32   | VSS33 |
      | free  | free  | free  | unknown | unknown | unknown | unknown | free  |

    # 6. It reconnects (#12A), which frees the track ahead of it (#4B) and behind it (#6A).
    When 5 s pass
    And train 1 reports its front 100 m into VSS31 with integrity confirmed
    Then the sections are
      | VSS11 | VSS12 | VSS21 | VSS22 | VSS23    | VSS31    | VSS32 | VSS33 |
      | free  | free  | free  | free  | occupied | occupied | free  | free  |

    # 7. It clears TTD20 (#6A).
    When 7 s pass
    And TTD20 reports free
    And 3 s pass
    And train 1 reports its front 300 m into VSS31 with integrity confirmed
    Then the sections are
      | VSS11 | VSS12 | VSS21 | VSS22 | VSS23 | VSS31    | VSS32 | VSS33 |
      | free  | free  | free  | free  | free  | occupied | free  | free  |

    # 8. It reaches VSS32 (#2A, #6A).
    When 50 s pass
    And train 1 reports its front 300 m into VSS32 with integrity confirmed
    Then the sections are
      | VSS11 | VSS12 | VSS21 | VSS22 | VSS23 | VSS31 | VSS32    | VSS33 |
      | free  | free  | free  | free  | free  | free  | occupied | free  |
