@req:VSS-PRIORITY
Feature: Priorities between transitions
  Where two transitions hold at once, the one that fired shows which has priority. Some pairs meet only in a starting
  state that the logic itself would never leave standing.

  Background:
    Given the layout "three-ttd-line"

  Scenario: #1 comes before #2
    Given the VSS logic starts with
      | VSS11    | VSS12    |
      | occupied | occupied |
      | train A  | train B  |
    And train A is granted on sight to the end of VSS21
    And 20 s pass
    And train B reports its front 50 m into VSS21 with integrity confirmed
    And 10 s pass
    When TTD20 reports occupied
    Then VSS21 became unknown by #1B
    And VSS21 became occupied by #12B

  Scenario: #1 comes before #3
    Given the VSS logic starts with
      | VSS11    | VSS12     |
      | occupied | ambiguous |
      | train A  | train B   |
    And train A is granted on sight to the end of VSS21
    And 20 s pass
    And train B reports its front 50 m into VSS21 with integrity confirmed
    And 10 s pass
    When TTD20 reports occupied
    Then VSS21 became unknown by #1B
    And VSS21 became ambiguous by #5A

  Scenario: #2 comes before #3
    Given the VSS logic starts with
      | VSS21    |
      | occupied |
      | train A  |
    When train A reports its front 100 m into VSS22 with integrity confirmed
    Then VSS22 is occupied

  Scenario: #4 comes before #5 and #12
    Given the VSS logic starts with
      | VSS12   | VSS21    |
      | unknown | occupied |
      | train A | train A  |
    When TTD10 reports free
    Then VSS12 became free by #4A

  Scenario: #4B frees the track ahead where #12A and #5A take the track under the train
    Given the VSS logic starts with
      | VSS21    |
      | occupied |
      | train A  |
    And train A is granted full supervision to the end of VSS23
    And 30 s pass
    When train A reports its front 500 m into VSS22 with integrity confirmed
    Then VSS23 became free by #4B
    And VSS22 became ambiguous by #5A

  Scenario: #12A comes before #5
    Given the VSS logic starts with
      | VSS22    |
      | occupied |
      | train A  |
    And train A is granted full supervision to the end of VSS22
    And 30 s pass
    When train A reports its front 500 m into VSS22 with integrity confirmed
    Then VSS22 is occupied

  Scenario: #12B comes before #5
    Given the VSS logic starts with
      | VSS21    | VSS22   |
      | occupied | unknown |
      | train A  |         |
    When train A reports its front 100 m into VSS22 with integrity confirmed
    Then VSS22 is occupied

  Scenario: #7 comes before #6
    Given the VSS logic starts with
      | VSS21    |
      | occupied |
      | train A  |
    When train A reports end of mission
    Then VSS21 is unknown

  Scenario: #7 comes before #8
    Given the VSS logic starts with
      | VSS21            | VSS22            |
      | occupied         | occupied         |
      | train A, train B | train B, train C |
    When train A reports end of mission
    Then VSS21 became unknown by #7A
    And VSS21 became ambiguous by #5A

  Scenario: #6 comes before #8
    Given the VSS logic starts with
      | VSS12            | VSS21            |
      | occupied         | occupied         |
      | train A, train B | train A, train B |
    When TTD10 reports free
    Then VSS12 became free by #6A

  Scenario: #9 comes before #10
    Given the VSS logic starts with
      | VSS12     | VSS23   |
      | ambiguous | unknown |
      | train A   |         |
    When TTD10 reports free
    Then VSS12 became free by #9A

  Scenario: #9 comes before #11
    A propagation timer makes VSS21 ambiguous again while shadow timer B still runs, so #11B holds as its TTD clears.

    Given the disconnect propagation timer is 5 s
    And the VSS logic starts with
      | VSS12            | VSS21     |
      | ambiguous        | ambiguous |
      | train A, train B | train A   |
    And train B reports end of mission
    And train A reports its front 200 m into VSS21 with integrity confirmed, speed 72 km/h
    And TTD10 reports free
    And 5 s pass
    Then VSS21 became occupied by #11B
    And VSS21 became ambiguous by #8B
    When TTD20 reports free
    Then VSS21 became free by #9A
