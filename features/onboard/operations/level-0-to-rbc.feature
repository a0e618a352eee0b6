Feature: From level 0 to level 2 or 3

  Background:
    Given the on-board's train is "reference"
    And the on-board starts in level 0 and mode UN at 1000 m
    And balise B1 carries a line speed of 100 km/h from 0 m to 9 km
    And balise B1 carries an announcement of level 2, with a registration every 4 s
    And balise B2 carries an announcement of level 3, with a registration every 1 s

  @req:OPS-02-1
  Scenario: The train registers once a cycle, and ignores a second announcement
    When the on-board reads balise B1
    Then the on-board tells the driver "level transition"
    And the on-board sends the RBC "registration"
    And the on-board has last sent the RBC the train data "reference"
    When the on-board reads balise B2
    And 3999 ms pass
    Then the on-board sends the RBC nothing
    And the on-board tells the driver nothing
    When 1 ms passes
    Then the on-board sends the RBC "registration"

  @req:OPS-02-2
  Scenario Outline: An authority, <form>, brings level <level>
    Given the on-board reads balise <balise>
    And the radio carries a line speed of 100 km/h from 0 m to 9 km
    And the on-board sends the RBC "registration"
    When the radio carries an authority in FS to 5000 m, <form>
    And the on-board reads balise B2
    And 5 s pass
    Then the on-board is in level <level> and mode FS
    And the on-board sends the RBC <answer>

    Examples:
      | balise | level | form                    | answer                      |
      | B1     | 2     | with acknowledgement    | "authority-acknowledgement" |
      | B2     | 3     | without acknowledgement | nothing                     |
      | B1     | 2     | in optimised form       | nothing                     |

  @req:OPS-02-2
  Scenario: Without an announcement an authority changes nothing
    When the radio carries a line speed of 100 km/h from 0 m to 9 km
    And the radio carries an authority to 5000 m
    Then the on-board is in level 0 and mode UN

  @req:OPS-02-3
  Scenario: A refusal is acknowledged and ends the entry, and a new announcement begins another
    When the radio carries the answer "entry-refusal"
    And the on-board reads balise B1
    And the loop carries the answer "entry-refusal"
    Then the on-board sends the RBC "registration"
    When the radio carries the answer "entry-refusal"
    And the radio carries the RBC's receipts
    And the radio carries an authority to 5000 m
    And 5 s pass
    Then the on-board sends the RBC "refusal-acknowledgement"
    And the on-board tells the driver "level transition, entry refused"
    And the on-board is in level 0 and mode UN
    When the on-board reads balise B2
    Then the on-board sends the RBC "registration"

  @req:OPS-02-4
  Scenario Outline: The entry is aborted when <event>
    Given the on-board reads balise B1
    When <event>
    And the radio carries an authority to 5000 m
    Then the on-board sends the RBC "registration, entry-abort"
    And the on-board is in level 0 and mode <mode>

    Examples:
      | event                           | mode |
      | the driver selects "data entry" | DE   |
      | the driver closes the desk      | PO   |

  @req:OPS-02-4
  Scenario: It is aborted when the driver takes FS from a balise of level 1
    Given the on-board reads balise B1
    And balise B3 carries an order for level 1 at 2200 m, with this authority
      | end    |
      | 5000 m |
    And the on-board reads balise B3
    When the driver acknowledges "level transition"
    And the radio carries the RBC's receipts
    And 5 s pass
    Then the on-board sends the RBC "registration, entry-abort"

  @req:OPS-02-5
  Scenario: Data entry for the RBC counts as its answer, and the entry goes on
    Given the on-board reads balise B1
    When the radio carries the train data "freight"
    Then the on-board tells the driver "level transition, train data"
    When the driver selects "data entry"
    And 5 s pass
    Then the on-board shows the train data "freight"
    And the on-board sends the RBC "registration"
    When the driver validates the train data "freight"
    And the radio carries an authority to 9000 m
    Then the on-board sends the RBC "validated-train-data"
    And the on-board is in level 2 and mode FS

  @req:OPS-L0-2
  Scenario Outline: An authority to <end> leads from UN to <mode>
    Given the on-board reads balise B1
    When the radio carries an authority to <end>
    Then the juridical record holds the mode changes "<mode>"

    Examples: The line speed is known up to 9 km
      | end   | mode |
      | 9 km  | FS   |
      | 10 km | SR   |

  @req:OPS-02-6
  Scenario: An axle load limit that comes ahead of the first authority counts
    Given the on-board reads balise B1
    When the radio carries an axle load limit of 16 t from 3000 m to 3500 m
    And the radio carries an authority to 5000 m
    And the odometer reports 0 km/h at 3001 m
    Then the on-board is in level 2 and mode PT

  @req:OPS-01-3
  Scenario: The order for level 1 lapses when the RBC takes the train
    Given the on-board reads balise B1
    And the loop carries an order for level 1 at 2200 m, with this authority
      | end    |
      | 8000 m |
    When the radio carries an authority to 3000 m
    And the driver acknowledges "level transition"
    And the odometer reports 0 km/h at 3001 m
    Then the on-board is in level 2 and mode PT

  @req:OPS-02-6
  Scenario: In level 0 a stop at a place gets no receipt, since nothing would supervise it
    Given the on-board reads balise B1
    When the radio carries a space-critical stop at 3000 m
    Then the on-board sends the RBC "registration"
    When the radio carries a time-critical stop
    Then the on-board commands the emergency brake

  @req:OPS-02-4
  Scenario: It is aborted when the train enters level 1 in SR
    Given the loop carries an announcement of level 1 at 2200 m, with its main balise at 2000 m and this authority
      | end    |
      | 3000 m |
    And the odometer reports 20 km/h at 2100 m
    And the driver acknowledges "level transition in sr"
    And the on-board reads balise B1
    When the odometer reports 20 km/h at 2200 m
    Then the on-board sends the RBC "registration, entry-abort"

  @req:OPS-02-4
  Scenario: A new entry ends the repetition of the abort
    Given the on-board reads balise B1
    And the driver selects "data entry"
    And the driver validates the train data "reference"
    When the on-board reads balise B1
    And 2 s pass
    Then the on-board sends the RBC "registration, entry-abort, registration"
