Feature: Emergencies that meet each other, an authority, a border or a faulty radio

  Background:
    Given the on-board's train is "reference"
    And the national values "exact-speed"

  @req:ONB-EMG-1
  Scenario Outline: Revoking the <first> leaves the brake of the <second>
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the odometer reports 72 km/h at 2000 m
    And the radio carries an emergency alert
    And the radio carries a time-critical stop
    And the radio carries a space-critical stop at 2239 m
    And 5 s pass
    And the odometer reports 0 km/h at 2230 m
    When the radio carries the revocation of the <first>
    And the radio carries the revocation of the <also>
    Then the on-board commands the emergency brake
    When the radio carries the revocation of the <second>
    Then the on-board commands no brake

    Examples:
      | first               | also                | second              |
      | emergency alert     | time-critical stop  | space-critical stop |
      | space-critical stop | emergency alert     | time-critical stop  |
      | time-critical stop  | space-critical stop | emergency alert     |

  @req:ONB-EMG-1
  Scenario: The driver's release of an alert does not release a stop
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries an emergency alert
    And 5 s pass
    And the radio carries a time-critical stop
    When the driver acknowledges "alert brake release"
    Then the on-board commands the emergency brake

  @req:ONB-EMG-2
  Scenario: An authority during a time-critical stop is taken, but releases nothing
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries a time-critical stop
    When the radio carries an authority to 8000 m
    Then the on-board commands the emergency brake
    When the radio carries the revocation of the time-critical stop
    Then a train at 72 km/h meets these limits before 8000 m
      | indication |
      | 480 m      |

  @req:ONB-EMG-2
  Scenario: An authority does not answer an alert
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries an emergency alert
    When the radio carries an authority to 8000 m
    And 5 s pass
    Then the on-board commands the emergency brake

  @req:ONB-EMG-2
  Scenario: An authority during a space-critical stop is acknowledged, and waits for that stop's own revocation
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries a space-critical stop at 3000 m
    And the radio carries a time-critical stop
    When the radio carries an authority in FS to 8000 m, with acknowledgement
    And the radio carries the revocation of the time-critical stop
    Then the on-board sends the RBC "receipt, receipt, report, authority-acknowledgement, receipt"
    And a train at 72 km/h meets these limits before 3000 m
      | indication |
      | 480 m      |

  @req:ONB-EMG-3
  Scenario Outline: The exit to level <level> waits for the end of the <emergency>
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries an exit to level <level> at 3000 m, with a notice at 2000 m, a prompt at 2500 m and this authority
      | end    |
      | 8000 m |
    And the odometer reports 36 km/h at 2900 m
    And the driver acknowledges "level transition"
    And the radio carries <order>
    When the odometer reports 5 km/h at 3010 m
    Then the on-board is in level 2 and mode FS
    When the radio carries the revocation of the <emergency>
    Then the on-board is in level <level> and mode <mode>

    Examples:
      | order                           | emergency           | level | mode |
      | an emergency alert              | emergency alert     | 1     | FS   |
      | a time-critical stop            | time-critical stop  | 0     | UN   |
      | a space-critical stop at 4000 m | space-critical stop | 0     | UN   |

  @req:ONB-EMG-4
  Scenario Outline: An emergency in level <level> and mode <mode> is recorded and changes nothing
    Given the on-board starts in level <level> and mode <mode> at 1000 m
    When the radio carries an emergency alert
    And the radio carries a time-critical stop
    And the radio carries a space-critical stop at 900 m
    And 5 s pass
    Then the on-board is in mode <mode>
    And the on-board's strongest command so far is no brake
    And the on-board tells the driver nothing
    And the on-board sends the RBC nothing
    And the juridical record holds every telegram so far

    Examples:
      | level | mode |
      | 0     | UN   |
      | 1     | SR   |
      | 2     | NL   |
      | 2     | SL   |
      | 2     | IS   |
      | 3     | PO   |

  @req:ONB-EMG-4
  Scenario: The loop can neither order nor revoke an emergency
    Given the on-board starts in level 3 and mode SR at 1000 m
    When the loop carries a time-critical stop
    Then the on-board commands no brake
    When the radio carries a time-critical stop
    And the loop carries the revocation of the time-critical stop
    Then the on-board commands the emergency brake

  @req:ONB-EMG-4
  Scenario: A revocation with no emergency gets its receipt, and changes nothing
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    When the radio carries the revocation of the emergency alert
    And the radio carries the revocation of the time-critical stop
    And the radio carries the revocation of the space-critical stop
    Then the on-board sends the RBC "receipt, receipt, receipt"
    And the on-board tells the driver nothing

  @req:ONB-EMG-5
  Scenario: Closing and opening the desk does not shed a stop
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries a time-critical stop
    When the driver closes the desk
    And the driver opens desk A
    Then the on-board commands the emergency brake
    When the radio carries the revocation of the time-critical stop
    Then the on-board commands no brake

  @req:ONB-RADIO-1
  Scenario: A repeated alert gets another receipt, and does not act again
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries an emergency alert
    And the driver acknowledges "emergency alert"
    When the radio delivers its last telegram
    And 5 s pass
    Then the on-board sends the RBC "receipt, receipt"
    And the on-board tells the driver "emergency alert"
    And the on-board commands no brake

  @req:ONB-RADIO-1
  Scenario: A stop that its revocation has overtaken does not act
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio holds the next telegram back
    And the radio carries a time-critical stop
    And the radio carries the revocation of the time-critical stop
    When the radio delivers its last telegram but one
    Then the on-board's strongest command so far is no brake

  @req:ONB-RADIO-1
  Scenario: A late revocation does not end a newer stop
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries a time-critical stop
    And the radio holds the next telegram back
    And the radio carries the revocation of the time-critical stop
    And the radio carries a time-critical stop
    When the radio delivers its last telegram but one
    Then the on-board commands the emergency brake

  @req:ONB-RADIO-1
  Scenario: A stop that other telegrams have overtaken still acts
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio holds the next telegram back
    And the radio carries a time-critical stop
    And the radio carries an authority to 8000 m
    And the radio carries the revocation of the emergency alert
    And the on-board commands no brake
    When the radio delivers its last telegram but two
    Then the on-board commands the emergency brake

  @req:ONB-RADIO-1
  Scenario: An overtaken authority is dropped
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio holds the next telegram back
    And the radio carries an authority to 8000 m
    And the radio carries an authority to 4000 m
    When the radio delivers its last telegram but one
    Then a train at 72 km/h meets these limits before 4000 m
      | indication |
      | 480 m      |

  @req:ONB-CALL-1
  Scenario: The driver's emergency call is repeated until the RBC acknowledges it
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the odometer reports 72 km/h at 2000 m
    When the driver selects "emergency call"
    And 0.999 s pass
    Then the on-board sends the RBC "emergency-call, report"
    And the on-board's last report gives 72 km/h at 2000 m
    When 0.001 s pass
    Then the on-board sends the RBC "emergency-call"
    And the on-board tells the driver nothing
    When the radio carries the RBC's receipts
    And 5 s pass
    Then the on-board tells the driver "emergency call received"
    And the on-board sends the RBC nothing
    And the on-board commands no brake

  @req:ONB-CALL-1
  Scenario Outline: In level <level> and mode <mode> the call sends <sent>
    Given the on-board starts in level <level> and mode <mode> at 1000 m
    When the driver selects "emergency call"
    Then the on-board sends the RBC <sent>

    Examples:
      | level | mode | sent                     |
      | 3     | NL   | "emergency-call, report" |
      | 1     | SR   | nothing                  |
      | 2     | IS   | nothing                  |

  @req:ONB-EMG-6
  Scenario Outline: A stop does not keep alive an authority that <cause> has deleted
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries a space-critical stop at 3000 m
    When <event>
    And the train reports no fault
    Then the on-board is in mode FS
    And the display shows a permitted speed of 0 km/h

    Examples:
      | cause     | event                                     |
      | isolation | the driver selects "isolation"            |
      | joining   | the train reports that it has been joined |

  @req:ONB-EMG-6
  Scenario: A stop that comes during data entry gives the train no authority
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the driver selects "data entry"
    And the radio carries a space-critical stop at 3000 m
    And the radio carries a space-critical stop at 2500 m
    When the radio carries the train data "reference"
    And the driver validates the train data "reference"
    And the radio carries the answer "train-data-agreement"
    And the driver selects "train"
    Then the on-board is in mode FS
    And the display shows a permitted speed of 0 km/h

  @req:ONB-EMG-5
  Scenario: An alert that runs out at a closed desk brakes, and begins no new mission
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries an emergency alert
    And the driver closes the desk
    And the radio carries the RBC's receipts
    When 5 s pass
    Then the on-board commands the emergency brake
    And the on-board sends the RBC "receipt, end-of-mission"
