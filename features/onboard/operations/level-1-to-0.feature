Feature: From level 1 to level 0
  The main balise B2 lies at 2000 m, give or take the 12 m of Q_NVLOCACC. The border is at 2500 m.

  Background:
    Given the on-board's train is "reference"
    And the national values "exact-speed"
    And the on-board is in FS in level 1 at 1000 m, authorised to 2400 m at 100 km/h
    And balise B1 carries an announcement of level 0 at 2500 m, with its main balise at 2000 m and this authority
      | end    |
      | 4000 m |
    And balise B2 carries an order for level 0 at 2500 m, with this authority
      | end    |
      | 6000 m |

  @req:OPS-10-1
  Scenario: The infill balise only informs, and the main balise replaces it
    When the on-board reads balise B1
    Then the on-board tells the driver "level transition"
    And the on-board's last notice mentions "level 0"
    And the on-board asks the driver to acknowledge nothing
    When the odometer reports 72 km/h at 2000 m
    Then the display shows the status indication
    When the on-board reads balise B2
    And the odometer reports 72 km/h at 2100 m
    Then the on-board asks the driver to acknowledge "level transition"
    And a train at 72 km/h meets these limits before 6000 m
      | indication |
      | 480 m      |

  @req:OPS-10-1
  Scenario: If the main balise is missed, the infill balise's authority and border count
    Given the on-board reads balise B1
    When the odometer reports 20 km/h at 2012 m
    Then the on-board asks the driver to acknowledge nothing
    When the odometer reports 20 km/h at 2012.1 m
    Then the on-board asks the driver to acknowledge "level transition"
    When the odometer reports 20 km/h at 2500.1 m
    Then the on-board commands the emergency brake
    And a train at 72 km/h meets these limits before 4000 m
      | indication |
      | 480 m      |

  @req:OPS-10-2
  Scenario: The driver acknowledges at the last moment
    Given the on-board reads balise B2
    And the odometer reports 72 km/h at 2500 m
    When the driver acknowledges "level transition"
    Then the on-board is in level 0 and mode UN
    When the odometer reports 160 km/h at 7000 m
    Then the on-board's strongest command so far is no brake

  @req:OPS-10-3
  Scenario: An acknowledgement after the border counts only at standstill
    Given the on-board reads balise B2
    When the odometer reports 72 km/h at 2500.1 m
    Then the on-board commands the emergency brake
    When the driver acknowledges "level transition"
    And the odometer reports 1 km/h at 2700 m
    Then the on-board commands the emergency brake
    And the on-board is in level 1 and mode FS
    When the odometer reports 0 km/h at 2701 m
    Then the on-board commands no brake
    And the on-board is in level 0 and mode UN

  @req:OPS-10-3
  Scenario: At standstill the brake waits for the acknowledgement
    Given the on-board reads balise B2
    And the odometer reports 72 km/h at 2501 m
    When the odometer reports 0 km/h at 2701 m
    Then the on-board commands the emergency brake
    When the driver acknowledges "level transition"
    Then the on-board commands no brake
    And the on-board is in level 0 and mode UN

  @req:OPS-10-4
  Scenario Outline: Leaving FS after balise <balise> aborts the exit
    Given the on-board reads balise <balise>
    When the loop carries this authority
      | end    | mode |
      | 5000 m | OS   |
    And the loop carries an authority to 5000 m
    And the odometer reports 20 km/h at 2600 m
    Then the on-board is in level 1 and mode FS
    And the on-board asks the driver to acknowledge nothing
    And the on-board commands no brake

    Examples:
      | balise |
      | B1     |
      | B2     |

  @req:OPS-10-4
  Scenario: If FS is left while the train brakes, it still stops
    Given the on-board reads balise B2
    And the odometer reports 20 km/h at 2501 m
    When the loop carries this authority
      | end    | mode |
      | 5000 m | OS   |
    Then the on-board commands the emergency brake
    When the odometer reports 0 km/h at 2520 m
    Then the on-board commands no brake
    And the on-board is in level 1 and mode OS

  @req:OPS-10-4
  Scenario: Outside FS no exit begins
    Given the loop carries this authority
      | end    | mode |
      | 5000 m | OS   |
    When the on-board reads balise B1
    And the on-board reads balise B2
    Then the on-board tells the driver nothing
    And the on-board asks the driver to acknowledge nothing
