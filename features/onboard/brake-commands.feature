Feature: The one place where brake commands are merged

  Background:
    Given the on-board's train is "reference"
    And the national values "exact-speed"
    And the on-board is in FS in level 2 at 1000 m, authorised to 9000 m at 100 km/h

  @req:ONB-BRK-1
  Scenario: The strongest command goes to the train, and each is withdrawn on its own
    When the odometer reports 108 km/h at 1100 m
    And the odometer reports 0 km/h at 1600 m
    Then the on-board asks the driver to acknowledge "service brake release, emergency brake release"
    When the driver acknowledges "emergency brake release"
    Then the on-board commands the service brake
    When the driver acknowledges "service brake release"
    Then the on-board commands no brake

  @req:ONB-BRK-1
  Scenario: One procedure's release leaves another's command in force
    Given the radio carries this linking
      | balise | at     | reaction        |
      | B1     | 1200 m | acknowledgement |
    And the odometer reports 106 km/h at 1100 m
    And the odometer reports 100 km/h at 1300 m
    And 5 s pass
    When the driver acknowledges "service brake release"
    Then the on-board commands the service brake
    When the driver acknowledges "balise error"
    Then the on-board commands no brake

  @req:ONB-BRK-2
  Scenario: The command is sent at once when it changes, and again each second
    Then the on-board has sent 1 brake command
    When 999 ms pass
    Then the on-board has sent 0 brake commands
    When 1 ms passes
    Then the on-board has sent 1 brake command
    When the odometer reports 106 km/h at 1100 m
    Then the on-board has sent 1 brake command
    When 3 s pass
    Then the on-board has sent 3 brake commands
    And the on-board commands the service brake

  @req:ONB-BRK-3
  Scenario: A failure turns the service brake that is on into an emergency brake, which a repair does not undo
    Given the odometer reports 106 km/h at 1100 m
    When the train reports that its service brake has failed
    Then the on-board commands the emergency brake
    When the train reports that its service brake works
    Then the on-board commands the emergency brake

  @req:ONB-BRK-3
  Scenario: A failure brakes nothing by itself, but turns the next command
    When the train reports that its service brake has failed
    Then the on-board commands no brake
    When the odometer reports 106 km/h at 1100 m
    Then the on-board commands the emergency brake

  @req:ONB-BRK-3
  Scenario: A repaired brake is used again
    Given the train reports that its service brake has failed
    And the train reports that its service brake works
    When the odometer reports 106 km/h at 1100 m
    Then the on-board commands the service brake

  @req:ONB-BRK-3
  Scenario: A report of good health changes nothing
    Given the odometer reports 106 km/h at 1100 m
    When the train reports that its service brake works
    Then the on-board commands the service brake
