Feature: The trip

  Background:
    Given the on-board's train is "reference"
    And the national values "exact-speed"

  @req:ONB-TRIP-1
  Scenario Outline: In level <level> the train trips once its <part> is surely past the end
    # The inexact odometer may be 5 % out over the way from 1000 m, and that train's antenna is 10 m behind the front.
    Given the on-board's train is "<train>"
    And the on-board is in FS in level <level> at 1000 m, authorised to 5000 m at 144 km/h
    When the odometer reports 0 km/h at <short> m
    Then the on-board is in mode FS
    When the odometer reports 0 km/h at <past> m
    Then the on-board is in mode PT
    And the on-board commands the emergency brake
    And the on-board tells the driver "trip"

    Examples:
      | level | train             | part    | short  | past   |
      | 2     | reference         | front   | 5000   | 5000.1 |
      | 3     | reference-inexact | front   | 5210.5 | 5210.6 |
      | 1     | reference-inexact | antenna | 5221   | 5221.1 |

  @req:ONB-TRIP-1
  Scenario: Passing a limit of authority trips the train too
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries this authority
      | end    | end speed |
      | 5000 m | 40 km/h   |
    When the odometer reports 40 km/h at 5000 m
    Then the on-board commands no brake
    And the display shows a permitted speed of 40 km/h
    When the odometer reports 40 km/h at 5000.1 m
    Then the on-board is in mode PT
    And the on-board commands the emergency brake

  @req:ONB-TRIP-2
  Scenario: After a trip the driver goes on in SR, from standstill and without the old authority
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries this authority
      | end    | end speed |
      | 5000 m | 40 km/h   |
    And the odometer reports 40 km/h at 5001 m
    When the driver acknowledges "trip"
    And the radio carries an authority to 9000 m
    Then the on-board is in mode PT
    And the on-board asks the driver to acknowledge nothing
    When the odometer reports 0 km/h at 5080 m
    Then the on-board asks the driver to acknowledge "trip"
    And the on-board commands the emergency brake
    When the driver acknowledges "trip"
    Then the on-board is in mode SR
    And the on-board commands no brake
    And the on-board asks the driver to acknowledge nothing
    When the odometer reports 40 km/h at 5200 m
    Then the display shows the status normal
    And the display shows a permitted speed of 40 km/h

  @req:ONB-TRIP-2
  Scenario: An on-board that starts in PT holds the brake too
    Given the on-board starts in level 2 and mode PT at 1000 m
    Then the on-board commands the emergency brake
    When the driver acknowledges "trip"
    Then the on-board commands no brake
