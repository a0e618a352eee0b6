@req:RBC-own-block
Feature: The train's own block

  Background:
    Given the layout "three-ttd-line"
    And the RBC works from VSS states
    And the RBC is told that VSS21 is free
    And the RBC is told that train A starts its mission

  Scenario: The first authority waits for the driver's confirmation
    Given the RBC is told that VSS12 is ambiguous
    When the RBC is told that train A of 200 m is 500 m into VSS12
    Then the RBC grants train A nothing
    When the RBC is told that train A sees free track ahead
    Then the RBC grants train A full supervision to the end of VSS21

  Scenario Outline: A confirmation holds for the VSS that the train has certainly reached
    When the RBC is told that train A of 200 m is <front> into VSS12 give or take 20 m
    And the RBC is told that train A sees free track ahead
    Then the RBC grants train A full supervision to the end of <last>

    Examples:
      | front  | last  |
      | 20 m   | VSS11 |
      | 20.1 m | VSS21 |

  Rule: Under full supervision

    Background:
      Given the RBC is told that train A of 200 m is 500 m into VSS12
      And the RBC is told that train A sees free track ahead
      And the RBC grants train A full supervision to the end of VSS21

    Scenario: A VSS is the train's own once its max safe front is in it
      Given the RBC is told that VSS21 is occupied
      And the RBC is told that VSS22 is free
      When the RBC is told that train A of 200 m is 980 m into VSS12 give or take 20 m
      Then the RBC grants train A nothing
      When the RBC is told that train A of 200 m is 980.1 m into VSS12 give or take 20 m
      Then the RBC grants train A full supervision to the end of VSS22

    Scenario: Doubt about the position does not make the VSS beyond the authority the train's own
      Given the RBC is told that VSS23 is free
      When the RBC is told that train A of 200 m is 990 m into VSS21 give or take 20 m
      Then the RBC grants train A nothing

    Scenario: A train that stands exactly at the end of its authority is still inside it
      Given the RBC is told that train A of 200 m is 1000 m into VSS21
      When the RBC is told that VSS22 is free
      Then the RBC grants train A full supervision to the end of VSS22

    Scenario: A train that has overrun its authority needs a new confirmation
      Given the RBC is told that VSS23 is free
      When the RBC is told that train A of 200 m is 1 m into VSS22
      Then the RBC grants train A nothing
      When the RBC is told that train A sees free track ahead
      Then the RBC grants train A full supervision to the end of VSS23
