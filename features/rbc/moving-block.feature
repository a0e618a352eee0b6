@req:RBC-moving-block
Feature: Moving block
  The RBC knows TTDs only: up to 2000 m, 5000 m and 8000 m. The checks use the ends of VSSs as marks, one each 1000 m.

  Background:
    Given the layout "three-ttd-line"

  Scenario Outline: A follower is led through two occupied TTDs, heading <heading>
    Given the RBC works with moving block
    And the RBC is told that train A starts its mission
    And the RBC is told that train A of 200 m is at <first>
    And the RBC is told that train A of 200 m is at <second>
    When the RBC is told that train B of 200 m is ready at <start>
    Then the RBC grants train B full supervision to the end of <one>
    When the RBC is told that train A of 200 m is at <third>
    Then the RBC grants train B full supervision to the end of <two>
    When the RBC is told that train A of 200 m is at <fourth>
    Then the RBC grants train B nothing
    When the RBC is told that train B of 200 m is at <inside>
    Then the RBC grants train B full supervision to the end of <three>

    Examples:
      | heading | first              | second             | third              | fourth            | start              | inside             | one   | two   | three |
      | up      | 2100 m             | 3200 m             | 4200 m             | 6200 m            | 500 m              | 2500 m             | VSS21 | VSS22 | VSS31 |
      | down    | 4900 m facing down | 3800 m facing down | 2800 m facing down | 800 m facing down | 7500 m facing down | 4500 m facing down | VSS23 | VSS22 | VSS12 |

  Scenario Outline: The train ahead was first seen with its rear at <rear>
    Given the RBC works with moving block
    And the RBC is told that train A starts its mission
    And the RBC is told that train A of 200 m is at <first>
    And the RBC is told that train A of 200 m is at 4200 m
    When the RBC is told that train B of 200 m is ready at 500 m
    Then the RBC grants train B full supervision to the end of <end>

    Examples:
      | rear   | first  | end   |
      | 2000 m | 2200 m | VSS22 |
      | 2001 m | 2201 m | VSS12 |

  Scenario: Of two trains ahead the nearer counts
    Given the RBC works with moving block
    And the RBC is told that train C starts its mission
    And the RBC is told that train C of 200 m is at 2100 m
    And the RBC is told that train C of 200 m is at 4700 m
    And the RBC is told that train A starts its mission
    And the RBC is told that train A of 200 m is at 2100 m
    And the RBC is told that train A of 200 m is at 3200 m
    When the RBC is told that train B of 200 m is ready at 500 m
    Then the RBC grants train B full supervision to the end of VSS21

  Scenario: A train gets no first authority with another ahead in its own TTD
    Given the RBC works with moving block
    And the RBC is told that train A starts its mission
    And the RBC is told that train A of 200 m is at 1500 m
    When the RBC is told that train B of 200 m is ready at 500 m
    Then the RBC grants train B nothing

  Scenario: Free TTDs are granted whole, as they come within reach
    Given the RBC's reach is 1 km
    And the RBC works with moving block
    And the RBC is told that all sections are free
    When the RBC is told that train B of 200 m is ready at 1000 m
    Then the RBC grants train B full supervision to the end of TTD10
    When the RBC is told that train B of 200 m is at 1001 m
    Then the RBC grants train B full supervision to the end of TTD20

  @req:RBC-shunting-protected
  Scenario: Nobody follows a train into a TTD in which it shunts
    Given the RBC works with moving block
    And the on-board's train is "reference"
    And the on-board starts in level 3 and mode SR at 2100 m
    And the train reports that it is complete
    And the on-board is linked to the RBC as train A
    And the odometer reports 0 km/h at 3200 m
    And 5 s pass
    And the RBC is ordered to let train A shunt from 2500 m to 3500 m
    When the driver selects "shunting"
    And the RBC is told that train B of 200 m is ready at 500 m
    Then the RBC grants train B full supervision to the end of TTD10
