Feature: The queue of authorities, and the modes that they bring
  At 72 km/h the indication lies 480 m before the end of the authority in force.

  Background:
    Given the on-board's train is "reference"
    And the national values "exact-speed"

  @req:ONB-MA-1
  Scenario: A new authority replaces the old one, be it longer or shorter
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    When the radio carries an authority to 8000 m
    And the odometer reports 72 km/h at 4900 m
    Then the display shows the status normal
    When the radio carries an authority to 5190 m
    Then the on-board commands the service brake

  @req:ONB-MA-1
  Scenario: A balise's authority counts like the RBC's
    Given the on-board is in FS in level 1 at 1000 m, authorised to 5000 m at 144 km/h
    And balise B1 carries an authority to 8000 m
    When the on-board reads balise B1
    Then a train at 72 km/h meets these limits before 8000 m
      | indication |
      | 480 m      |

  @req:ONB-MA-1
  Scenario: Authorities are taken in order of arrival, each after the one before
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the odometer reports 72 km/h at 2000 m
    And the radio carries this authority
      | end    | mode |
      | 6000 m | OS   |
    And the radio carries an authority to 7000 m
    And the radio carries an authority to 8000 m
    Then the on-board is in mode FS
    When the odometer reports 30 km/h at 2500 m
    Then the juridical record holds the mode changes "FS, OS, FS"
    And a train at 72 km/h meets these limits before 8000 m
      | indication |
      | 480 m      |

  @req:ONB-MA-2
  Scenario: An authority waits until the description in its telegram is stored
    Given the on-board starts in level 1 and mode SR at 1000 m
    And balise B1 carries an authority to 5000 m
    And balise B1 carries a line speed of 100 km/h from 0 m to 5000 m
    When the on-board reads balise B1
    Then the on-board is in mode FS
    And the display shows a permitted speed of 100 km/h
    And the on-board tells the driver nothing

  @req:ONB-MA-3
  Scenario: An authority that comes during an emergency is held until it is over
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries a space-critical stop at 3000 m
    When the radio carries an authority to 8000 m
    And the odometer reports 72 km/h at 2521 m
    Then the display shows the status indication
    When the radio carries the revocation of the space-critical stop
    Then a train at 72 km/h meets these limits before 8000 m
      | indication |
      | 480 m      |

  @req:ONB-MA-3
  Scenario: An emergency puts the authority in hand back at the head of the queue
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the odometer reports 72 km/h at 2000 m
    And the radio carries this authority
      | end    | mode |
      | 6000 m | OS   |
    And the radio carries an authority to 8000 m
    When the radio carries a space-critical stop at 3000 m
    And the odometer reports 30 km/h at 2300 m
    Then the on-board is in mode FS
    When the radio carries the revocation of the space-critical stop
    Then the juridical record holds the mode changes "FS, OS, FS"

  @req:ONB-MA-4
  Scenario: The earlier authority returns after an emergency
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries a space-critical stop at 4000 m
    And the radio carries a space-critical stop at 3000 m
    When the radio carries the revocation of the space-critical stop
    Then a train at 72 km/h meets these limits before 5000 m
      | indication |
      | 480 m      |

  @req:ONB-MA-4
  Scenario: It does not return once the RBC has sent a newer one
    # The newer one waits for 30 km/h, so the emergency's curve is still in force.
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the odometer reports 72 km/h at 2000 m
    And the radio carries a space-critical stop at 3000 m
    And the radio carries this authority
      | end    | mode |
      | 4000 m | OS   |
    When the radio carries the revocation of the space-critical stop
    And the odometer reports 72 km/h at 2521 m
    Then the display shows the status indication
    When the odometer reports 30 km/h at 2700 m
    Then the on-board is in mode OS

  @req:ONB-MA-4
  Scenario: It returns ahead of one from a balise
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the odometer reports 72 km/h at 2000 m
    # In level 2 a balise's authority counts only on the way out to level 1.
    And the radio carries an exit to level 1 at 9500 m, with a notice at 9100 m, a prompt at 9200 m and this authority
      | end   |
      | 10 km |
    And the radio carries a space-critical stop at 3000 m
    And balise B1 carries this authority
      | end    | mode |
      | 4000 m | OS   |
    And the on-board reads balise B1
    When the radio carries the revocation of the space-critical stop
    And the odometer reports 72 km/h at 2521 m
    Then the display shows the status normal
    When the odometer reports 30 km/h at 2700 m
    Then the on-board is in mode OS

  @req:ONB-MA-4
  Scenario: A train that had no authority has none afterwards
    Given the on-board starts in level 2 and mode SR at 1000 m
    And the radio carries a space-critical stop at 1500 m
    And the odometer reports 36 km/h at 1311 m
    Then the display shows the status indication
    When the radio carries the revocation of the space-critical stop
    Then the display shows the status normal
    And the on-board is in mode SR

  @req:ONB-MA-4
  Scenario: A revocation with no emergency changes nothing
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    When the radio carries the revocation of the space-critical stop
    Then a train at 72 km/h meets these limits before 5000 m
      | indication |
      | 480 m      |

  @req:ONB-MA-5
  Scenario: A trip deletes the held authorities and the earlier one, but not the emergency stop
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries a space-critical stop at 3000 m
    And the radio carries an authority to 8000 m
    When the odometer reports 0 km/h at 3001 m
    And the driver acknowledges "trip"
    Then the on-board is in mode SR
    And the display shows a permitted speed of 0 km/h
    When the radio carries the revocation of the space-critical stop
    Then the on-board is in mode SR
    And the display shows a permitted speed of 40 km/h

  @req:ONB-MA-5
  Scenario: A trip deletes the authority in hand
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries a gradient of -120 ‰ from 8000 m to 8500 m
    And the radio carries an authority to 9000 m
    And the on-board asks the driver to acknowledge "calculation error"
    When the odometer reports 0 km/h at 5001 m
    Then the on-board asks the driver to acknowledge "trip"
    When the driver acknowledges "trip"
    And the radio carries an authority to 6000 m
    Then the on-board is in mode FS

  @req:ONB-MA-6
  Scenario: An authority for FS is taken at once, at any speed
    Given the on-board starts in level 2 and mode SR at 1000 m
    And the radio carries a line speed of 100 km/h from 0 m to 9 km
    And the odometer reports 44.5 km/h at 1100 m
    When the radio carries an authority to 5000 m
    Then the on-board is in mode FS
    And the display shows a permitted speed of 100 km/h
    And the display shows the status normal

  @req:ONB-MA-6
  Scenario: An authority for the present mode is taken at once, even above that mode's limit
    Given the on-board starts in level 2 and mode OS at 1000 m
    And the radio carries this authority
      | end    | mode |
      | 2000 m | OS   |
    And the odometer reports 33 km/h at 1100 m
    When the radio carries this authority
      | end    | mode |
      | 1180 m | OS   |
    Then the on-board commands the service brake

  @req:ONB-MA-7
  Scenario Outline: An authority for <mode> waits until the train is down to <limit> km/h, under the old curves
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the odometer reports 72 km/h at 2000 m
    When the radio carries this authority
      | end    | mode   |
      | 9000 m | <mode> |
    And the odometer reports 72 km/h at 4521 m
    Then the display shows the status indication
    When the odometer reports <limit>.1 km/h at 4700 m
    Then the on-board is in mode FS
    When the odometer reports <limit> km/h at 4950 m
    Then the on-board is in mode <mode>
    And the display shows a permitted speed of <limit> km/h
    And the display shows the status normal

    Examples:
      | mode | limit |
      | OS   | 30    |
      | SH   | 30    |
      | SR   | 40    |
