Feature: The RBC's side of data entry

  Background:
    Given the layout "three-ttd-line"
    And the on-board's train is "reference"
    And the RBC works from VSS states
    And the RBC is told that all sections are free

  @req:RBC-data-proposed
  Scenario: A train that wakes is told that the RBC has no data, and the next time is sent its own
    Given the on-board starts in level 2 and mode PO at 500 m
    And the on-board is linked to the RBC as train A
    When the driver opens desk A
    And the self test finds no fault
    Then the on-board tells the driver "self test passed, data entry due, no train data"
    When the driver selects "data entry"
    And the driver validates the train data "freight"
    Then the on-board offers the driver "train, shunting, non leading"
    When the driver closes the desk
    And the driver opens desk A
    Then the on-board tells the driver "data entry due, train data"
    And the RBC has sent train A "train-data-to-validate" 1 time

  @req:RBC-data-proposed @req:RBC-data-agreed
  Scenario Outline: The RBC insists on the planned data over a radio that <fault>
    Given the on-board starts in level 2 and mode SU at 500 m
    And the on-board is linked to the RBC as train A
    And the radio link of the on-board <fault>
    And the RBC is told that train A should have the train data "freight"
    When the driver selects "data entry"
    And 10 s pass
    Then the on-board shows the train data "freight"
    When the driver validates the train data "regional"
    And 10 s pass
    Then the on-board shows the train data "freight"
    And the on-board offers the driver nothing
    When the driver validates the train data "freight"
    And 10 s pass
    And the driver selects "train"
    And 15 s pass
    And the driver acknowledges "track ahead free"
    And 5 s pass
    Then the on-board is in level 2 and mode FS
    And the display shows a permitted speed of 100 km/h

    Examples:
      | fault                                  |
      | delays each message by 2 s             |
      | repeats 100 % of its messages          |
      | loses the next 3 messages to the RBC   |
      | loses the next 3 messages from the RBC |

  @req:RBC-data-agreed
  Scenario Outline: No authority is sent during data entry, and one ends it, when VSS21 is <state>
    Given the RBC is told that VSS21 is occupied
    And the on-board starts in level 2 and mode SR at 500 m
    And the on-board is linked to the RBC as train A
    And the RBC is told that train A sees free track ahead
    And the RBC has sent train A "radio-authority" 1 time
    When the driver selects "data entry"
    And the RBC is told that VSS21 is <state>
    Then the RBC has sent train A "radio-authority" 0 times
    When the driver validates the train data "freight"
    Then the RBC has sent train A "radio-authority" 1 time
    And the on-board is in mode FS

    Examples:
      | state    |
      | occupied |
      | free     |
