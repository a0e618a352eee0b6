@req:VSS-A1
Feature: Operational scenario 1, normal running
  An integer train runs along the line at 72 km/h. Not every report confirms its integrity.

  Scenario: An integer train releases the track behind it
    Given the layout "three-ttd-line"
    And the mute timer is 2 min
    And the wait integrity timer is 5 min

    # 1. The train is on VSS11.
    Given the VSS logic starts with
      | VSS11    | VSS12 | VSS21 | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
      | occupied | free  | free  | free  | free  | free  | free  | free  |
      | train 1  |       |       |       |       |       |       |       |
    And train 1 is granted full supervision to the end of VSS33
    And train 1 is unseen 500 m into VSS11
    Then the sections are
      | VSS11    | VSS12 | VSS21 | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
      | occupied | free  | free  | free  | free  | free  | free  | free  |

    # 2. It reaches VSS12 (#2A). With no integrity information, its rear stays on VSS11.
    When 40 s pass
    And train 1 reports its front 300 m into VSS12 with no integrity information, speed 72 km/h
    Then the sections are
      | VSS11    | VSS12    | VSS21 | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
      | occupied | occupied | free  | free  | free  | free  | free  | free  |

    # 3. It confirms its integrity, which releases VSS11 (#6A).
    When 10 s pass
    And train 1 reports its front 500 m into VSS12 with integrity confirmed
    Then the sections are
      | VSS11 | VSS12    | VSS21 | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
      | free  | occupied | free  | free  | free  | free  | free  | free  |

    # 4. It enters VSS21 (#2A) without confirming. The clearing of TTD10 releases VSS12 (#6A).
    When 25 s pass
    And TTD20 reports occupied
    And 15 s pass
    And train 1 reports its front 300 m into VSS21 with no integrity information
    And TTD10 reports free
    Then the sections are
      | VSS11 | VSS12 | VSS21    | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
      | free  | free  | occupied | free  | free  | free  | free  | free  |

    # 5. It confirms its integrity, and nothing changes.
    When 10 s pass
    And train 1 reports its front 500 m into VSS21 with integrity confirmed
    Then the sections are
      | VSS11 | VSS12 | VSS21    | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
      | free  | free  | occupied | free  | free  | free  | free  | free  |

    # 6. It reaches VSS22 (#2A), again without confirming.
    When 40 s pass
    And train 1 reports its front 300 m into VSS22 with no integrity information
    Then the sections are
      | VSS11 | VSS12 | VSS21    | VSS22    | VSS23 | VSS31 | VSS32 | VSS33 |
      | free  | free  | occupied | occupied | free  | free  | free  | free  |

    # 7. It reaches VSS23 (#2A) and confirms, which releases two sections at once (#6A).
    When 50 s pass
    And train 1 reports its front 300 m into VSS23 with integrity confirmed
    Then the sections are
      | VSS11 | VSS12 | VSS21 | VSS22 | VSS23    | VSS31 | VSS32 | VSS33 |
      | free  | free  | free  | free  | occupied | free  | free  | free  |

    # 8. It enters VSS31 (#2A) and releases VSS23 (#6A).
    When 35 s pass
    And TTD30 reports occupied
    And 15 s pass
    And train 1 reports its front 300 m into VSS31 with integrity confirmed
    And TTD20 reports free
    Then the sections are
      | VSS11 | VSS12 | VSS21 | VSS22 | VSS23 | VSS31    | VSS32 | VSS33 |
      | free  | free  | free  | free  | free  | occupied | free  | free  |
