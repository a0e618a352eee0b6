Feature: The juridical record

  Background:
    Given the on-board's train is "reference"
    And the national values "exact-speed"
    And the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h

  @req:ONB-JUR-1
  Scenario: Telegrams of every interface are recorded, those that are ignored too
    Given the radio carries this linking
      | balise | at     | reaction |
      | B1     | 9000 m | message  |
    When the on-board reads balise B7
    And the loop carries a gradient of 0 ‰ from 0 m to 9 km
    And the train reports that its service brake works
    And the odometer reports 72 km/h at 4701 m
    And the driver acknowledges "trip"
    And 2 s pass
    Then the on-board sends the RBC "authority-request"
    And the on-board commands the service brake
    And the juridical record holds every telegram so far

  @req:ONB-JUR-2
  Scenario: Each change of mode is recorded once
    When the radio carries an authority to 6000 m
    And the odometer reports 0 km/h at 6001 m
    And the driver acknowledges "trip"
    Then the juridical record holds the mode changes "FS, PT, SR"

  @req:ONB-JUR-3
  Scenario: A speed is recorded when it has changed, at most every 50 ms
    When the odometer reports 10 km/h at 1001 m
    And 20 ms pass
    And the odometer reports 11 km/h at 1001 m
    And 29 ms pass
    And the odometer reports 12 km/h at 1001 m
    And 51 ms pass
    And the odometer reports 13 km/h at 1002 m
    And 1 s passes
    And the odometer reports 13 km/h at 1005 m
    Then the juridical record holds these speeds
      | time   | speed   |
      | 0 ms   | 10 km/h |
      | 50 ms  | 12 km/h |
      | 100 ms | 13 km/h |
