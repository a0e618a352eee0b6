@req:VSS-A6
Feature: Operational scenario 6, connection lost and reconnect
  A train at 36 km/h is silent for so long that another could have followed it.

  Scenario: A train that reconnects with no free section behind it is ambiguous
    Given the layout "three-ttd-line"
    And the mute timer is 2 min
    And the disconnect propagation timer is 140 s

    # 1. The train is on VSS12.
    Given the VSS logic starts with
      | VSS11 | VSS12    | VSS21 | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
      | free  | occupied | free  | free  | free  | free  | free  | free  |
      |       | train 1  |       |       |       |       |       |       |
    And train 1 is granted full supervision to the end of VSS22
    And train 1 is unseen 500 m into VSS12
    Then the sections are
      | VSS11 | VSS12    | VSS21 | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
      | free  | occupied | free  | free  | free  | free  | free  | free  |

    # 2. Its radio link fails. The trackside cannot tell yet.
    When 10 s pass
    Then the sections are
      | VSS11 | VSS12    | VSS21 | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
      | free  | occupied | free  | free  | free  | free  | free  | free  |

    # 3. The mute timer runs out (#7A), which starts the disconnect propagation timer of VSS12.
    When 110 s pass
    And train 1 is unseen 900 m into VSS12
    Then the sections are
      | VSS11 | VSS12   | VSS21 | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
      | free  | unknown | free  | free  | free  | free  | free  | free  |

    # 4. It enters TTD20, where its authority turns unknown (#1B), and clears TTD10 (#4A).
    When 10 s pass
    And TTD20 reports occupied
    And 22 s pass
    And TTD10 reports free
    Then the sections are
      | VSS11 | VSS12 | VSS21   | VSS22   | VSS23 | VSS31 | VSS32 | VSS33 |
      | free  | free  | unknown | unknown | free  | free  | free  | free  |

    # 5. The timer of VSS12 runs out (#1D).
    When 108 s pass
    And train 1 is unseen 300 m into VSS22
    Then the sections are
      | VSS11 | VSS12 | VSS21   | VSS22   | VSS23   | VSS31 | VSS32 | VSS33 |
      | free  | free  | unknown | unknown | unknown | free  | free  | free  |

    # 6. It reconnects on VSS22 (#5A). VSS21 is ambiguous only until the rear has been moved (#10A).
    When 5 s pass
    And train 1 reports its front 350 m into VSS22 with integrity confirmed, speed 36 km/h
    Then the sections are
      | VSS11 | VSS12 | VSS21   | VSS22     | VSS23   | VSS31 | VSS32 | VSS33 |
      | free  | free  | unknown | ambiguous | unknown | free  | free  | free  |

    # 7. It moves to VSS23 on sight (#5A, #10A).
    When train 1 is granted on sight to the end of VSS33
    And 95 s pass
    And train 1 reports its front 300 m into VSS23 with integrity confirmed
    Then the sections are
      | VSS11 | VSS12 | VSS21   | VSS22   | VSS23     | VSS31 | VSS32 | VSS33 |
      | free  | free  | unknown | unknown | ambiguous | free  | free  | free  |

    # 8. It enters VSS31 (#3A), clears TTD20 (#4A, #9A) and passes the shadow train check (#11A).
    When 72 s pass
    And train 1 reports its front 20 m into VSS31 with integrity confirmed
    And 1 s passes
    And TTD30 reports occupied
    And 19 s pass
    And TTD20 reports free
    And 3 s pass
    And train 1 reports its front 250 m into VSS31 with integrity confirmed
    Then the sections are
      | VSS11 | VSS12 | VSS21 | VSS22 | VSS23 | VSS31    | VSS32 | VSS33 |
      | free  | free  | free  | free  | free  | occupied | free  | free  |
