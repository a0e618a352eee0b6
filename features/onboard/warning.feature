Feature: The warning

  Background:
    Given the on-board's train is "reference"
    And the national values "exact-speed"
    And the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 100 km/h

  @req:ONB-WARN-1
  Scenario: The driver is warned once, and again only after the permitted speed was reached
    When the odometer reports 104.5 km/h at 1100 m
    Then the on-board tells the driver "warning"
    When the odometer reports 105 km/h at 1200 m
    And the odometer reports 100.1 km/h at 1300 m
    Then the display shows the status warning
    When the odometer reports 105 km/h at 1400 m
    Then the on-board tells the driver nothing
    When the odometer reports 100 km/h at 1500 m
    Then the display shows the status normal
    When the odometer reports 104.5 km/h at 1600 m
    Then the on-board tells the driver "warning"

  @req:ONB-WARN-1
  Scenario: Overspeed alone gives no warning
    When the odometer reports 104 km/h at 1100 m
    Then the on-board tells the driver nothing

  @req:ONB-WARN-2
  Scenario: On the way to a target the warning cuts the traction, until the permitted curve is reached
    # At 72 km/h the warning lies 340 m before the end. The permitted curve lies 326 m before it at 65 km/h, and 247.5 m at 54 km/h.
    When the odometer reports 72 km/h at 4659 m
    Then the on-board's traction cut-off is off
    When the odometer reports 72 km/h at 4661 m
    Then the on-board's traction cut-off is on
    And the on-board tells the driver "warning"
    When the odometer reports 65 km/h at 4690 m
    Then the on-board's traction cut-off is on
    When the odometer reports 54 km/h at 4750 m
    Then the on-board's traction cut-off is off
    And the display shows the status indication

  @req:ONB-WARN-2
  Scenario: A warning under a constant limit leaves the traction alone
    When the odometer reports 105 km/h at 1100 m
    Then the display shows the status warning
    And the on-board's traction cut-off is off

  @req:ONB-WARN-3
  Scenario Outline: A limit is supervised from the front's entry to the rear's exit: <speed> km/h at <front> m
    Given the radio carries temporary restriction T1 of 60 km/h from 2000 m to 2500 m
    When the odometer reports <speed> km/h at <front> m
    Then the display shows the status <status>
    And the on-board commands <brake>

    Examples:
      | speed | front  | status       | brake               |
      | 64.5  | 2000   | warning      | no brake            |
      | 64.5  | 2699.9 | warning      | no brake            |
      | 66    | 2000   | intervention | the service brake   |
      | 66    | 2699.9 | intervention | the service brake   |
      | 68    | 2000   | intervention | the emergency brake |
      | 68    | 2699.9 | intervention | the emergency brake |
      | 68    | 2700   | normal       | no brake            |
