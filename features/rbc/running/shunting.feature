@req:RBC-shunting-protected
Feature: The RBC protects a shunting stretch

  Background:
    Given the layout "three-ttd-line"
    And the RBC works from VSS states
    And the RBC is told that all sections are free
    And the on-board's train is "reference"
    And the on-board starts in level 2 and mode SR at 3500 m
    And the on-board is linked to the RBC as train A
    And the RBC is ordered to let train A shunt from 2500 m to 4500 m

  Scenario Outline: A train from <side> is kept out of its sections until the shunting has ended
    Given the driver selects "shunting"
    When the RBC is told that train B of 200 m is ready <place>
    And 10 s pass
    Then the RBC grants train B full supervision to the end of <before>
    When <end>
    And 5 s pass
    Then the RBC grants train B full supervision to the end of <after>

    Examples:
      | side  | place                        | end                             | before | after |
      | below | 500 m into VSS11             | the driver closes the desk      | VSS12  | VSS21 |
      | above | 500 m into VSS33 facing down | the driver selects "data entry" | VSS31  | VSS23 |

  Scenario Outline: The stretch stays protected when <event>
    Given the driver selects "shunting"
    And the RBC is told that train B of 200 m is ready 500 m into VSS11
    And the RBC grants train B full supervision to the end of VSS12
    When <event>
    And 10 s pass
    And the RBC is told that VSS21 is occupied
    And the RBC is told that VSS21 is free
    Then the RBC grants train B nothing

    Examples:
      | event                                                |
      | the odometer reports 10 km/h at 4501 m               |
      | the RBC is told that train A has lost its connection |
      | the driver selects "isolation"                       |

  Scenario: No leave is given while another train's authority reaches into the stretch
    Given the RBC is told that train B of 200 m is ready 500 m into VSS11
    And the RBC grants train B full supervision to the end of VSS21
    When the driver selects "shunting"
    Then the on-board is in mode SR
    And the RBC tells the signaller "shunting refused" about train A

  Scenario: A report from before the leave arrived does not end the protection
    Given the radio link of the on-board loses the next 20 messages from the RBC
    And the driver selects "shunting"
    And 5 s pass
    And the on-board is in mode SR
    When the RBC is told that train B of 200 m is ready 500 m into VSS11
    Then the RBC grants train B full supervision to the end of VSS12

  Scenario: Leave that the moving train does not take protects nothing after its next report
    Given the radio link of the on-board loses the next 2 messages from the RBC
    And the driver selects "shunting"
    And the odometer reports 5 km/h at 3501 m
    And 5 s pass
    When the RBC is told that train B of 200 m is ready 500 m into VSS11
    Then the RBC grants train B full supervision to the end of VSS21

  Scenario: The stretch is protected before the train has the leave
    Given the radio link of the on-board loses the next 2 messages from the RBC
    And the driver selects "shunting"
    When the RBC is told that train B of 200 m is ready 500 m into VSS11
    Then the RBC grants train B full supervision to the end of VSS12

  Scenario: The train gets no authority from the leave until it has ended the shunting with data entry
    Given the radio link of the on-board loses the next 2 messages from the RBC
    And the driver selects "shunting"
    When the RBC is told that train A sees free track ahead
    Then the RBC grants train A nothing
    When 1 s passes
    And the driver selects "data entry"
    And the driver validates the train data "reference"
    And 5 s pass
    And the driver selects "train"
    And the driver acknowledges "track ahead free"
    Then the on-board is in mode FS

  Scenario: Leave that has not arrived ends with the mission
    Given the radio link of the on-board loses the next 2 messages from the RBC
    And the driver selects "shunting"
    When the driver closes the desk
    And the driver opens desk A
    And 2 s pass
    Then the RBC has sent train A "shunting-permission" 1 time
