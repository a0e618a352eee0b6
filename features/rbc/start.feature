@req:RBC-start
Feature: Where an authority begins

  Background:
    Given the layout "three-ttd-line"
    And the RBC works from VSS states

  Scenario: Full supervision begins at the rear, and an extension where the rear is by then
    When the RBC is told that train A of 200 m is ready 100 m into VSS12
    Then the last authority of train A begins 900 m into VSS11
    When the RBC is told that train A of 200 m is 600 m into VSS12 give or take 20 m
    And the RBC is told that VSS21 is free
    Then the last authority of train A begins 380 m into VSS12

  Scenario: On sight begins at the rear of a train that faces down
    Given the RBC is told that train A starts its mission
    And the RBC is told that train A of 300 m is at 3500 m facing down
    When the RBC is told that train A asks to go on sight
    Then the last authority of train A begins at 3800 m facing down
