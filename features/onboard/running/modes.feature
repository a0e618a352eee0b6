Feature: Shunting, slave modes, joining, splitting and the end of a mission under an RBC

  Background:
    Given the on-board's train is "reference"
    And the national values "exact-speed"

  @req:ONB-NAMED-3
  Scenario Outline: Shunting by the RBC's leave, until the area is left at <outside>
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    When the driver selects "shunting"
    Then the on-board is in mode FS
    When the radio carries leave to shunt from 800 m to 1500 m
    Then the on-board sends the RBC "shunting-request, report"
    And the display shows a permitted speed of 30 km/h
    When the odometer reports 10 km/h at <border>
    Then the on-board is in mode SH
    When the odometer reports 10 km/h at <outside>
    Then the on-board is in mode PT

    Examples:
      | border | outside |
      | 1500 m | 1501 m  |
      | 1000 m | 999 m   |

  @req:ONB-NAMED-3
  Scenario: A moving train asks for nothing, and takes no leave unasked
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the odometer reports 1 km/h at 1000 m
    When the driver selects "shunting"
    And the odometer reports 0 km/h at 1001 m
    And the radio carries leave to shunt from 800 m to 1500 m
    Then the on-board sends the RBC nothing
    And the on-board is in mode FS

  @req:ONB-NAMED-3
  Scenario Outline: The request ends when <answer> comes at <speed>
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the driver selects "shunting"
    And the odometer reports <speed> at 1001 m
    When the radio carries <answer>
    And 5 s pass
    Then the on-board is in mode FS
    And the on-board tells the driver "mode refused"
    And the on-board sends the RBC "shunting-request"

    Examples:
      | answer                              | speed  |
      | a refusal of the mode               | 0 km/h |
      | leave to shunt from 800 m to 1500 m | 1 km/h |

  @req:ONB-NAMED-4
  Scenario: A unit sleeps while another controls it, and supervises nothing
    Given the on-board starts in level 2 and mode PO at 1000 m
    When the train reports that remote control is on
    And the odometer reports 170 km/h at 2000 m
    Then the on-board is in mode SL
    And the on-board commands no brake
    And the on-board's last report is that of a slave unit
    When the odometer reports 0 km/h at 3000 m
    And the train reports that remote control is off
    Then the on-board is in mode PO

  @req:ONB-NAMED-4
  Scenario: A unit whose desk is open does not fall asleep
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    When the train reports that remote control is on
    Then the on-board is in mode FS

  @req:ONB-NAMED-5
  Scenario: A banking engine is told where to drop off, and goes on in SR from standstill
    Given the on-board starts in level 2 and mode NL at 1000 m
    And the next packet is an order for 3000 m
    And the radio carries the end of banking
    When the odometer reports 60 km/h at 3000 m
    Then the on-board tells the driver "end of banking"
    And the on-board asks the driver to acknowledge nothing
    When the odometer reports 0 km/h at 3200 m
    And the driver acknowledges "end of banking"
    Then the on-board is in mode SR
    And the on-board's last report is that of a leading unit

  @req:ONB-NAMED-5
  Scenario: A leading unit ignores the end of banking, and leave to run non-leading
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    When the radio carries the end of banking
    And the radio carries leave to run non-leading
    Then the on-board tells the driver nothing
    And the on-board is in mode FS

  @req:ONB-NAMED-6
  Scenario Outline: A train that has been <changed> is held until data entry begins
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    When the train reports that it has been <changed>
    Then the on-board commands the service brake
    And the display shows a permitted speed of 0 km/h
    And the on-board tells the driver "data entry due"
    And the on-board sends the RBC "consist-change"
    When the driver selects "data entry"
    Then the on-board commands no brake

    Examples:
      | changed |
      | joined  |
      | split   |

  @req:ONB-NAMED-6
  Scenario: Coupling is the daily work of shunting
    Given the on-board starts in level 2 and mode SH at 1000 m
    When the train reports that it has been joined
    Then the on-board commands no brake
    And the on-board sends the RBC nothing

  @req:ONB-NAMED-7
  Scenario: Closing the desk ends the mission, which is repeated until the RBC has it
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    When the driver closes the desk
    And 1 s passes
    And the radio carries the RBC's receipts
    And 5 s pass
    Then the on-board sends the RBC "end-of-mission, end-of-mission"

  @req:ONB-NAMED-7
  Scenario: In level 1 there is nobody to tell
    Given the on-board starts in level 1 and mode SR at 1000 m
    When the driver closes the desk
    Then the on-board sends the RBC nothing

  @req:ONB-NAMED-7
  Scenario: The RBC ends the mission, once the train stands and the driver agrees
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the odometer reports 72 km/h at 2000 m
    When the radio carries the end of the mission
    And the driver acknowledges "end of mission"
    Then the on-board tells the driver "end of mission"
    And the on-board is in mode FS
    When the odometer reports 0 km/h at 2400 m
    And the driver acknowledges "end of mission"
    Then the on-board is in mode PO
    And the on-board sends the RBC "end-of-mission"

  @req:ONB-NAMED-3
  Scenario Outline: The stretch outlasts <event>
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the driver selects "shunting"
    And the radio carries leave to shunt from 800 m to 1500 m
    When the train reports <faults>
    And the driver selects "isolation"
    And the train reports no fault
    And the odometer reports 10 km/h at 1501 m
    Then the on-board is in mode PT

    Examples:
      | event            | faults             |
      | an isolation     | no fault           |
      | a system failure | a fault in "radio" |

  @req:ONB-NAMED-3
  Scenario: An authority that was on its way does not end the shunting
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the driver selects "shunting"
    And the radio carries leave to shunt from 800 m to 1500 m
    When the radio carries an authority to 8000 m
    Then the on-board is in mode SH

  @req:ONB-NAMED-6
  Scenario: A train that is joined in PT is held once the trip is over
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the odometer reports 0 km/h at 5001 m
    When the train reports that it has been joined
    And the driver acknowledges "trip"
    Then the on-board is in mode SR
    And the on-board commands the service brake
    And the on-board tells the driver "trip, data entry due"

  @req:ONB-NAMED-6
  Scenario: Data that was validated before the coupling does not count
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the driver selects "data entry"
    And the radio carries the train data "reference"
    And the driver validates the train data "reference"
    When the train reports that it has been joined
    And the radio carries an authority to 8000 m
    Then the on-board commands the service brake
    And the display shows a permitted speed of 0 km/h

  @req:ONB-NAMED-6
  Scenario: In level 1 the train is held too, and there is nobody to tell
    Given the on-board is in FS in level 1 at 1000 m, authorised to 5000 m at 144 km/h
    When the train reports that it has been joined
    Then the on-board commands the service brake
    And the on-board sends the RBC nothing
    When the driver selects "data entry"
    And the driver validates the train data "freight"
    Then the on-board commands no brake

  @req:ONB-NAMED-3
  Scenario Outline: <answer> counts only from the RBC
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the driver selects "shunting"
    When the loop carries <answer>
    Then the on-board is in mode FS
    And the on-board tells the driver nothing

    Examples:
      | answer                              |
      | leave to shunt from 800 m to 1500 m |
      | a refusal of the mode               |

  @req:ONB-NAMED-3
  Scenario: Shunting deletes the authority
    Given the on-board is in FS in level 2 at 1000 m, authorised to 1200 m at 144 km/h
    And the driver selects "shunting"
    When the radio carries leave to shunt from 800 m to 1500 m
    And the odometer reports 20 km/h at 1300 m
    Then the on-board is in mode SH

  @req:ONB-NAMED-5
  Scenario: Leave to run non-leading and the end of banking count only from the RBC
    Given the on-board starts in level 2 and mode SU at 1000 m
    And the driver selects "data entry"
    And the radio carries the answer "no-train-data"
    And the driver validates the train data "reference"
    And the radio carries the answer "train-data-agreement"
    And the driver selects "non leading"
    When the loop carries leave to run non-leading
    Then the on-board is in mode DE
    When the radio carries leave to run non-leading
    And the loop carries the end of banking
    Then the on-board is in mode NL
    And the on-board asks the driver to acknowledge nothing

  @req:ONB-NAMED-5
  Scenario Outline: The end of banking cannot be acknowledged once <event>
    Given the on-board starts in level 2 and mode NL at 1000 m
    And the radio carries the end of banking
    When <event>
    Then the on-board asks the driver to acknowledge nothing

    Examples:
      | event                                 |
      | the odometer reports 1 km/h at 1001 m |
      | the driver selects "data entry"       |

  @req:ONB-NAMED-7
  Scenario: The loop cannot end a mission
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    When the loop carries the end of the mission
    Then the on-board asks the driver to acknowledge nothing

  @req:ONB-NAMED-7
  Scenario: Nothing of a mission's end is left when the next one begins
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries the end of the mission
    And the driver closes the desk
    When the driver opens desk A
    And 2 s pass
    Then the on-board sends the RBC "end-of-mission, report"
    And the on-board asks the driver to acknowledge nothing

  @req:ONB-NAMED-7
  Scenario: The authority ends with the mission
    Given the on-board is in FS in level 2 at 1000 m, authorised to 1200 m at 144 km/h
    And the driver closes the desk
    And the driver opens desk A
    When the radio carries a request to shorten the authority to 900 m
    Then the on-board accepts the shortening
