Feature: Running and shunting in level 1

  Background:
    Given the on-board's train is "reference"
    And the national values "exact-speed"

  @req:OPS-L1-1
  Scenario Outline: In level <level> and <mode>, an authority with infill "<infill>"
    Given the on-board starts in level <level> and mode <mode> at 1000 m
    And balise B1 carries a line speed of 100 km/h from 0 m to 9 km
    And balise B1 carries this authority
      | end    | infill   |
      | 5000 m | <infill> |
    When the on-board reads balise B1
    Then the on-board is in mode <then>
    And the display shows a permitted speed of <speed> km/h
    And the juridical record holds every telegram so far

    Examples:
      | level | mode | infill | then | speed |
      | 1     | FS   | no     | FS   | 100   |
      | 1     | FS   | yes    | FS   | 100   |
      | 1     | SR   | no     | FS   | 100   |
      | 1     | SR   | yes    | FS   | 100   |
      | 1     | OS   | no     | FS   | 100   |
      | 1     | OS   | yes    | OS   | 0     |
      | 1     | SH   | no     | SH   | 30    |
      | 1     | DE   | no     | DE   | 0     |
      | 2     | SR   | no     | SR   | 40    |

  @req:OPS-SHUNT-1
  Scenario Outline: The driver selects shunting in level <level> and <mode> at <speed>
    Given the on-board starts in level <level> and mode <mode> at 1000 m
    And the odometer reports <speed> at 1000 m
    When the driver selects "shunting"
    Then the on-board is in mode <then>
    And the on-board tells the driver <notice>

    Examples:
      | level | mode | speed  | then | notice     |
      | 1     | FS   | 0 km/h | SH   | "shunting" |
      | 1     | DE   | 0 km/h | SH   | "shunting" |
      | 1     | SR   | 0 km/h | SR   | nothing    |
      | 0     | DE   | 0 km/h | DE   | nothing    |

  @req:OPS-SHUNT-1
  Scenario: The driver of a moving train cannot select shunting
    Given the on-board is in FS in level 1 at 1000 m, authorised to 1500 m at 100 km/h
    And the odometer reports 1 km/h at 1000 m
    When the driver selects "shunting"
    Then the on-board is in mode FS
    And the on-board tells the driver nothing

  @req:OPS-SHUNT-2 @req:OPS-SHUNT-3
  Scenario: A balise leads through OS to SH, which begins at the end of the authority on sight
    Given the on-board is in FS in level 1 at 1000 m, authorised to 1500 m at 100 km/h
    And balise B1 carries a switch to shunting, with an authority to 2000 m and on sight to 2500 m
    When the on-board reads balise B1
    And the odometer reports 20 km/h at 1800 m
    Then the on-board is in mode FS
    And the on-board asks the driver to acknowledge "shunting"
    When the driver acknowledges "shunting"
    And the odometer reports 0 km/h at 2499.9 m
    Then the on-board is in mode OS
    When the odometer reports 0 km/h at 2500 m
    Then the on-board is in mode SH
    When the odometer reports 30 km/h at 2700 m
    Then the on-board is in mode SH
    And the on-board's strongest command so far is no brake

  @req:OPS-SHUNT-2
  Scenario: Without the acknowledgement the first authority is the last
    Given the on-board is in FS in level 1 at 1000 m, authorised to 1500 m at 100 km/h
    And balise B1 carries a switch to shunting, with an authority to 2000 m and on sight to 2500 m
    When the on-board reads balise B1
    And the odometer reports 0 km/h at 2001 m
    Then the on-board is in mode PT
    And the on-board asks the driver to acknowledge "trip"

  @req:OPS-SHUNT-2
  Scenario Outline: In level <level> and <mode> the switch to shunting is ignored
    Given the on-board starts in level <level> and mode <mode> at 1000 m
    When the loop carries a switch to shunting, with an authority to 2000 m and on sight to 2500 m
    Then the on-board asks the driver to acknowledge nothing

    Examples:
      | level | mode |
      | 1     | SR   |
      | 2     | FS   |

  @req:OPS-SHUNT-3 @req:OPS-SHUNT-4
  Scenario: The area's balise begins shunting early, and a boundary balise trips the movement
    Given the on-board is in FS in level 1 at 1000 m, authorised to 1500 m at 100 km/h
    And the loop carries a switch to shunting, with an authority to 2000 m and on sight to 2500 m
    And the driver acknowledges "shunting"
    And balise B2 carries a shunting boundary at the balises "B4, B5"
    And the odometer reports 20 km/h at 2100 m
    When the on-board reads balise B2
    And the on-board reads balise B3
    Then the on-board is in mode SH
    When the on-board reads balise B5
    Then the on-board is in mode PT
    And the on-board commands the emergency brake
    And the on-board tells the driver "shunting, trip"
    When the odometer reports 0 km/h at 2130 m
    Then the on-board tells the driver "shunting boundary"
    And the on-board's last notice mentions "B5"
    And the on-board commands the emergency brake
    When the driver acknowledges "trip"
    Then the on-board commands no brake

  @req:OPS-SHUNT-4
  Scenario: In SH a new boundary replaces the old, and counts though its balises are not linked
    Given the on-board starts in level 1 and mode SH at 1000 m
    And the loop carries this linking
      | balise | at     | reaction |
      | B9     | 9000 m | message  |
    And the loop carries a shunting boundary at the balises "B4"
    When the loop carries a shunting boundary at the balises "B5"
    And the on-board reads balise B4
    Then the on-board is in mode SH
    When the on-board reads balise B5
    Then the on-board is in mode PT

  @req:OPS-SHUNT-4
  Scenario: A boundary that was read in FS is not kept
    Given the on-board is in FS in level 1 at 1000 m, authorised to 1500 m at 100 km/h
    When the loop carries a shunting boundary at the balises "B4"
    Then the on-board is in mode FS
    When the driver selects "shunting"
    And the on-board reads balise B4
    Then the on-board is in mode SH

  @req:OPS-SHUNT-2
  Scenario: A newer authority calls the switch to shunting off
    Given the on-board is in FS in level 1 at 1000 m, authorised to 1500 m at 100 km/h
    And the loop carries a switch to shunting, with an authority to 2000 m and on sight to 2500 m
    When the loop carries an authority to 1800 m
    And the driver acknowledges "shunting"
    And the odometer reports 0 km/h at 1801 m
    Then the on-board is in mode PT

  @req:OPS-SHUNT-2
  Scenario: So does a change of level
    Given the on-board is in FS in level 1 at 1000 m, authorised to 1500 m at 100 km/h
    And the loop carries a switch to shunting, with an authority to 2000 m and on sight to 2500 m
    When the loop carries an order for level 2 at 1000 m, with a registration at 1000 m and a report at 1000 m
    Then the on-board asks the driver to acknowledge nothing

  @req:OPS-12-1
  Scenario: Orders for an entry go by their places, also if the report comes first
    Given the on-board is in FS in level 1 at 1000 m, authorised to 5000 m at 144 km/h
    And the loop carries an order for level 2 at 3000 m, with a registration at 2500 m and a report at 2000 m
    When the odometer reports 72 km/h at 2000 m
    Then the on-board sends the RBC "report"

  @req:OPS-SHUNT-4
  Scenario Outline: The boundary after data entry, when the driver selects <choice>
    Given the on-board starts in level 1 and mode SH at 1000 m
    And the loop carries a shunting boundary at the balises "B4"
    And the driver selects "data entry"
    And the driver validates the train data "reference"
    When the driver selects "<choice>"
    And the driver selects "data entry"
    And the driver selects "shunting"
    And the on-board reads balise B4
    Then the on-board is in mode <mode>

    Examples:
      | choice   | mode |
      | shunting | PT   |
      | train    | SH   |
