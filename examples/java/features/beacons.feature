@req:BEACON-1
Feature: Stop beacons

  Scenario: Each beacon counts
    Given the ATP is in charge under Speed80
    When the train passes 3 stop beacons
    Then the emergency brake was requested 3 times

  Scenario: None counts under ERTMS
    Given the ATP is switched on
    When the train passes 2 stop beacons
    Then the ATP requests nothing
