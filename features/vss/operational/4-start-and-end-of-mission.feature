@req:VSS-A4
Feature: Operational scenario 4, start and end of mission
  A parked train opens a session, runs to VSS22 and closes the session there.

  Scenario: A train is ambiguous after its start of mission, and unknown after its end
    Given the layout "three-ttd-line"
    And the mute timer is 2 min
    And the disconnect propagation timer is 5 min

    # 1. The train is parked on VSS11 with no session.
    Given the VSS logic starts with
      | VSS11   | VSS12   | VSS21 | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
      | unknown | unknown | free  | free  | free  | free  | free  | free  |
    And train 1 is unseen 500 m into VSS11
    Then the sections are
      | VSS11   | VSS12   | VSS21 | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
      | unknown | unknown | free  | free  | free  | free  | free  | free  |

    # 2. It starts its mission (#5A).
    When train 1 reports start of mission
    And train 1 reports its front 500 m into VSS11 with integrity confirmed
    Then the sections are
      | VSS11     | VSS12   | VSS21 | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
      | ambiguous | unknown | free  | free  | free  | free  | free  | free  |

    # 3. It moves to VSS12 (#5A, #10A).
    When train 1 is granted full supervision to the end of VSS22
    And 40 s pass
    And train 1 reports its front 300 m into VSS12 with integrity confirmed, speed 72 km/h
    Then the sections are
      | VSS11   | VSS12     | VSS21 | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
      | unknown | ambiguous | free  | free  | free  | free  | free  | free  |

    # 4. It enters VSS21 (#3A), clears TTD10 (#4A, #9A) and passes the shadow train check (#11A).
    When 35 s pass
    And TTD20 reports occupied
    And 5 s pass
    And train 1 reports its front 100 m into VSS21 with integrity confirmed
    And 7 s pass
    And TTD10 reports free
    And 3 s pass
    And train 1 reports its front 300 m into VSS21 with integrity confirmed
    Then the sections are
      | VSS11 | VSS12 | VSS21    | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
      | free  | free  | occupied | free  | free  | free  | free  | free  |

    # 5. It stops on VSS22 (#2A, #6A).
    When 1 min passes
    And train 1 reports its front 300 m into VSS22 with integrity confirmed, speed 0 km/h
    Then the sections are
      | VSS11 | VSS12 | VSS21 | VSS22    | VSS23 | VSS31 | VSS32 | VSS33 |
      | free  | free  | free  | occupied | free  | free  | free  | free  |

    # 6. The driver ends the mission. The trackside has not heard of it yet.
    When 5 s pass
    Then the sections are
      | VSS11 | VSS12 | VSS21 | VSS22    | VSS23 | VSS31 | VSS32 | VSS33 |
      | free  | free  | free  | occupied | free  | free  | free  | free  |

    # 7. The session ends (#7A), which starts the disconnect propagation timer.
    When train 1 reports end of mission
    Then the sections are
      | VSS11 | VSS12 | VSS21 | VSS22   | VSS23 | VSS31 | VSS32 | VSS33 |
      | free  | free  | free  | unknown | free  | free  | free  | free  |

    # 8. The timer runs out: the train may have moved either way within TTD20 (#1C).
    When 5 min pass
    And train 1 is unseen 300 m into VSS22
    Then the sections are
      | VSS11 | VSS12 | VSS21   | VSS22   | VSS23   | VSS31 | VSS32 | VSS33 |
      | free  | free  | unknown | unknown | unknown | free  | free  | free  |
