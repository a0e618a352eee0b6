Feature: Time-critical emergency stop

  Background:
    Given the on-board's train is "reference"
    And the national values "exact-speed"
    And the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h

  @req:ONB-STOP-1
  Scenario: The train is braked at once, and reports where it has stopped
    Given the odometer reports 72 km/h at 2000 m
    When the radio carries a time-critical stop
    Then the on-board commands the emergency brake
    And the on-board tells the driver "emergency stop"
    And the on-board sends the RBC "receipt"
    When the odometer reports 0 km/h at 2240 m
    And 1 min passes
    Then the on-board sends the RBC "report"
    And the on-board's last report gives 0 km/h at 2240 m
    And the on-board commands the emergency brake
    And the on-board asks the driver to acknowledge nothing

  @req:ONB-STOP-1
  Scenario: A running train stops in its braking distance, whatever its driver does
    # 20 m/s for the brake's 0.5 s of delay and half of its 2 s of build-up, then 200 m at 1 m/s².
    Given the train runs at 72 km/h
    And the driver ignores everything and holds the speed
    When the radio carries a time-critical stop
    Then the train stops between 1225 m and 1235 m within 30 s

  @req:ONB-STOP-2
  Scenario Outline: Revoked <when>, the brake is released
    Given the odometer reports 72 km/h at 2000 m
    And the radio carries a time-critical stop
    And the odometer reports <speed> at <place>
    When the radio carries the revocation of the time-critical stop
    Then the on-board commands no brake
    And the on-board is in mode FS
    And the on-board tells the driver "emergency stop, emergency revoked"
    And the on-board sends the RBC <sent>
    When the odometer reports 0 km/h at 2240 m
    Then the on-board sends the RBC nothing

    Examples:
      | when                   | speed   | place  | sent                       |
      | before the brake bites | 72 km/h | 2005 m | "receipt, receipt"         |
      | during braking         | 36 km/h | 2190 m | "receipt, receipt"         |
      | at standstill          | 0 km/h  | 2240 m | "receipt, report, receipt" |
