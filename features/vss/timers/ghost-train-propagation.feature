@req:VSS-GHOST
Feature: The ghost train propagation timer

  Background:
    Given the layout "three-ttd-line"
    And the mute timer is 1 h

  Scenario: It starts when nothing explains that a TTD turns occupied
    Given the ghost train propagation timer is 2 min
    And the VSS logic starts with
      | VSS33   |
      | unknown |
    When TTD20 reports occupied
    And 119.999 s pass
    Then VSS31 is free
    When 1 ms passes
    Then VSS31 is unknown

  Scenario: It does not start under full supervision
    Given the VSS logic starts with
      | VSS12    | VSS33   |
      | occupied | unknown |
      | train A  |         |
    And train A is granted full supervision to the end of VSS21
    When TTD20 reports occupied
    And 3 min pass
    Then VSS31 is free

  Scenario: It does not start for a located train
    Given the VSS logic starts with
      | VSS12    | VSS33   |
      | occupied | unknown |
      | train A  |         |
    And train A reports its front 10 m into VSS21 with integrity confirmed
    When TTD20 reports occupied
    And 3 min pass
    Then VSS31 is free

  Scenario: It expires at once when the TTD clears
    Given the VSS logic starts with
      | VSS33   |
      | unknown |
    And TTD20 reports occupied
    And 10 s pass
    When TTD20 reports free
    Then the sections are
      | VSS21 | VSS22 | VSS23 | VSS31   | VSS32   | VSS33   |
      | free  | free  | free  | unknown | unknown | unknown |

  Scenario: A TTD that clears with no timer running spreads nothing
    Given the VSS logic starts with
      | VSS21   | VSS33   |
      | unknown | unknown |
    When TTD20 reports free
    Then the sections are
      | VSS21 | VSS22 | VSS23 | VSS31 | VSS32 | VSS33   |
      | free  | free  | free  | free  | free  | unknown |

  Scenario: The ghost's connecting does not stop it
    Given the VSS logic starts with
      | VSS33   |
      | unknown |
    And TTD20 reports occupied
    When train A reports its front 500 m into VSS21 with integrity confirmed
    And 3 min pass
    Then VSS31 is unknown

  Scenario: An expiry counts once
    Given the VSS logic starts with
      | VSS23    |
      | occupied |
      | train A  |
    And train A is granted full supervision to the end of VSS33
    And TTD10 reports occupied
    And 3 min pass
    And TTD30 reports occupied
    And TTD20 reports free
    When TTD10 reports free
    Then the sections are
      | VSS11 | VSS12 | VSS21 | VSS22 | VSS23 | VSS31     | VSS32 | VSS33 |
      | free  | free  | free  | free  | free  | ambiguous | free  | free  |

  Scenario: A TTD may have a value of its own
    Given the ghost train propagation timer of TTD20 is 10 s
    And the VSS logic starts with
      | VSS33   |
      | unknown |
    When TTD20 reports occupied
    And 10 s pass
    Then VSS31 is unknown
