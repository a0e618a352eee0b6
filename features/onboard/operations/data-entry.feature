Feature: Data entry without an RBC

  Background:
    Given the on-board's train is "reference"

  @req:OPS-DATA-1
  Scenario: In level 0 the new data is supervised as soon as it is validated
    Given the on-board starts in level 0 and mode UN at 1000 m
    When the driver selects "data entry"
    Then the on-board is in level 0 and mode DE
    And the on-board shows the train data "reference"
    When the driver validates the train data "freight"
    Then the on-board is in mode UN
    And the display shows a permitted speed of 100 km/h
    And the on-board sends the RBC nothing
    And the on-board offers the driver nothing

  @req:OPS-DATA-1
  Scenario: In level 1 the authority outlasts the data entry
    Given the on-board is in FS in level 1 at 1000 m, authorised to 9000 m at 144 km/h
    When the driver selects "data entry"
    And the driver selects "data entry"
    Then the on-board shows the train data "reference"
    When the driver validates the train data "freight"
    Then the on-board is in level 1 and mode FS
    And the display shows a permitted speed of 100 km/h
    And the on-board sends the RBC nothing

  @req:OPS-DATA-2
  Scenario Outline: In level <level> a moving train cannot begin data entry
    Given the on-board starts in level <level> and mode <mode> at 1000 m
    And the odometer reports 1 km/h at 1001 m
    When the driver selects "data entry"
    Then the on-board is in mode <mode>
    And the on-board sends the RBC nothing

    Examples:
      | level | mode |
      | 0     | UN   |
      | 1     | SR   |
      | 2     | SR   |

  @req:OPS-DATA-2
  Scenario: Data that is validated outside data entry is not taken
    Given the on-board starts in level 0 and mode UN at 1000 m
    When the driver validates the train data "freight"
    Then the display shows a permitted speed of 160 km/h

  @req:OPS-DATA-3
  Scenario Outline: From <from> in level <level> the driver starts in <mode>
    Given the on-board starts in level <level> and mode <from> at 1000 m
    When the driver selects "train"
    And the driver selects "data entry"
    And the driver validates the train data "freight"
    Then the on-board is in mode <from>
    And the on-board offers the driver "train"
    When the driver selects "train"
    Then the on-board is in level <level> and mode <mode>

    Examples:
      | level | from | mode |
      | 0     | SU   | UN   |
      | 1     | SU   | SR   |
      | 1     | SH   | SR   |
      | 0     | NL   | UN   |

  @req:OPS-DATA-3
  Scenario: The offer ends with the mode
    Given the on-board starts in level 1 and mode SU at 1000 m
    And the driver selects "data entry"
    And the driver validates the train data "freight"
    When the driver closes the desk
    Then the on-board offers the driver nothing
