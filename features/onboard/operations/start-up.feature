Feature: Self test and awakening

  Background:
    Given the on-board's train is "reference"

  @req:OPS-TEST-1
  Scenario: Nothing can begin until the self test has passed
    Given the on-board starts in level 1 and mode PO at 1000 m
    When the driver opens desk A
    And the driver selects "data entry"
    Then the on-board is in mode SU
    And the on-board tells the train "start-self-test"
    When the self test finds no fault
    Then the on-board tells the driver "self test passed, data entry due"
    When the driver selects "data entry"
    Then the on-board is in mode DE

  @req:OPS-TEST-1
  Scenario: Closing the desk does not get round the self test
    Given the on-board has no movement detector
    And the on-board starts in level 1 and mode PO at 1000 m
    And the driver opens desk A
    When the driver closes the desk
    And the self test finds no fault
    And the driver opens desk A
    Then the on-board tells the train "start-self-test, start-self-test"
    And the on-board tells the driver nothing

  @req:OPS-TEST-2
  Scenario: A failed test is repeated when the driver says so
    Given the on-board starts in level 1 and mode PO at 1000 m
    And the driver opens desk A
    When the self test finds a fault in "radio"
    Then the on-board tells the driver "self test failed"
    And the on-board's last notice mentions "radio"
    And the on-board offers the driver "self test, isolation"
    When the self test finds no fault
    Then the on-board tells the train "start-self-test"
    And the on-board tells the driver nothing
    When the driver selects "self test"
    Then the on-board tells the train "start-self-test"
    And the on-board offers the driver nothing
    When the self test finds no fault
    Then the on-board tells the driver "self test passed, data entry due"

  @req:OPS-TEST-2
  Scenario: The driver isolates instead, and the test runs again after the isolation
    Given the on-board starts in level 1 and mode PO at 1000 m
    And the driver opens desk A
    And the self test finds a fault in "radio"
    When the driver selects "isolation"
    And the driver selects "self test"
    Then the on-board is in mode IS
    And the on-board tells the train "start-self-test"
    When the train reports no fault
    Then the on-board is in mode SU
    And the on-board tells the train "start-self-test"

  @req:OPS-TEST-3
  Scenario Outline: The last of two attempts finds <result>
    Given the on-board's self test has 2 attempts
    And the on-board starts in level 1 and mode PO at 1000 m
    And the driver opens desk A
    And the self test finds a fault in "radio"
    And the driver selects "self test"
    When the self test finds <result>
    Then the on-board is in mode <mode>
    And the on-board tells the driver "self test failed, <notices>"
    And the on-board offers the driver nothing

    Examples:
      | result             | mode | notices                          |
      | a fault in "radio" | IS   | isolation                        |
      | no fault           | SU   | self test passed, data entry due |

  @req:OPS-WAKE-1
  Scenario Outline: With safe data the on-board wakes in level <level>
    Given the on-board starts in level <level> and mode PO at 1000 m
    And the on-board's power is switched off
    When the driver opens desk A
    And the self test finds no fault
    Then the on-board is in level <level> and mode SU
    And the on-board offers the driver nothing
    And the on-board sends the RBC <message>
    When the driver selects "data entry"
    Then the on-board is in mode DE

    Examples:
      | level | message  |
      | 0     | nothing  |
      | 1     | nothing  |
      | 2     | "report" |
      | 3     | "report" |

  @req:OPS-WAKE-2
  Scenario Outline: After a movement without power the driver chooses level <level>
    Given the on-board starts in level 1 and mode PO at 1000 m
    And the on-board's power is switched off
    And the movement detector reports a movement
    When the driver opens desk A
    And the self test finds no fault
    And the driver selects "data entry"
    Then the on-board is in mode SU
    And the on-board offers the driver "level 0, level 1, level 2, level 3"
    When the driver selects "level <level>"
    And the driver selects "data entry"
    Then the on-board is in level <level> and mode DE

    Examples:
      | level |
      | 0     |
      | 3     |

  @req:OPS-WAKE-2
  Scenario Outline: Without a detector the data is safe only while the power stays on
    Given the on-board has no movement detector
    And the on-board starts in level 1 and mode PO at 1000 m
    When <event>
    And the driver opens desk A
    And the self test finds no fault
    Then the on-board offers the driver <choices>

    Examples:
      | event                                | choices                              |
      | the on-board's power is switched off | "level 0, level 1, level 2, level 3" |
      | 1 s passes                           | nothing                              |

  @req:OPS-WAKE-2
  Scenario: A level that was not offered cannot be selected
    Given the on-board starts in level 1 and mode SU at 1000 m
    When the driver selects "level 0"
    Then the on-board is in level 1 and mode SU

  @req:OPS-WAKE-2
  Scenario: Linking and authority go with the unsafe data
    Given the on-board is in FS in level 1 at 1000 m, authorised to 2500 m at 100 km/h
    And the loop carries this linking
      | balise | at     | reaction |
      | B1     | 2000 m | message  |
    And the driver closes the desk
    When the movement detector reports a movement
    And the driver opens desk A
    And the driver selects "level 1"
    And the driver selects "data entry"
    And the driver validates the train data "reference"
    And the driver selects "train"
    And the odometer reports 0 km/h at 2600 m
    Then the on-board tells the driver "data entry due"
    And the on-board is in mode SR

  @req:OPS-WAKE-2
  Scenario Outline: A unit that has slept at <speed> may have crossed a border
    Given the on-board starts in level 0 and mode SL at 1000 m
    And the odometer reports <speed> at <place>
    And the odometer reports 0 km/h at <place>
    When the driver opens desk A
    And the self test finds no fault
    Then the on-board offers the driver <choices>

    Examples:
      | speed   | place  | choices                              |
      | 80 km/h | 9000 m | "level 0, level 1, level 2, level 3" |
      | 0 km/h  | 1000 m | nothing                              |

  @req:OPS-WAKE-2
  Scenario: A movement during the self test counts
    Given the on-board starts in level 1 and mode PO at 1000 m
    And the driver opens desk A
    When the movement detector reports a movement
    And the self test finds no fault
    Then the on-board offers the driver "level 0, level 1, level 2, level 3"

  @req:OPS-WAKE-2
  Scenario Outline: A train that has run in <mode> wakes again
    Given the on-board starts in level 1 and mode <mode> at 1000 m
    And the odometer reports 20 km/h at 2000 m
    And the movement detector reports <news>
    And the odometer reports 0 km/h at 2100 m
    When the driver closes the desk
    And the driver opens desk A
    Then the on-board offers the driver <choices>

    Examples:
      | mode | news              | choices                              |
      | IS   | that it is active | "level 0, level 1, level 2, level 3" |
      | SR   | a movement        | nothing                              |
