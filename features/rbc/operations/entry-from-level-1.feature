Feature: The RBC and a train that is still in level 1

  Background:
    Given the layout "three-ttd-line"
    And the on-board's train is "reference"
    And the RBC works from VSS states
    And the RBC is told that VSS12 is free
    And the on-board is in FS in level 1 at 500 m, authorised to 1000 m at 100 km/h
    And the on-board is linked to the RBC as train A
    And balise B1 carries an order for level 2 at 900 m, with a registration at 500 m and a report at 800 m
    And the on-board reads balise B1
    And the RBC grants train A full supervision to the end of VSS12

  @req:RBC-revocation
  Scenario: A stop is revoked though the train has aborted its entry, and the first revocation is lost
    Given the RBC is ordered to stop train A
    And the driver selects "data entry"
    And the RBC withdraws the authority of train A
    And the radio link of the on-board loses the next 1 message from the RBC
    When the RBC is ordered to revoke the time-critical stop of train A
    Then the on-board commands the emergency brake
    When 1 s passes
    Then the on-board commands no brake

  @req:RBC-entry-ended
  Scenario: An abort that a new registration has overtaken withdraws nothing
    Given the radio link of the on-board reorders 100 % of its messages
    And the driver selects "data entry"
    And the driver validates the train data "reference"
    And the radio link of the on-board reorders 0 % of its messages
    When the on-board reads balise B1
    And 4 s pass
    And the RBC is told that VSS21 is free
    And 4 s pass
    Then the RBC grants train A full supervision to the end of VSS21
