Feature: Supervision under a constant limit
  The margins are worked out by hand from the fixed values of SUBSET-026.

  @req:ONB-CEIL-1
  Scenario Outline: At <speed> km/h under a limit of <limit> km/h
    Given the on-board's train is "reference-fast"
    And the on-board is in FS in level 2 at 1000 m, authorised to 90000 m at <limit> km/h
    When the odometer reports <speed> km/h at 1100 m
    Then the display shows the status <status>
    And the on-board commands <brake>
    And the display shows a permitted speed of <limit> km/h
    And the display shows an intervention speed of <shown> km/h

    Examples:
      | limit | speed  | status       | brake               | shown |
      | 100   | 100    | normal       | no brake            | 105   |
      | 100   | 100.1  | overspeed    | no brake            | 105   |
      | 100   | 104    | overspeed    | no brake            | 105   |
      | 100   | 104.1  | warning      | no brake            | 105   |
      | 100   | 105.5  | warning      | no brake            | 105   |
      | 100   | 105.6  | intervention | the service brake   | 105   |
      | 100   | 107.5  | intervention | the service brake   | 105   |
      | 100   | 107.6  | intervention | the emergency brake | 105   |
      | 125   | 129.5  | overspeed    | no brake            | 131   |
      | 125   | 129.6  | warning      | no brake            | 131   |
      | 160   | 167.75 | warning      | no brake            | 167   |
      | 160   | 167.76 | intervention | the service brake   | 167   |
      | 160   | 171.25 | intervention | the service brake   | 167   |
      | 160   | 171.26 | intervention | the emergency brake | 167   |
      | 250   | 255    | overspeed    | no brake            | 260   |
      | 250   | 255.1  | warning      | no brake            | 260   |
      | 250   | 260.1  | intervention | the service brake   | 260   |
      | 250   | 265    | intervention | the service brake   | 260   |
      | 250   | 265.1  | intervention | the emergency brake | 260   |

  @req:ONB-CEIL-2
  Scenario: The train's top speed holds on a faster line
    Given the on-board's train is "reference"
    And the national values "exact-speed"
    And the on-board is in FS in level 2 at 1000 m, authorised to 90000 m at 200 km/h
    Then the display shows a permitted speed of 160 km/h
    When the odometer reports 167.8 km/h at 1100 m
    Then the on-board commands the service brake

  @req:ONB-CEIL-2
  Scenario Outline: Mode <mode> has a limit of <limit> km/h without any track data
    Given the on-board's train is "reference"
    And the national values "exact-speed"
    And the on-board starts in level <level> and mode <mode> at 1000 m
    When the odometer reports <limit> km/h at 1100 m
    Then the display shows a permitted speed of <limit> km/h
    And the display shows the status normal
    When the odometer reports <over> km/h at 1200 m
    Then the on-board commands the service brake

    Examples:
      | level | mode | limit | over  |
      | 2     | SR   | 40    | 45.6  |
      | 1     | SH   | 30    | 35.6  |
      | 0     | UN   | 160   | 167.8 |

  @req:ONB-CEIL-2
  Scenario: A lower line speed holds in SR too
    Given the on-board's train is "reference"
    And the national values "exact-speed"
    And the on-board starts in level 1 and mode SR at 1000 m
    When the loop carries a line speed of 25 km/h from 0 m to 2000 m
    Then the display shows a permitted speed of 25 km/h

  @req:ONB-CEIL-2
  Scenario: On an unfitted line only the top speed counts
    Given the on-board's train is "reference"
    And the national values "exact-speed"
    And the on-board starts in level 0 and mode UN at 1000 m
    When the loop carries a line speed of 25 km/h from 0 m to 2000 m
    Then the display shows a permitted speed of 160 km/h

  @req:ONB-CEIL-2
  Scenario: The mode's limit is supervised beside the curve
    Given the on-board's train is "reference"
    And the national values "exact-speed"
    And the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries this authority
      | end    | mode |
      | 5000 m | OS   |
    Then the display shows a permitted speed of 30 km/h
    # At 5 m/s the permitted curve lies 12.5 m + 9 s × 5 m/s before the end.
    When the odometer reports 18 km/h at 4943 m
    Then the display shows the status overspeed

  @req:ONB-CEIL-3
  Scenario Outline: In <mode> a train without an authority may not move
    Given the on-board's train is "reference"
    And the national values "exact-speed"
    And the on-board starts in level 2 and mode <mode> at 1000 m
    And the radio carries a space-critical stop at 3000 m
    Then the display shows a permitted speed of 0 km/h
    When the odometer reports 0.1 km/h at 1010 m
    Then the on-board commands the service brake

    Examples:
      | mode |
      | FS   |
      | OS   |

  @req:ONB-CEIL-3
  Scenario: An isolated on-board supervises nothing
    Given the on-board's train is "reference"
    And the national values "exact-speed"
    And the on-board starts in level 2 and mode IS at 1000 m
    When the odometer reports 200 km/h at 1100 m
    Then the on-board commands no brake
    And the display shows the status normal

  @req:ONB-CEIL-4
  Scenario: The end of the run in SR is a target, and passing it trips the train
    Given the on-board's train is "reference"
    And the national values "exact-speed"
    And the national value D_NVSTFF is 500 m
    And the on-board starts in level 1 and mode SR at 1000 m
    Then a train at 36 km/h meets these limits before 1500 m
      | warning | service brake | emergency brake |
      | 120 m   | 100 m         | 70 m            |
    When the odometer reports 5 km/h at 1500 m
    Then the on-board is in mode SR
    When the odometer reports 5 km/h at 1500.1 m
    Then the on-board is in mode PT

  @req:ONB-CEIL-4
  Scenario: The run in SR counts from the place where SR began, and not in FS
    Given the on-board's train is "reference"
    And the national values "exact-speed"
    And the national value D_NVSTFF is 500 m
    And the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    When the odometer reports 0 km/h at 4000 m
    Then the on-board is in mode FS
    When the odometer reports 0 km/h at 5001 m
    And the driver acknowledges "trip"
    Then the on-board is in mode SR
    And a train at 36 km/h meets these limits before 5501 m
      | service brake |
      | 100 m         |
