Feature: Position reports, and orders at a position

  Background:
    Given the on-board's train is "reference"
    And the national values "exact-speed"

  @req:ONB-POS-1
  Scenario: An order waits for its place, and is carried out once
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the next packet is an order for 2000 m
    And the radio carries the text "workers on the track"
    When the odometer reports 72 km/h at 1999.9 m
    Then the on-board tells the driver nothing
    When the odometer reports 72 km/h at 2000 m
    And the odometer reports 72 km/h at 2100 m
    Then the on-board tells the driver "text message"

  @req:ONB-POS-1
  Scenario: Orders that fall due together go in the order of their places
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the next packet is an order for 2500 m
    And the radio carries an emergency alert
    And the next packet is an order for 2000 m
    And the radio carries the text "call me"
    When the odometer reports 72 km/h at 2600 m
    Then the on-board tells the driver "text message, emergency alert"

  @req:ONB-POS-1
  Scenario: An order from a balise for a place that lies behind acts at once
    Given the on-board is in FS in level 1 at 1000 m, authorised to 5000 m at 144 km/h
    And the next packet is an order for 900 m
    And balise B1 carries a line speed of 60 km/h from 0 m to 9 km
    When the on-board reads balise B1
    Then the display shows a permitted speed of 60 km/h

  @req:ONB-POS-1
  Scenario: An order gains no rights by waiting
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the next packet is an order for 2000 m
    And the loop carries a time-critical stop
    When the odometer reports 72 km/h at 2000 m
    Then the on-board commands no brake

  @req:ONB-POS-2
  Scenario: Reports by time, until other parameters replace them
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And 1 min passes
    When the radio carries these report parameters
      | time cycle |
      | 5 s        |
    And 4.999 s pass
    Then the on-board sends the RBC nothing
    When 5.001 s pass
    Then the on-board sends the RBC "report, report"
    When the radio carries these report parameters
      | distance cycle |
      | 500 m          |
    And 1 min passes
    Then the on-board sends the RBC nothing

  @req:ONB-POS-3
  Scenario Outline: Reports by distance, towards cab <cab>
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries these report parameters
      | distance cycle |
      | 100 m          |
    When the odometer reports 20 km/h at <short>
    Then the on-board sends the RBC nothing
    When the odometer reports 20 km/h at <first>
    And the odometer reports 20 km/h at <between>
    And the odometer reports 20 km/h at <second>
    Then the on-board sends the RBC "report, report"
    And the on-board's last report gives 20 km/h at <second>

    Examples:
      | cab | short  | first  | between | second |
      | A   | 1099 m | 1100 m | 1199 m  | 1200 m |
      | B   | 901 m  | 900 m  | 801 m   | 800 m  |

  @req:ONB-POS-4
  Scenario Outline: One report at a place, towards cab <cab>
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries these report parameters
      | places        |
      | 1200 m, 800 m |
    When the odometer reports 20 km/h at <short>
    Then the on-board sends the RBC nothing
    When the odometer reports 20 km/h at <place>
    Then the on-board sends the RBC "report"
    When the odometer reports 20 km/h at <past>
    And the odometer reports 20 km/h at <short>
    Then the on-board sends the RBC nothing

    Examples:
      | cab | short  | place  | past   |
      | A   | 1199 m | 1200 m | 1250 m |
      | B   | 801 m  | 799 m  | 750 m  |

  @req:ONB-POS-5
  Scenario Outline: One <report> at once
    Given the on-board starts in level 3 and mode SR at 1000 m
    When the radio carries these report parameters
      | occasions | optimised   |
      | at once   | <optimised> |
    And the odometer reports 20 km/h at 1100 m
    Then the on-board sends the RBC "<report>"
    And the on-board's last report gives 0 km/h at 1000 m

    Examples:
      | optimised | report           |
      | no        | report           |
      | yes       | optimised-report |

  @req:ONB-POS-6
  Scenario Outline: Reports at the <occasion>
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    When the radio carries these report parameters
      | occasions  |
      | <occasion> |
    Then the on-board sends the RBC nothing
    When the on-board reads balise B1
    Then the on-board sends the RBC "report"
    When the on-board reads balise B2
    Then the on-board sends the RBC <second>

    Examples:
      | occasion     | second   |
      | next balise  | nothing  |
      | every balise | "report" |

  @req:ONB-POS-7
  Scenario Outline: Reports on <occasion>, for one <form>
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries these report parameters
      | occasions  |
      | <occasion> |
    When the radio carries an authority in FS to 6000 m, <form>
    Then the on-board sends the RBC <sent>

    Examples:
      | occasion                 | form                    | sent                                |
      | every authority          | with acknowledgement    | "authority-acknowledgement, report" |
      | every authority          | without acknowledgement | "report"                            |
      | unacknowledged authority | with acknowledgement    | "authority-acknowledgement"         |
      | unacknowledged authority | without acknowledgement | "report"                            |
      | every balise             | without acknowledgement | nothing                             |

  @req:ONB-POS-8
  Scenario Outline: Parameters from <carrier> in level <level> are not taken
    Given the on-board starts in level <level> and mode <mode> at 1000 m
    When <carrier> carries these report parameters
      | time cycle | occasions             |
      | 1 s        | at once, every balise |
    And the on-board reads balise B1
    And 5 s pass
    Then the on-board sends the RBC nothing

    Examples:
      | carrier   | level | mode |
      | the radio | 0     | UN   |
      | the radio | 1     | SR   |
      | the loop  | 2     | SR   |

  @req:ONB-POS-8
  Scenario: Leaving the RBC's area ends the reports
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries these report parameters
      | occasions    |
      | every balise |
    And the radio carries an exit to level 1 at 3000 m, with a notice at 2000 m, a prompt at 2500 m and this authority
      | end    |
      | 8000 m |
    And the odometer reports 36 km/h at 2900 m
    And the driver acknowledges "level transition"
    And the odometer reports 36 km/h at 3010 m
    And the on-board sends the RBC "authority-acknowledgement, report"
    When the on-board reads balise B1
    Then the on-board sends the RBC nothing

  @req:ONB-POS-9
  Scenario: A report goes out when the radio connects
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    When the on-board is told that its radio link is lost
    Then the on-board sends the RBC nothing
    When the on-board is told that its radio link is restored
    Then the on-board sends the RBC "report"

  @req:ONB-POS-1
  Scenario: An order by radio is not kept for later by a train that has no RBC
    Given the on-board is in FS in level 1 at 1000 m, authorised to 5000 m at 144 km/h
    And the next packet is an order for 3500 m
    And the radio carries a time-critical stop
    And the loop carries an order for level 2 at 3000 m, with a registration at 2000 m and a report at 2500 m
    When the odometer reports 72 km/h at 3000 m
    And the odometer reports 72 km/h at 3500 m
    Then the on-board is in level 2 and mode FS
    And the on-board commands no brake

  @req:ONB-POS-1
  Scenario: An order that comes twice is carried out once
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the next packet is an order for 2000 m
    And the radio carries the text "call me"
    And the next packet is an order for 2000 m
    And the radio carries the text "call me"
    When the odometer reports 72 km/h at 2000 m
    Then the on-board tells the driver "text message"

  @req:ONB-POS-4
  Scenario: New places replace the old ones
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries these report parameters
      | places |
      | 1200 m |
    When the radio carries these report parameters
      | places |
      | 1400 m |
    And the odometer reports 20 km/h at 1300 m
    Then the on-board sends the RBC nothing

  @req:ONB-POS-8
  Scenario: The parameters do not return with the level
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries these report parameters
      | places |
      | 2000 m |
    And the radio carries an exit to level 1 at 1000 m, with a notice at 1000 m, a prompt at 1000 m and this authority
      | end    |
      | 8000 m |
    And the driver acknowledges "level transition"
    And the loop carries an order for level 2 at 1000 m, with a registration at 1000 m and a report at 1000 m
    And the on-board sends the RBC "authority-acknowledgement, report, registration, report"
    When the odometer reports 72 km/h at 2000 m
    Then the on-board is in level 2 and mode FS
    And the on-board sends the RBC nothing
