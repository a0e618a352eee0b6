Feature: Emergency alert

  Background:
    Given the on-board's train is "reference"
    And the national values "exact-speed"

  @req:ONB-ALERT-1
  Scenario: A driver who acknowledges within 5 s is left in charge
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the odometer reports 72 km/h at 2000 m
    When the radio carries an emergency alert
    Then the on-board tells the driver "emergency alert"
    And the on-board asks the driver to acknowledge "emergency alert"
    When 4.999 s pass
    And the driver acknowledges "emergency alert"
    And 10 s pass
    Then the on-board's strongest command so far is no brake
    And the on-board sends the RBC "receipt"

  @req:ONB-ALERT-2
  Scenario: After 5 s the train is braked, and a late acknowledgement changes nothing
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the odometer reports 72 km/h at 2000 m
    When the radio carries an emergency alert
    And 5 s pass
    Then the on-board commands the emergency brake
    And the on-board tells the driver "emergency alert, emergency brake"
    And the on-board sends the RBC "receipt, alert-braking"
    And the on-board asks the driver to acknowledge nothing
    When the driver acknowledges "emergency alert"
    Then the on-board commands the emergency brake

  @req:ONB-ALERT-2
  Scenario: A second alert gives no more time
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    When the radio carries an emergency alert
    And 3 s pass
    And the radio carries an emergency alert
    And 2 s pass
    Then the on-board commands the emergency brake

  @req:ONB-ALERT-2
  Scenario: A new alert after an acknowledged one needs its own acknowledgement
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries an emergency alert
    And the driver acknowledges "emergency alert"
    When the radio carries an emergency alert
    And 5 s pass
    Then the on-board commands the emergency brake

  @req:ONB-ALERT-3
  Scenario Outline: The driver tries to release the brake of a moving train, with Q_NVALERTRLS <value>
    Given the national value Q_NVALERTRLS is <value>
    And the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the odometer reports 72 km/h at 2000 m
    When the radio carries an emergency alert
    And 5 s pass
    Then the on-board asks the driver to acknowledge <prompt>
    When the driver acknowledges "alert brake release"
    Then the on-board commands <brake>

    Examples:
      | value | prompt                | brake               |
      | 0     | nothing               | the emergency brake |
      | 1     | "alert brake release" | no brake            |

  @req:ONB-ALERT-4
  Scenario: At standstill the position is reported once, and the driver releases the brake
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the odometer reports 72 km/h at 2000 m
    And the radio carries an emergency alert
    And 5 s pass
    When the odometer reports 0.1 km/h at 2339 m
    Then the on-board sends the RBC "receipt, alert-braking"
    When the odometer reports 0 km/h at 2340 m
    And the odometer reports 0 km/h at 2340 m
    Then the on-board sends the RBC "report"
    And the on-board's last report gives 0 km/h at 2340 m
    And the on-board commands the emergency brake
    When the driver acknowledges "alert brake release"
    Then the on-board commands no brake
    And the on-board is in mode FS

  @req:ONB-ALERT-5
  Scenario: Revoked before the driver has answered
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the odometer reports 72 km/h at 2000 m
    And the radio carries an emergency alert
    When 4.999 s pass
    And the radio carries the revocation of the emergency alert
    And 10 s pass
    Then the on-board tells the driver "emergency alert, emergency revoked"
    And the on-board asks the driver to acknowledge nothing
    And the on-board's strongest command so far is no brake

  @req:ONB-ALERT-5
  Scenario: Revoked after the driver has answered
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries an emergency alert
    And the driver acknowledges "emergency alert"
    When the radio carries the revocation of the emergency alert
    Then the on-board tells the driver "emergency alert, emergency revoked"

  @req:ONB-ALERT-6
  Scenario: Revoked during braking, the train is still braked to a stand
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the odometer reports 72 km/h at 2000 m
    And the radio carries an emergency alert
    And 5 s pass
    When the radio carries the revocation of the emergency alert
    Then the on-board tells the driver "emergency alert, emergency brake, emergency revoked"
    And the on-board commands the emergency brake
    When the odometer reports 0 km/h at 2340 m
    Then the on-board commands the emergency brake
    When the driver acknowledges "alert brake release"
    Then the on-board commands no brake

  @req:ONB-ALERT-6
  Scenario: The national release outlasts a revocation during braking
    Given the national value Q_NVALERTRLS is 1
    And the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the odometer reports 72 km/h at 2000 m
    And the radio carries an emergency alert
    And 5 s pass
    When the radio carries the revocation of the emergency alert
    Then the on-board commands the emergency brake
    When the driver acknowledges "alert brake release"
    Then the on-board commands no brake

  @req:ONB-ALERT-7
  Scenario: Revoked at standstill, the brake is released
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the odometer reports 72 km/h at 2000 m
    And the radio carries an emergency alert
    And 5 s pass
    And the odometer reports 0 km/h at 2340 m
    And the on-board commands the emergency brake
    When the radio carries the revocation of the emergency alert
    Then the on-board commands no brake
    And the on-board asks the driver to acknowledge nothing
    And the on-board tells the driver "emergency alert, emergency brake, emergency revoked"
