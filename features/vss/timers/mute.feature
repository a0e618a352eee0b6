@req:VSS-MUTE
Feature: The mute timer

  Background:
    Given the layout "three-ttd-line"

  Scenario: Each report restarts it
    Given the mute timer is 45 s
    And the VSS logic starts with
      | VSS21    |
      | occupied |
      | train A  |
    When 40 s pass
    And train A reports its front 500 m into VSS21 with no integrity information
    And 44.999 s pass
    Then VSS21 is occupied
    When 1 ms passes
    Then VSS21 is unknown

  Scenario: An authority does not restart it
    Given the VSS logic starts with
      | VSS21    |
      | occupied |
      | train A  |
    When 20 s pass
    And train A is granted full supervision to the end of VSS21
    And 10 s pass
    Then VSS21 is unknown

  Scenario: It stays expired until the train reports
    Given the VSS logic starts with
      | VSS23    |
      | occupied |
      | train A  |
    And train A is granted full supervision to the end of VSS31
    When 1 h passes
    And TTD30 reports occupied
    Then the sections are
      | VSS31   | VSS32 | VSS33 |
      | unknown | free  | free  |

  Scenario: It stops at the end of mission
    Given the VSS logic starts with
      | VSS23    |
      | occupied |
      | train A  |
    And train A reports end of mission
    And train A is granted full supervision to the end of VSS22
    When 1 min passes
    Then the sections are
      | VSS21 | VSS22 | VSS23   |
      | free  | free  | unknown |
