Feature: The running train, its odometer and the balises

  Background:
    Given the on-board's train is "reference"
    And the national values "exact-speed"

  @req:ONB-HW-1
  Scenario Outline: An odometer that errs by <error>
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the train runs at 72 km/h
    And the odometer of the train errs by <error>
    When 50 s pass
    Then the odometer has counted <counted>

    Examples:
      | error | counted |
      | 0 %   | 1000 m  |
      | +2 %  | 1020 m  |
      | -3 %  | 970 m   |

  @req:ONB-HW-2
  Scenario: The train answers to the service brake
    # The limit is passed at 4700 m. The brake waits 1 s and builds up in 2 s, which costs 40 m before the 200 m of braking.
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the train runs at 72 km/h
    Then the train stops between 4939 m and 4943 m within 5 min
    And the on-board's strongest command so far is the service brake

  @req:ONB-HW-2
  Scenario: With no service brake it answers to the emergency brake
    # That limit is passed at 4760 m, and the brake costs 30 m.
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the train runs at 72 km/h
    And the service brake fails unnoticed
    Then the train stops between 4989 m and 4993 m within 5 min

  @req:ONB-HW-2 @req:ONB-BRK-3
  Scenario: A failure that is reported brings the emergency brake at the service brake's limit
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the train runs at 72 km/h
    And the service brake fails
    Then the train stops between 4929 m and 4933 m within 5 min

  @req:ONB-HW-2
  Scenario: A descent speeds it up
    # v² = 20² + 2 × 0.0981 m/s² × 1000 m.
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the line really has a gradient of -10 ‰ from 0 m to 9 km
    And the train runs at 72 km/h
    Then the train passes 2000 m at between 87.8 km/h and 88 km/h within 1 min

  @req:ONB-HW-2
  Scenario: So does power
    # v² = 2 × 0.5 m/s² × 400 m.
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the train runs at 0 km/h
    And the driver ignores everything and gives full power
    Then the train passes 1400 m at between 72 km/h and 72.2 km/h within 1 min

  @req:ONB-HW-3
  Scenario Outline: A balise that is linked at 2000 m ± 10 m lies at <place>
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries this linking
      | balise | at     | tolerance | reaction        |
      | B1     | 2000 m | 10 m      | emergency brake |
    And balise B1 carries temporary restriction T1 of 100 km/h from 0 m to 9 km
    And balise B1 really lies at <place>
    And the train runs at 72 km/h
    When 55 s pass
    Then the on-board commands <brake>
    And the display shows a permitted speed of <permitted> km/h

    Examples:
      | place  | brake               | permitted |
      | 1989 m | the emergency brake | 144       |
      | 1991 m | no brake            | 100       |
      | 2009 m | no brake            | 100       |
      | 2011 m | the emergency brake | 144       |

  @req:ONB-HW-3
  Scenario: A balise is missing
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries this linking
      | balise | at     | tolerance | reaction        |
      | B1     | 2000 m | 10 m      | emergency brake |
    And balise B1 really lies at 2000 m
    And balise B1 is missing
    And the train runs at 72 km/h
    Then the train stops between 2239 m and 2243 m within 2 min
    And the on-board's last notice mentions "B1 was not found"
