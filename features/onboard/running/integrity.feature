Feature: Train integrity and the odometer

  Background:
    Given the on-board's train is "reference"
    And the national values "exact-speed"

  @req:ONB-INT-1
  Scenario: The driver confirms integrity at standstill, and that lasts until the train moves
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries these report parameters
      | distance cycle |
      | 10 m           |
    When the train reports that its integrity monitor has failed
    And the driver acknowledges "train integrity"
    Then the on-board's last report gives the integrity "confirmed by driver"
    And the on-board asks the driver to acknowledge nothing
    When the odometer reports 10 km/h at 1010 m
    Then the on-board's last report gives the integrity "no information"
    When the odometer reports 0 km/h at 1015 m
    Then the on-board asks the driver to acknowledge "train integrity"

  @req:ONB-INT-1
  Scenario Outline: No question in level <level> at <speed> when the train reports <news>
    Given the on-board starts in level <level> and mode SR at 1000 m
    And the odometer reports <speed> at 1000 m
    When the train reports <news>
    Then the on-board asks the driver to acknowledge nothing

    Examples:
      | level | speed    | news                                  |
      | 1     | 0 km/h   | that its integrity monitor has failed |
      | 3     | 0.1 km/h | that its integrity monitor has failed |
      | 3     | 0 km/h   | that it is complete                   |

  @req:ONB-INT-2
  Scenario: A confirmation after the train has set off is suppressed
    Given the on-board starts in level 3 and mode SR at 1000 m
    And the train reports that its integrity monitor has failed
    And the on-board asks the driver to acknowledge "train integrity"
    When the odometer reports 1 km/h at 1001 m
    And the driver acknowledges "train integrity"
    Then the on-board sends the RBC nothing

  @req:ONB-INT-3
  Scenario: Lost integrity is told to driver and RBC at once, and the train is not braked
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the odometer reports 72 km/h at 2000 m
    When the train reports that it has parted
    And the train reports that it has parted
    Then the on-board tells the driver "integrity lost"
    And the on-board sends the RBC "integrity-lost, report"
    And the on-board's last report gives the integrity "lost"
    And the on-board commands no brake

  @req:ONB-INT-3
  Scenario: Only data entry ends the loss
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries these report parameters
      | time cycle |
      | 1 s        |
    And the train reports that it has parted
    When the train reports that it is complete
    And 1 s passes
    Then the on-board's last report gives the integrity "lost"
    When the train reports that its integrity monitor has failed
    Then the on-board asks the driver to acknowledge nothing
    When the driver selects "data entry"
    And the train reports that it is complete
    And 1 s passes
    Then the on-board's last report gives the integrity "confirmed"

  @req:ONB-INT-4
  Scenario Outline: The rear unit of a train of 200 m is at <place>
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    When the train reports that its rear unit is at <place>
    Then the on-board's last report gives the integrity "<integrity>"

    Examples:
      | place | integrity |
      | 800 m | confirmed |
      | 799 m | lost      |

  @req:ONB-INT-4
  Scenario Outline: A unit in mode <mode> gives the train <given> in 10 s
    Given the on-board starts in level 2 and mode <mode> at 1000 m
    When 10 s pass
    Then the on-board tells the train <given>

    Examples:
      | mode | given                          |
      | NL   | "unit-position, unit-position" |
      | SL   | "unit-position, unit-position" |
      | SR   | nothing                        |

  @req:ONB-INT-5
  Scenario Outline: A count of 32 axles is followed by one of <axles>
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    When the loop carries a count of 32 axles
    Then the on-board sends the RBC nothing
    When the loop carries a count of <axles> axles
    Then the on-board's last report gives the integrity "<integrity>"
    When the radio carries these report parameters
      | occasions |
      | at once   |
    Then the on-board's last report gives the integrity "<later>"

    Examples:
      | axles | integrity | later          |
      | 32    | confirmed | no information |
      | 31    | lost      | lost           |

  @req:ONB-INT-5
  Scenario: Data entry forgets the count
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the loop carries a count of 32 axles
    And the driver selects "data entry"
    When the loop carries a count of 16 axles
    Then the on-board tells the driver nothing

  @req:ONB-INT-6
  Scenario: A silent odometer trips the train
    Given the national value T_NVODOMETER is 2 s
    And the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And 1 s passes
    And the odometer reports 72 km/h at 2000 m
    When 1.999 s pass
    Then the on-board is in mode FS
    When 0.001 s pass
    Then the on-board is in mode PT
    And the on-board commands the emergency brake
    And the on-board's last notice mentions "odometer"

  @req:ONB-INT-7
  Scenario: A joined train confirms no rear until its length has been validated
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries these report parameters
      | time cycle |
      | 1 s        |
    And the train reports that it is complete
    When the train reports that it has been joined
    And 1 s passes
    Then the on-board's last report gives the integrity "no information"
    When the train reports that its rear unit is at 800 m
    And the driver selects "data entry"
    And the radio carries the train data "freight"
    Then the on-board's last report gives the integrity "no information"
    When the driver validates the train data "freight"
    And 1 s passes
    Then the on-board's last report gives the integrity "confirmed"

  @req:ONB-INT-1
  Scenario: The driver's confirmation lapses with the desk
    Given the on-board starts in level 3 and mode SR at 1000 m
    And the train reports that its integrity monitor has failed
    And the driver acknowledges "train integrity"
    When the driver closes the desk
    And the driver opens desk A
    Then the on-board's last report gives the integrity "no information"
    And the on-board asks the driver to acknowledge "train integrity"

  @req:ONB-INT-7
  Scenario: The driver's confirmation does not hold for a train that has been joined since
    Given the on-board starts in level 3 and mode SR at 1000 m
    And the train reports that its integrity monitor has failed
    And the driver acknowledges "train integrity"
    When the train reports that it has been joined
    Then the on-board asks the driver to acknowledge "train integrity"

  @req:ONB-INT-3
  Scenario: After data entry the monitor must speak again
    Given the on-board starts in level 3 and mode SR at 1000 m
    And the train reports that it has parted
    And the train reports that it is complete
    When the driver selects "data entry"
    And the driver selects "emergency call"
    Then the on-board's last report gives the integrity "no information"
