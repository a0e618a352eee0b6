Feature: An authority runs out

  Background:
    Given the on-board's train is "reference"
    And the national values "exact-speed"
    And the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h

  @req:ONB-TIME-1
  Scenario: Its validity counts from the time when it was issued
    Given the next radio telegram was issued 20 s ago
    And the radio carries this authority
      | end    | valid for |
      | 5000 m | 60 s      |
    When 39999 ms pass
    Then the on-board tells the driver nothing
    When 1 ms passes
    Then the on-board tells the driver "authority time out"

  @req:ONB-TIME-1
  Scenario: An authority that has run out on its way times out at once
    Given the next radio telegram was issued 60 s ago
    When the radio carries this authority
      | end    | valid for |
      | 5000 m | 60 s      |
    Then the on-board asks the driver to acknowledge "authority time out"
    And the display shows a permitted speed of 0 km/h

  @req:ONB-TIME-1
  Scenario: A new authority ends the old one's time
    Given the radio carries this authority
      | end    | valid for |
      | 5000 m | 60 s      |
    And 59 s pass
    When the radio carries an authority to 6000 m
    And 1 min passes
    Then the on-board tells the driver nothing

  @req:ONB-TIME-1
  Scenario: An emergency stop does not stop the clock
    Given the radio carries this authority
      | end    | valid for |
      | 5000 m | 60 s      |
    And 30 s pass
    And the radio carries a space-critical stop at 3000 m
    When 30 s pass
    Then the on-board tells the driver "emergency stop, authority shortened, authority time out"

  @req:ONB-TIME-1
  Scenario: An authority runs out only once, even if an emergency takes it away and brings it back
    Given the radio carries this authority
      | end    | release speed | valid for |
      | 5000 m | 20 km/h       | 60 s      |
    And 60 s pass
    And the on-board tells the driver "authority time out"
    And the driver acknowledges "authority time out"
    And the odometer reports 20 km/h at 1100 m
    When the radio carries a space-critical stop at 3000 m
    And the radio carries the revocation of the space-critical stop
    Then the on-board tells the driver "emergency stop, authority shortened, emergency revoked"
    And the on-board is in mode SR
    And the on-board commands no brake
    And the display shows a permitted speed of 20 km/h

  @req:ONB-TIME-2
  Scenario: Above the release speed the emergency brake holds until the driver has taken over
    Given the radio carries this authority
      | end    | release speed | valid for |
      | 5000 m | 20 km/h       | 60 s      |
    And the odometer reports 72 km/h at 2000 m
    When 60 s pass
    Then the on-board commands the emergency brake
    And the on-board asks the driver to acknowledge nothing
    When the odometer reports 20.1 km/h at 2200 m
    Then the on-board asks the driver to acknowledge nothing
    When the odometer reports 20 km/h at 2210 m
    Then the on-board asks the driver to acknowledge "authority time out"
    And the on-board commands the emergency brake
    And the on-board is in mode FS
    When the driver acknowledges "authority time out"
    Then the on-board is in mode SR
    And the on-board commands no brake
    And the display shows a permitted speed of 20 km/h

  @req:ONB-TIME-2
  Scenario: If a new authority comes, the brake still waits for the driver, who then stays in FS
    Given the radio carries this authority
      | end    | release speed | valid for |
      | 5000 m | 20 km/h       | 60 s      |
    And the odometer reports 72 km/h at 2000 m
    And 60 s pass
    When the radio carries an authority to 6000 m
    Then the on-board commands the emergency brake
    When the odometer reports 20 km/h at 2200 m
    And the driver acknowledges "authority time out"
    Then the on-board commands no brake
    And the on-board is in mode FS

  @req:ONB-TIME-3
  Scenario: At the release speed there is no brake, and that speed is supervised
    Given the radio carries this authority
      | end    | release speed | valid for |
      | 5000 m | 20 km/h       | 60 s      |
    And the odometer reports 20 km/h at 2000 m
    When 60 s pass
    Then the on-board commands no brake
    And the display shows a permitted speed of 20 km/h
    And the on-board asks the driver to acknowledge "authority time out"
    When the driver acknowledges "authority time out"
    Then the on-board is in mode SR
    When the odometer reports 25.6 km/h at 2100 m
    Then the on-board commands the service brake

  @req:ONB-TIME-3
  Scenario: Without a release speed the train must stand, and then has the limit of SR
    Given the radio carries this authority
      | end    | valid for |
      | 5000 m | 60 s      |
    And the odometer reports 1 km/h at 2000 m
    When 60 s pass
    Then the on-board commands the emergency brake
    When the odometer reports 0 km/h at 2001 m
    And the driver acknowledges "authority time out"
    Then the on-board commands no brake
    And the display shows a permitted speed of 40 km/h
    And a train at 36 km/h meets these limits before 5000 m
      | service brake |
      | 100 m         |

  @req:ONB-TIME-3
  Scenario: A new authority before the takeover ends the matter
    Given the radio carries this authority
      | end    | release speed | valid for |
      | 5000 m | 20 km/h       | 60 s      |
    And 60 s pass
    When the radio carries an authority to 6000 m
    Then the on-board asks the driver to acknowledge nothing
    And the on-board is in mode FS
    And the display shows a permitted speed of 144 km/h

  @req:ONB-TIME-4
  Scenario: After the takeover infill is refused, until a main authority has come
    Given the radio carries this authority
      | end    | valid for |
      | 5000 m | 60 s      |
    And 60 s pass
    And the driver acknowledges "authority time out"
    And the radio carries an exit to level 1 at 9500 m, with a notice at 9100 m, a prompt at 9200 m and this authority
      | end    |
      | 6000 m |
    And balise B1 carries this authority
      | end    | infill |
      | 8000 m | yes    |
    When the on-board reads balise B1
    Then the on-board is in mode SR
    When the radio carries an authority to 6000 m
    Then the on-board is in mode FS
    When the on-board reads balise B1
    Then a train at 72 km/h meets these limits before 8000 m
      | indication |
      | 480 m      |
