Feature: Asking the RBC for a new authority

  Background:
    Given the on-board's train is "reference"
    And the national values "exact-speed"

  @req:ONB-REQ-1
  Scenario: The request curve lies the given time before the indication
    # At 72 km/h: 480 m + 10 s × 20 m/s before the end.
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries these request parameters
      | before indication |
      | 10 s              |
    When the odometer reports 72 km/h at 4319 m
    Then the on-board sends the RBC nothing
    When the odometer reports 72 km/h at 4321 m
    Then the on-board sends the RBC "authority-request"
    When the odometer reports 72 km/h at 4400 m
    Then the on-board sends the RBC nothing

  @req:ONB-REQ-1
  Scenario: A limit of authority has a request curve, and a speed restriction has none
    Given the on-board is in FS in level 3 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries temporary restriction T1 of 36 km/h from 3000 m to 3100 m
    And the radio carries this authority
      | end    | end speed |
      | 5000 m | 36 km/h   |
    When the odometer reports 72 km/h at 2650 m
    Then the on-board sends the RBC nothing
    When the odometer reports 72 km/h at 4592 m
    Then the on-board sends the RBC nothing
    When the odometer reports 72 km/h at 4594 m
    Then the on-board sends the RBC "authority-request"

  @req:ONB-REQ-1
  Scenario: There is no request in level 1
    Given the on-board is in FS in level 1 at 1000 m, authorised to 5000 m at 144 km/h
    And the loop carries these request parameters
      | at balises |
      | B1         |
    When the odometer reports 72 km/h at 4600 m
    And the on-board reads balise B1
    Then the on-board sends the RBC nothing

  @req:ONB-REQ-1
  Scenario: The curve is not supervised outside FS
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries this authority
      | end    | mode |
      | 5000 m | OS   |
    When the odometer reports 30 km/h at 4880 m
    Then the display shows the status indication
    And the on-board sends the RBC nothing

  @req:ONB-REQ-2
  Scenario: The request is repeated in the RBC's cycle until the RBC sends an authority
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries these request parameters
      | cycle |
      | 4 s   |
    And the odometer reports 72 km/h at 4521 m
    And the on-board sends the RBC "authority-request"
    When 3999 ms pass
    Then the on-board sends the RBC nothing
    When 1 ms passes
    Then the on-board sends the RBC "authority-request"
    When 4 s pass
    Then the on-board sends the RBC "authority-request"
    When the radio carries an authority to 9000 m
    And 1 min passes
    Then the on-board sends the RBC nothing
    When the odometer reports 72 km/h at 8521 m
    Then the on-board sends the RBC "authority-request"

  @req:ONB-REQ-2
  Scenario: A balise's authority is no answer, and the cycle is 10 s unless the RBC sets it
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the odometer reports 72 km/h at 4521 m
    And the radio carries an exit to level 1 at 9500 m, with a notice at 9100 m, a prompt at 9200 m and this authority
      | end   |
      | 10 km |
    And the on-board sends the RBC "authority-request, authority-acknowledgement"
    And balise B1 carries an authority to 9000 m
    When the on-board reads balise B1
    And 9999 ms pass
    Then the on-board sends the RBC nothing
    When 1 ms passes
    Then the on-board sends the RBC "authority-request"

  @req:ONB-REQ-2
  Scenario: An answer that brings nothing new is not met with a flood of requests
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the odometer reports 72 km/h at 4521 m
    And the on-board sends the RBC "authority-request"
    When the radio carries an authority to 5000 m
    Then the on-board sends the RBC nothing
    When 10 s pass
    Then the on-board sends the RBC "authority-request"

  @req:ONB-REQ-3
  Scenario: A request goes out T_ARCRQST before the authority runs out
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries these request parameters
      | before time-out |
      | 20 s            |
    And the radio carries this authority
      | end    | valid for |
      | 5000 m | 60 s      |
    When 39999 ms pass
    Then the on-board sends the RBC nothing
    When 1 ms passes
    Then the on-board sends the RBC "authority-request"

  @req:ONB-REQ-3
  Scenario: T_ARCRQST also applies to the authority that is in force when it comes
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries this authority
      | end    | valid for |
      | 5000 m | 60 s      |
    And 45 s pass
    And the on-board sends the RBC nothing
    When the radio carries these request parameters
      | before time-out |
      | 20 s            |
    Then the on-board sends the RBC "authority-request"

  @req:ONB-REQ-3
  Scenario: An authority without a time limit ends the wait
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries this authority
      | end    | valid for |
      | 5000 m | 60 s      |
    When the radio carries an authority to 6000 m
    And 2 min pass
    Then the on-board sends the RBC nothing

  @req:ONB-REQ-3 @req:ONB-REQ-2
  Scenario: A second reason does not disturb the cycle
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries these request parameters
      | before time-out |
      | 55 s            |
    And the radio carries this authority
      | end    | valid for |
      | 5000 m | 60 s      |
    And the odometer reports 72 km/h at 4521 m
    And the on-board sends the RBC "authority-request"
    When 9 s pass
    Then the on-board sends the RBC nothing
    When 1 s passes
    Then the on-board sends the RBC "authority-request"

  @req:ONB-REQ-4
  Scenario: A named balise starts a request, and no other does
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries these request parameters
      | at balises |
      | B2, B3     |
    When the on-board reads balise B1
    Then the on-board sends the RBC nothing
    When the on-board reads balise B3
    Then the on-board sends the RBC "authority-request"

  @req:ONB-REQ-5
  Scenario: A request goes out when the number of balises is exceeded, counted from the RBC's last authority
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries these request parameters
      | after balises |
      | 2             |
    When the on-board reads balise B1
    And the on-board reads balise B2
    And the radio carries an authority to 6000 m
    And the on-board reads balise B3
    And the on-board reads balise B4
    Then the on-board sends the RBC nothing
    When the on-board reads balise B5
    Then the on-board sends the RBC "authority-request"

  @req:ONB-REQ-5
  Scenario: Balises are not counted outside FS
    Given the on-board starts in level 2 and mode SR at 1000 m
    And the radio carries a line speed of 100 km/h from 0 m to 9 km
    And the radio carries these request parameters
      | after balises |
      | 1             |
    And the on-board reads balise B1
    And the on-board reads balise B2
    And the radio carries an exit to level 1 at 9500 m, with a notice at 9100 m, a prompt at 9200 m and this authority
      | end   |
      | 10 km |
    And the on-board sends the RBC "authority-acknowledgement"
    And the loop carries an authority to 5000 m
    When the on-board reads balise B3
    Then the on-board sends the RBC nothing
    When the on-board reads balise B4
    Then the on-board sends the RBC "authority-request"

  @req:ONB-REQ-5
  Scenario: Not even the first balise starts a request outside FS
    Given the on-board starts in level 2 and mode SR at 1000 m
    And the radio carries these request parameters
      | after balises |
      | 0             |
    When the on-board reads balise B1
    Then the on-board sends the RBC nothing
