Feature: Space-critical emergency stop

  At 72 km/h the reference train meets its emergency brake limit 240 m before a stop: 2 s at 20 m/s, and 200 m of braking.

  Background:
    Given the on-board's train is "reference"
    And the national values "exact-speed"

  @req:ONB-STOP-3
  Scenario: A stop within reach becomes the end of authority
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the odometer reports 72 km/h at 2000 m
    When the radio carries a space-critical stop at 3000 m
    Then the on-board sends the RBC "receipt"
    And the on-board tells the driver "emergency stop, authority shortened"
    And the on-board commands no brake
    And a train at 72 km/h meets these limits before 3000 m
      | indication | service brake | emergency brake |
      | 480 m      | 300 m         | 240 m           |

  @req:ONB-STOP-3
  Scenario: A stop that the service brake can still meet is within reach
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the odometer reports 72 km/h at 2000 m
    When the radio carries a space-critical stop at 2241 m
    Then the on-board tells the driver "emergency stop, authority shortened, warning, service brake"
    And the on-board commands the service brake

  @req:ONB-STOP-3
  Scenario: Of two stops the nearer counts
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    When the radio carries a space-critical stop at 3000 m
    And the radio carries a space-critical stop at 4000 m
    Then the on-board tells the driver "emergency stop, authority shortened, emergency stop"
    And a train at 72 km/h meets these limits before 3000 m
      | indication |
      | 480 m      |

  @req:ONB-STOP-3
  Scenario: A stop beyond the end of authority counts once a trip has deleted that authority
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries a space-critical stop at 5200 m
    And the odometer reports 0 km/h at 5001 m
    And the driver acknowledges "trip"
    And the on-board is in mode SR
    When the odometer reports 10 km/h at 5201 m
    Then the on-board is in mode PT

  @req:ONB-STOP-4
  Scenario: A stop out of reach brakes the train to a stand, where it reports and stays
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the odometer reports 72 km/h at 2000 m
    When the radio carries a space-critical stop at 2239 m
    Then the on-board commands the emergency brake
    And the on-board tells the driver "emergency stop, warning, service brake, emergency brake"
    When the odometer reports 0 km/h at 2230 m
    Then the on-board sends the RBC "receipt, authority-request, report"
    And the on-board's last report gives 0 km/h at 2230 m
    When the driver acknowledges "emergency brake release"
    And the driver acknowledges "service brake release"
    Then the on-board commands the emergency brake

  @req:ONB-STOP-5
  Scenario: Revoked before any braking, the old authority returns
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the odometer reports 72 km/h at 2000 m
    And the radio carries a space-critical stop at 3000 m
    When the radio carries the revocation of the space-critical stop
    Then the on-board tells the driver "emergency stop, authority shortened, emergency revoked"
    And the on-board sends the RBC "receipt, receipt"
    And a train at 72 km/h meets these limits before 5000 m
      | indication |
      | 480 m      |

  @req:ONB-STOP-6
  Scenario Outline: Revoked during braking, with Q_NVSTOPRLS <value>
    Given the national value Q_NVSTOPRLS is <value>
    And the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the odometer reports 72 km/h at 2000 m
    And the radio carries a space-critical stop at 2100 m
    And the odometer reports 60 km/h at 2090 m
    When the radio carries the revocation of the space-critical stop
    And the odometer reports 30 km/h at 2200 m
    Then the on-board commands <brake>
    When the odometer reports 0 km/h at 2235 m
    Then the on-board commands no brake
    And the on-board asks the driver to acknowledge nothing
    And the on-board is in mode FS
    And the display shows a permitted speed of 144 km/h

    Examples:
      | value | brake               |
      | 0     | the emergency brake |
      | 1     | no brake            |

  @req:ONB-STOP-6
  Scenario: Revoked at standstill
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the odometer reports 72 km/h at 2000 m
    And the radio carries a space-critical stop at 2239 m
    And the odometer reports 0 km/h at 2230 m
    When the radio carries the revocation of the space-critical stop
    Then the on-board commands no brake
    And the on-board asks the driver to acknowledge nothing
    And the display shows a permitted speed of 144 km/h

  @req:ONB-STOP-6
  Scenario: The revocation does not release a brake that overspeed had caused before
    Given the national value Q_NVSTOPRLS is 1
    And the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the odometer reports 160 km/h at 2000 m
    And the radio carries a space-critical stop at 2500 m
    And the odometer reports 100 km/h at 2400 m
    When the radio carries the revocation of the space-critical stop
    Then the on-board commands the emergency brake

  @req:ONB-STOP-6
  Scenario: The revocation does not undo a trip
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the odometer reports 72 km/h at 2000 m
    And the radio carries a space-critical stop at 2100 m
    And the odometer reports 0 km/h at 2230 m
    When the radio carries the revocation of the space-critical stop
    Then the on-board is in mode PT
    And the on-board commands the emergency brake
    When the driver acknowledges "trip"
    Then the on-board commands no brake
