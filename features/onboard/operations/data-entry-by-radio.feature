Feature: Data entry with an RBC

  Background:
    Given the on-board's train is "reference"

  @req:OPS-DATA-4
  Scenario Outline: The driver begins, and the RBC answers with <answer>
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    When the driver selects "data entry"
    And the driver validates the train data "regional"
    Then the on-board is in mode DE
    And the on-board sends the RBC "train-data-request"
    When the radio carries <answer>
    Then the on-board shows the train data "<shown>"
    When the driver validates the train data "regional"
    Then the on-board sends the RBC "validated-train-data"
    And the on-board has last sent the RBC the train data "regional"

    Examples:
      | answer                     | shown     |
      | the train data "freight"   | freight   |
      | the answer "no-train-data" | reference |

  @req:OPS-DATA-4 @req:OPS-DATA-9
  Scenario: The earlier mode returns without the authority, and without a request
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the driver selects "data entry"
    And the radio carries the answer "no-train-data"
    And the driver validates the train data "reference"
    When the radio carries the answer "train-data-agreement"
    Then the on-board offers the driver "train"
    When the driver selects "shunting"
    And the driver selects "train"
    Then the on-board is in mode FS
    And the display shows a permitted speed of 0 km/h
    And the on-board sends the RBC "train-data-request, validated-train-data"

  @req:OPS-DATA-4
  Scenario: The request is repeated until the RBC answers
    Given the on-board starts in level 2 and mode SR at 1000 m
    When the driver selects "data entry"
    And 1 s passes
    And the radio carries the answer "no-train-data"
    And 5 s pass
    Then the on-board sends the RBC "train-data-request, train-data-request"

  @req:OPS-DATA-5 @req:OPS-DATA-6
  Scenario Outline: On awakening the RBC speaks first, with <answer>
    Given the on-board starts in level 2 and mode SU at 1000 m
    When the radio carries <answer>
    And the radio carries <answer>
    Then the on-board tells the driver "<notice>"
    And the on-board is in mode SU
    When the driver selects "data entry"
    Then the on-board is in mode DE
    And the on-board shows the train data "<shown>"
    When the driver validates the train data "regional"
    Then the on-board sends the RBC "validated-train-data"
    And the on-board has last sent the RBC the train data "regional"

    Examples:
      | answer                     | notice        | shown     |
      | the train data "freight"   | train data    | freight   |
      | the answer "no-train-data" | no train data | reference |

  @req:OPS-DATA-5 @req:OPS-DATA-6
  Scenario Outline: <packet> is not expected in level <level> and <mode>
    Given the on-board starts in level <level> and mode <mode> at 1000 m
    When <packet>
    And the driver selects "data entry"
    Then the on-board tells the driver nothing
    And the on-board sends the RBC <message>

    Examples:
      | level | mode | packet                                       | message              |
      | 2     | SR   | the radio carries the train data "freight"   | "train-data-request" |
      | 2     | SR   | the radio carries the answer "no-train-data" | "train-data-request" |
      | 2     | SU   | the loop carries the train data "freight"    | "train-data-request" |
      | 1     | SU   | the radio carries the train data "freight"   | nothing              |

  @req:OPS-DATA-7
  Scenario: The RBC sends the data back twice, and then agrees
    Given the on-board starts in level 2 and mode SU at 1000 m
    And the radio carries the answer "no-train-data"
    And the driver selects "data entry"
    And the on-board shows the train data "reference"
    And the driver validates the train data "reference"
    When the radio carries the train data "freight"
    Then the on-board shows the train data "freight"
    When the radio carries the answer "train-data-agreement"
    Then the on-board offers the driver nothing
    When the driver validates the train data "regional"
    And the radio carries the train data "freight"
    Then the on-board shows the train data "freight"
    When the driver validates the train data "freight"
    And the radio carries the answer "train-data-agreement"
    And 5 s pass
    Then the on-board sends the RBC "validated-train-data, validated-train-data, validated-train-data"
    And the on-board has last sent the RBC the train data "freight"
    And the on-board offers the driver "train, shunting, non leading"

  @req:OPS-DATA-7
  Scenario: An authority ends the data entry, but only once the driver has validated
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the driver selects "data entry"
    When the radio carries an authority to 9000 m
    And the radio carries the answer "no-train-data"
    And the radio carries an authority to 9000 m
    Then the on-board is in mode DE
    When the driver validates the train data "freight"
    And the radio carries an authority to 9000 m
    And the radio carries the answer "train-data-agreement"
    Then the on-board is in mode FS
    And the display shows a permitted speed of 100 km/h
    And the on-board offers the driver nothing

  @req:OPS-DATA-9
  Scenario Outline: After <mode> the driver chooses <choice>, and DE stays until the RBC answers
    Given the on-board starts in level 2 and mode <mode> at 1000 m
    And the driver selects "data entry"
    And the radio carries the answer "no-train-data"
    And the driver validates the train data "reference"
    And the on-board sends the RBC "train-data-request, validated-train-data"
    When the radio carries the answer "train-data-agreement"
    Then the on-board offers the driver "train, shunting, non leading"
    When the driver selects "<choice>"
    Then the on-board sends the RBC "<request>"
    And the on-board is in mode DE
    When the radio carries a line speed of 100 km/h from 0 m to 9 km
    And the radio carries an authority to 5000 m
    And 11 s pass
    Then the on-board is in mode FS
    And the on-board sends the RBC nothing

    Examples:
      | mode | choice      | request             |
      | SU   | train       | authority-request   |
      | SU   | shunting    | shunting-request    |
      | SU   | non leading | non-leading-request |
      | SH   | train       | authority-request   |

  @req:OPS-DATA-5 @req:OPS-DATA-8
  Scenario Outline: A train that has been <changed> needs no agreement, and requests an authority
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the train reports that it has been <changed>
    When the radio carries the answer "no-train-data"
    And the radio carries the train data "freight"
    Then the on-board tells the driver "data entry due, train data"
    When the driver selects "data entry"
    Then the on-board shows the train data "freight"
    When the driver validates the train data "freight"
    And the radio carries the train data "regional"
    Then the on-board offers the driver "train"
    And the on-board sends the RBC "consist-change, validated-train-data"
    When the driver validates the train data "regional"
    And the driver selects "train"
    Then the on-board is in mode FS
    And the on-board sends the RBC "authority-request"
    When the radio carries an authority to 9000 m
    Then the display shows a permitted speed of 100 km/h

    Examples:
      | changed |
      | joined  |
      | split   |

  @req:OPS-DATA-8
  Scenario: If the joined train wakes anew, the RBC must agree after all
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the train reports that it has been joined
    And the driver closes the desk
    And the driver opens desk A
    And the radio carries the train data "freight"
    And the driver selects "data entry"
    When the driver validates the train data "freight"
    Then the on-board offers the driver nothing

  @req:OPS-DATA-7
  Scenario: While the driver checks data that came back, an authority is neither taken nor acknowledged
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the driver selects "data entry"
    And the radio carries the answer "no-train-data"
    And the driver validates the train data "reference"
    And the radio carries the train data "freight"
    When the radio carries an authority in FS to 9000 m, with acknowledgement
    Then the on-board is in mode DE
    And the on-board sends the RBC "train-data-request, validated-train-data"

  @req:OPS-DATA-5
  Scenario: The RBC's data is not kept for a later start-up
    Given the on-board starts in level 2 and mode SU at 1000 m
    And the radio carries the train data "freight"
    And the driver closes the desk
    And the driver opens desk A
    When the driver selects "data entry"
    Then the on-board sends the RBC "end-of-mission, report, train-data-request"

  @req:OPS-DATA-4
  Scenario: Closing the desk ends the request
    Given the on-board starts in level 2 and mode SR at 1000 m
    And the driver selects "data entry"
    When the driver closes the desk
    And 1 s passes
    Then the on-board sends the RBC "train-data-request, end-of-mission, end-of-mission"
