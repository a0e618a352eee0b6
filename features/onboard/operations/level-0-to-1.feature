Feature: From level 0 to level 1
  The entry balise B2 lies at 2000 m, give or take the 12 m of Q_NVLOCACC. The border is at 2200 m.

  Background:
    Given the on-board's train is "reference"
    And the on-board starts in level 0 and mode UN at 1000 m
    And balise B1 carries a line speed of 100 km/h from 0 m to 9 km
    And balise B1 carries an announcement of level 1 at 2200 m, with its main balise at 2000 m and this authority
      | end    |
      | 3000 m |
    And balise B2 carries a line speed of 100 km/h from 0 m to 9 km
    And balise B2 carries an order for level 1 at 2200 m, with this authority
      | end    |
      | 5000 m |

  @req:OPS-01-1
  Scenario: Announcement, entry balise, acknowledgement and border
    When the on-board reads balise B1
    Then the on-board tells the driver "level transition"
    And the on-board's last notice mentions "level 1"
    And the on-board asks the driver to acknowledge nothing
    When the odometer reports 72 km/h at 2000 m
    And the on-board reads balise B2
    Then the on-board asks the driver to acknowledge "level transition"
    And the on-board is in level 0 and mode UN
    When the driver acknowledges "level transition"
    And the odometer reports 72 km/h at 2199.9 m
    Then the on-board is in level 0 and mode FS
    And the on-board asks the driver to acknowledge nothing
    When the odometer reports 72 km/h at 2200 m
    Then the on-board is in level 1 and mode FS
    When the odometer reports 0 km/h at 5000 m
    Then the on-board is in mode FS
    When the odometer reports 0 km/h at 5001 m
    Then the on-board is in mode PT

  @req:OPS-01-1
  Scenario: The entry balise is enough, and a late acknowledgement changes the level at once
    Given the odometer reports 72 km/h at 2000 m
    When the on-board reads balise B2
    And the odometer reports 72 km/h at 2500 m
    Then the on-board is in level 0 and mode UN
    And the on-board commands no brake
    When the driver acknowledges "level transition"
    Then the on-board is in level 1 and mode FS

  @req:OPS-01-2
  Scenario: Without the entry balise the train enters in SR, under the announced authority
    Given the on-board reads balise B1
    When the odometer reports 30 km/h at 2012 m
    Then the on-board asks the driver to acknowledge nothing
    When the odometer reports 30 km/h at 2012.1 m
    Then the on-board asks the driver to acknowledge "level transition in sr"
    When the driver acknowledges "level transition in sr"
    And the odometer reports 30 km/h at 2200 m
    Then the on-board is in level 1 and mode SR
    When the odometer reports 0 km/h at 3001 m
    Then the on-board is in mode PT

  @req:OPS-01-2
  Scenario: A train that is too fast for SR is braked once the driver has acknowledged
    Given the on-board reads balise B1
    And the odometer reports 90 km/h at 2100 m
    When the driver acknowledges "level transition in sr"
    Then the on-board is in mode SR
    And the on-board commands the emergency brake

  @req:OPS-01-2
  Scenario: An entry balise that is found late still counts
    Given the on-board reads balise B1
    And the odometer reports 72 km/h at 2050 m
    When the on-board reads balise B2
    Then the on-board asks the driver to acknowledge "level transition"

  @req:OPS-01-3
  Scenario: In level 1 both balises are ignored
    Given the odometer reports 30 km/h at 2200 m
    And the on-board reads balise B2
    And the driver acknowledges "level transition"
    When the on-board reads balise B1
    And the on-board reads balise B2
    Then the on-board tells the driver nothing
    And the on-board asks the driver to acknowledge nothing

  @req:OPS-01-3
  Scenario: The radio cannot give the order
    When the radio carries an order for level 1 at 2200 m, with this authority
      | end    |
      | 5000 m |
    Then the on-board asks the driver to acknowledge nothing

  @req:OPS-01-3
  Scenario: Closing the desk abandons the entry
    Given the on-board reads balise B2
    When the driver closes the desk
    Then the on-board asks the driver to acknowledge nothing

  @req:OPS-01-3
  Scenario: It also forgets a border that was acknowledged
    Given the on-board reads balise B2
    And the driver acknowledges "level transition"
    When the driver closes the desk
    And the driver opens desk A
    And the odometer reports 0 km/h at 2200 m
    Then the on-board is in level 0 and mode SU

  @req:OPS-L0-2
  Scenario: A train that is too fast for its authority on sight does not run on in UN
    Given the odometer reports 90 km/h at 2000 m
    And the loop carries an order for level 1 at 2200 m, with this authority
      | end    | mode |
      | 5000 m | OS   |
    And the driver acknowledges "level transition"
    When the odometer reports 90 km/h at 2200 m
    Then the on-board is in level 1 and mode SR
    And the on-board commands the emergency brake
    When the odometer reports 30 km/h at 2500 m
    Then the on-board is in mode OS

  @req:OPS-MODE-4
  Scenario: An acknowledgement does not cut data entry short, and counts after it
    Given the on-board reads balise B2
    And the driver selects "data entry"
    When the driver acknowledges "level transition"
    Then the on-board is in mode DE
    When the driver validates the train data "reference"
    And the driver acknowledges "level transition"
    Then the on-board is in mode FS

  @req:OPS-01-1
  Scenario: A later order before the border replaces the one that was acknowledged
    Given the on-board reads balise B2
    And the driver acknowledges "level transition"
    When the loop carries an order for level 1 at 2200 m, with this authority
      | end    |
      | 2500 m |
    And the odometer reports 0 km/h at 2501 m
    Then the on-board is in level 1 and mode PT
