Feature: Desk and power

  Background:
    Given the on-board's train is "reference"
    And the national values "exact-speed"

  @req:OPS-DESK-1
  Scenario: Closing the desk gives PO and activates the movement detector
    Given the on-board starts in level 1 and mode SR at 1000 m
    When the driver closes the desk
    Then the on-board is in level 1 and mode PO
    And the on-board tells the train "activate-movement-detector"
    When the driver closes the desk
    Then the on-board tells the train nothing

  @req:OPS-DESK-1
  Scenario: A vehicle without a movement detector activates none
    Given the on-board has no movement detector
    And the on-board starts in level 1 and mode SR at 1000 m
    When the driver closes the desk
    Then the on-board is in mode PO
    And the on-board tells the train nothing

  @req:OPS-DESK-2
  Scenario Outline: Desk <desk> is opened <time> after desk A was closed
    Given the on-board has no movement detector
    And the on-board starts in level 1 and mode SR at 1000 m
    And 1 min passes
    And the driver closes the desk
    When <time> pass
    And the driver opens desk <desk>
    Then the on-board is in mode SU
    And the on-board tells the train <command>
    And the on-board tells the driver <notice>

    Examples:
      | desk | time      | command           | notice           |
      | A    | 900 s     | nothing           | "data entry due" |
      | A    | 900.001 s | "start-self-test" | nothing          |
      | B    | 2 s       | "start-self-test" | nothing          |

  @req:OPS-DESK-2
  Scenario: A second desk cannot be opened while the first is open
    Given the on-board starts in level 1 and mode SR at 1000 m
    When the driver opens desk B
    Then the on-board is in mode SR

  @req:OPS-DESK-3
  Scenario Outline: Linking and authority after desk <desk> is opened
    Given the on-board is in FS in level 1 at 1000 m, authorised to 2500 m at 100 km/h
    And the loop carries this linking
      | balise | at     | reaction |
      | B1     | 2000 m | message  |
    When the driver closes the desk
    And the driver opens desk <desk>
    And the self test finds no fault
    And the driver selects "data entry"
    And the driver validates the train data "reference"
    And the driver selects "train"
    And the odometer reports 0 km/h at 2600 m
    Then the on-board tells the driver "<notices>"

    Examples:
      | desk | notices                            |
      | A    | data entry due, balise error, trip |
      | B    | self test passed, data entry due   |

  @req:OPS-POWER-1
  Scenario: Without power the on-board is silent and deaf, and a desk switches it on with a self test
    Given the on-board starts in level 1 and mode SR at 1000 m
    And the driver closes the desk
    And the movement detector reports that it is active
    And the on-board has sent 1 brake command
    When the on-board's power is switched off
    And the odometer reports 50 km/h at 1000 m
    And 5 s pass
    Then the on-board has sent 0 brake commands
    When the driver opens desk A
    Then the on-board is in mode SU
    And the on-board tells the train "activate-movement-detector, start-self-test"
    And the on-board has sent 1 brake command

  @req:OPS-POWER-1
  Scenario: The power stays on while a desk is open, and until the movement detector is active
    Given the on-board starts in level 1 and mode SR at 1000 m
    When the on-board's power is switched off
    And the driver closes the desk
    And the on-board's power is switched off
    And 2 s pass
    Then the on-board has sent 3 brake commands

  @req:OPS-POWER-2
  Scenario: Level, train data, national values, line speed, linking and position are kept, and the authority is not
    Given the on-board is in FS in level 1 at 1000 m, authorised to 2500 m at 100 km/h
    And the loop carries the national values "cautious"
    And the loop carries a line speed of 15 km/h from 2800 m to 4000 m
    And the loop carries this linking
      | balise | at     | reaction |
      | B1     | 2000 m | message  |
    And the driver selects "data entry"
    And the on-board shows the train data "reference"
    And the driver validates the train data "regional"
    When the driver closes the desk
    And the movement detector reports that it is active
    And the on-board's power is switched off
    And the driver opens desk A
    And the self test finds no fault
    And the driver selects "data entry"
    Then the on-board shows the train data "regional"
    When the driver validates the train data "reference"
    And the driver selects "train"
    Then the on-board is in level 1 and mode SR
    And the display shows a permitted speed of 25 km/h
    When the odometer reports 0 km/h at 2900 m
    Then the on-board tells the driver "self test passed, data entry due, balise error"
    And the display shows a permitted speed of 15 km/h

  @req:OPS-POWER-2
  Scenario Outline: A failed service brake is forgotten only with the power
    Given the on-board starts in level 1 and mode SR at 1000 m
    And the train reports that its service brake has failed
    And the driver closes the desk
    And the movement detector reports that it is active
    When <event>
    And the driver opens desk A
    And the odometer reports 6 km/h at 1001 m
    Then the on-board commands the <brake> brake

    Examples:
      | event                                | brake     |
      | the on-board's power is switched off | service   |
      | 1 s passes                           | emergency |

  @req:OPS-POWER-2
  Scenario Outline: What the integrity monitor has said is forgotten only with the power
    Given the on-board starts in level 3 and mode SR at 1000 m
    And the train reports that it is complete
    And the driver closes the desk
    And the movement detector reports that it is active
    When <event>
    And the driver opens desk A
    And the self test finds no fault
    Then the on-board's last report gives the integrity "<integrity>"

    Examples:
      | event                                | integrity      |
      | the on-board's power is switched off | no information |
      | 1 s passes                           | confirmed      |

  @req:OPS-POWER-2
  Scenario: An authority that waits for its place is forgotten too, and a limit is not
    Given the on-board is in FS in level 1 at 1000 m, authorised to 2500 m at 100 km/h
    And the next packet is an order for 1200 m
    And the loop carries an authority to 9000 m
    And the next packet is an order for 1200 m
    And the loop carries a line speed of 15 km/h from 0 m to 9 km
    When the driver closes the desk
    And the movement detector reports that it is active
    And the on-board's power is switched off
    And the driver opens desk A
    And the self test finds no fault
    And the driver selects "data entry"
    And the driver validates the train data "reference"
    And the driver selects "train"
    And the odometer reports 10 km/h at 1200 m
    Then the on-board is in mode SR
    And the display shows a permitted speed of 15 km/h

  @req:OPS-DESK-4
  Scenario Outline: An authority at desk <desk>
    Given the on-board starts in level 1 and mode PO at 1000 m
    And the driver opens desk <desk>
    And the self test finds no fault
    And the driver selects "data entry"
    And the driver validates the train data "reference"
    And the driver selects "train"
    When the loop carries a line speed of 100 km/h from 0 m to 9 km
    And the loop carries an authority to 5000 m
    Then the on-board is in mode <mode>

    Examples:
      | desk | mode |
      | A    | FS   |
      | B    | SR   |

  @req:OPS-DESK-4
  Scenario: At desk B the order for level 1 leads to SR
    Given the on-board starts in level 0 and mode PO at 1000 m
    And the driver opens desk B
    And the self test finds no fault
    And the driver selects "data entry"
    And the driver validates the train data "reference"
    And the driver selects "train"
    And the loop carries a line speed of 100 km/h from 0 m to 9 km
    And the loop carries an order for level 1 at 1000 m, with this authority
      | end    |
      | 5000 m |
    When the driver acknowledges "level transition"
    Then the on-board is in level 1 and mode SR

  @req:OPS-DESK-4
  Scenario: At desk B the RBC's authority is not acknowledged
    Given the on-board starts in level 2 and mode PO at 1000 m
    And the driver opens desk B
    And the self test finds no fault
    And the driver selects "data entry"
    And the radio carries the answer "no-train-data"
    And the driver validates the train data "reference"
    And the radio carries the answer "train-data-agreement"
    When the radio carries an authority in OS to 5000 m, with acknowledgement
    Then the on-board sends the RBC "report, train-data-request, validated-train-data"

  @req:OPS-DESK-3
  Scenario Outline: An order for a place after desk <desk> is opened
    Given the on-board is in FS in level 1 at 1000 m, authorised to 5000 m at 144 km/h
    And the next packet is an order for 1200 m
    And the loop carries a line speed of 15 km/h from 0 m to 9 km
    When the driver closes the desk
    And the driver opens desk <desk>
    And the self test finds no fault
    And the driver selects "data entry"
    And the driver validates the train data "reference"
    And the driver selects "train"
    And the odometer reports 10 km/h at 1200 m
    Then the display shows a permitted speed of <speed>

    Examples:
      | desk | speed   |
      | A    | 15 km/h |
      | B    | 40 km/h |
