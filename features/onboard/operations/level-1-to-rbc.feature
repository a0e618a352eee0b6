Feature: From level 1 to level 2 or 3

  Background:
    Given the on-board's train is "reference"
    And the on-board is in FS in level 1 at 1000 m, authorised to 5000 m at 100 km/h
    And balise B1 carries an order for level 3 at 3000 m, with a registration at 2000 m and a report at 2500 m
    And the on-board reads balise B1

  @req:OPS-12-1
  Scenario: Train data, report and change of level, each at its place
    When the odometer reports 72 km/h at 1999.9 m
    Then the on-board sends the RBC nothing
    When the odometer reports 72 km/h at 2000 m
    And the odometer reports 72 km/h at 2499.9 m
    Then the on-board sends the RBC "registration"
    And the on-board has last sent the RBC the train data "reference"
    When the on-board reads balise B1
    And the odometer reports 72 km/h at 2500 m
    And the odometer reports 72 km/h at 2999.9 m
    Then the on-board sends the RBC "report"
    And the on-board is in level 1 and mode FS
    When the odometer reports 72 km/h at 3000 m
    Then the on-board is in level 3 and mode FS
    When the on-board reads balise B1
    Then the on-board sends the RBC nothing

  @req:OPS-12-2
  Scenario: The registration is repeated until an authority comes, which counts before the border
    Given the odometer reports 72 km/h at 2000 m
    When 4999 ms pass
    Then the on-board sends the RBC "registration"
    When 1 ms passes
    Then the on-board sends the RBC "registration"
    When the radio carries an authority to 2900 m
    And 6 s pass
    Then the on-board sends the RBC nothing
    When the odometer reports 0 km/h at 2901 m
    Then the on-board is in level 1 and mode PT

  @req:OPS-12-2
  Scenario: A train that is refused stays in level 1
    Given the odometer reports 72 km/h at 2000 m
    When the radio carries the answer "entry-refusal"
    And the odometer reports 72 km/h at 3000 m
    Then the on-board sends the RBC "registration, refusal-acknowledgement"
    And the on-board is in level 1 and mode FS

  @req:OPS-12-2
  Scenario Outline: Shunting from <place> drops the orders
    Given the odometer reports 0 km/h at <place>
    When the driver selects "shunting"
    And the odometer reports 20 km/h at 3000 m
    Then the on-board sends the RBC <messages>
    And the on-board is in level 1 and mode SH

    Examples:
      | place  | messages                    |
      | 1500 m | nothing                     |
      | 2000 m | "registration, entry-abort" |

  @req:OPS-02-6
  Scenario: A train that runs on the RBC's authority obeys its stop before the border
    Given the odometer reports 72 km/h at 2000 m
    And the radio carries an authority to 9000 m
    When the radio carries a time-critical stop
    Then the on-board commands the emergency brake
    When the radio carries the revocation of the time-critical stop
    Then the on-board commands no brake

  @req:OPS-02-6
  Scenario: It can make an emergency call, too
    Given the odometer reports 72 km/h at 2000 m
    When the driver selects "emergency call"
    Then the on-board sends the RBC "registration, emergency-call, report"

  @req:OPS-12-3
  Scenario Outline: After an abort the authority of <carrier> permits <speed>
    Given the odometer reports 0 km/h at 2000 m
    And <carrier> carries an authority to 9000 m
    When the driver selects "data entry"
    And the driver validates the train data "reference"
    Then the on-board is in level 1 and mode FS
    And the display shows a permitted speed of <speed>

    Examples:
      | carrier   | speed    |
      | the radio | 0 km/h   |
      | the loop  | 100 km/h |

  @req:OPS-12-3
  Scenario: A refusal takes the RBC's authority away as well
    Given the odometer reports 0 km/h at 2000 m
    And the radio carries an authority to 9000 m
    When the radio carries the answer "entry-refusal"
    Then the display shows a permitted speed of 0 km/h

  @req:OPS-12-2
  Scenario: The entry is aborted when the train leaves for level 0
    Given the odometer reports 72 km/h at 2000 m
    And the loop carries an order for level 0 at 2400 m, with this authority
      | end    |
      | 5000 m |
    When the driver acknowledges "level transition"
    And the odometer reports 72 km/h at 3000 m
    Then the on-board sends the RBC "registration, entry-abort"
    And the on-board is in level 0 and mode UN

  @req:OPS-12-2
  Scenario: Beyond the border, data entry ends a registration that has had no answer
    Given the odometer reports 0 km/h at 3000 m
    And the driver selects "data entry"
    And the radio carries the RBC's receipts
    When 5 s pass
    Then the on-board sends the RBC "registration, report, train-data-request"
