Feature: System failure and isolation

  Background:
    Given the on-board's train is "reference"

  @req:OPS-FAIL-1
  Scenario: A faulty device stops the train, and its repair alone does not let it go
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 100 km/h
    When the train reports no fault
    Then the on-board is in mode FS
    When the train reports a fault in "odometer"
    Then the on-board is in mode SF
    And the on-board tells the driver "system failure"
    And the on-board's last notice mentions "odometer"
    When the train reports no fault
    Then the on-board is in mode SF
    And the on-board commands the emergency brake

  @req:OPS-FAIL-1
  Scenario: A fault in PO leaves the mode, and calls for a self test
    Given the on-board has no movement detector
    And the on-board starts in level 1 and mode SR at 1000 m
    And the driver closes the desk
    When the train reports a fault in "odometer"
    Then the on-board is in mode PO
    When the driver opens desk A
    Then the on-board tells the train "start-self-test"

  @req:OPS-ISO-1
  Scenario: In IS the driver isolates one device after another, and nothing is braked
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 100 km/h
    And the odometer reports 120 km/h at 1100 m
    And the on-board tells the driver "warning, service brake, emergency brake"
    When the driver isolates the device "radio"
    Then the on-board tells the train nothing
    When the driver selects "isolation"
    And the driver selects "isolation"
    Then the on-board is in mode IS
    And the on-board tells the driver "isolation"
    And the on-board commands no brake
    When the driver isolates the device "radio"
    And the driver isolates the device "balise reader"
    Then the on-board tells the train "isolate-device, isolate-device"
    And the on-board has last isolated the device "balise reader"

  @req:OPS-ISO-2 @req:OPS-FAIL-1
  Scenario: After a failure the mode before it returns, without its authority
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 100 km/h
    And the train reports a fault in "radio, odometer"
    And the driver selects "isolation"
    When the train reports a fault in "odometer"
    Then the on-board is in mode IS
    When the train reports no fault
    Then the on-board is in mode FS
    And the on-board commands no brake
    And the display shows a permitted speed of 0 km/h

  @req:OPS-ISO-2
  Scenario: Isolation deletes the authority
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 100 km/h
    When the driver selects "isolation"
    And the train reports no fault
    Then the on-board is in mode FS
    And the display shows a permitted speed of 0 km/h

  @req:OPS-ISO-2
  Scenario: Isolation does not get round a trip
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 100 km/h
    And the odometer reports 1 km/h at 5001 m
    And the driver selects "isolation"
    When the train reports no fault
    Then the on-board is in mode PT
    And the on-board commands the emergency brake

  @req:OPS-ISO-2
  Scenario: A data entry that isolation interrupted begins again
    Given the on-board starts in level 1 and mode SR at 1000 m
    And the driver selects "data entry"
    And the on-board shows the train data "reference"
    And the driver selects "isolation"
    When the driver validates the train data "freight"
    And the train reports no fault
    Then the on-board shows the train data "reference"
    When the driver validates the train data "freight"
    Then the on-board is in mode SR

  @req:OPS-FAIL-1
  Scenario: The authority does not outlast a failure, even if the same desk is opened again
    Given the on-board is in FS in level 1 at 1000 m, authorised to 2500 m at 100 km/h
    And the train reports a fault in "radio"
    When the driver closes the desk
    And the driver opens desk A
    And the self test finds no fault
    And the driver selects "data entry"
    And the driver validates the train data "reference"
    And the driver selects "train"
    And the odometer reports 20 km/h at 2600 m
    Then the on-board is in mode SR
