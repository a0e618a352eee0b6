@req:VSS-WITHOUT-TTD
Feature: VSS states without TTD states
  With no train detection, nothing but a sweeping train frees a section, and no ghost is seen.

  Background:
    Given the layout "three-ttd-line"
    And the VSS settings "without-ttd"

  Scenario: Reports alone carry a train over a TTD border
    Given the VSS logic starts with
      | VSS12    |
      | occupied |
      | train A  |
    When train A reports its front 300 m into VSS21 with integrity confirmed
    Then the sections are
      | VSS11 | VSS12 | VSS21    | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
      | free  | free  | occupied | free  | free  | free  | free  | free  |

  Scenario: A TTD that clears frees nothing
    Given the VSS logic starts up
    When TTD20 reports free
    Then the sections are
      | VSS11   | VSS12   | VSS21   | VSS22   | VSS23   | VSS31   | VSS32   | VSS33   |
      | unknown | unknown | unknown | unknown | unknown | unknown | unknown | unknown |

  Scenario: A TTD that turns occupied shows no ghost
    Given the VSS logic starts with
      | VSS11 | VSS12 | VSS21 | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
      | free  | free  | free  | free  | free  | free  | free  | free  |
    When TTD20 reports occupied
    Then the sections are
      | VSS11 | VSS12 | VSS21 | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
      | free  | free  | free  | free  | free  | free  | free  | free  |

  Scenario: An integer train sweeps
    Given the VSS logic starts with
      | VSS11    | VSS12   | VSS21   | VSS22   | VSS23   | VSS31   | VSS32   | VSS33   |
      | occupied | unknown | unknown | unknown | unknown | unknown | unknown | unknown |
      | train A  |         |         |         |         |         |         |         |
    When train A reports its front 300 m into VSS22 with integrity confirmed
    Then the sections are
      | VSS11 | VSS12 | VSS21 | VSS22    | VSS23   | VSS31   | VSS32   | VSS33   |
      | free  | free  | free  | occupied | unknown | unknown | unknown | unknown |

  Scenario: No free TTD bounds the authority of a mute train, or the propagation from it
    Given the VSS logic starts with
      | VSS21    |
      | occupied |
      | train A  |
    And train A is granted full supervision to the end of VSS31
    When 30 s pass
    Then the sections are
      | VSS11 | VSS12 | VSS21   | VSS22   | VSS23   | VSS31   | VSS32 | VSS33 |
      | free  | free  | unknown | unknown | unknown | unknown | free  | free  |
    When 5 min pass
    Then the sections are
      | VSS11   | VSS12   | VSS21   | VSS22   | VSS23   | VSS31   | VSS32   | VSS33   |
      | unknown | unknown | unknown | unknown | unknown | unknown | unknown | unknown |
