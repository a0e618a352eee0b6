Feature: Static speed profiles and the most restrictive one

  Background:
    Given the on-board's train is "reference"
    And the national values "exact-speed"
    And the on-board starts in level 2 and mode SR at 1000 m

  @req:ONB-SSP-1
  Scenario Outline: A <kind> limit of <speed> km/h for class <class>, beside a general one of 100 km/h
    # The train's class is "tilting".
    Given the radio carries this <kind> speed profile
      | from | to   | speed        | train class |
      | 0 m  | 9 km | 100 km/h     |             |
      | 0 m  | 2 km | <speed> km/h | <class>     |
    When the radio carries an authority to 9000 m
    Then the display shows a permitted speed of <permitted> km/h
    When the odometer reports 0 km/h at 2300 m
    Then the display shows a permitted speed of 100 km/h

    Examples:
      | kind         | class   | speed | permitted |
      | conventional | tilting | 130   | 130       |
      | conventional | tilting | 80    | 80        |
      | conventional | freight | 80    | 100       |
      | national     | tilting | 130   | 130       |
      | national     | freight | 130   | 100       |

  @req:ONB-SSP-2
  Scenario Outline: A train of 18 t an axle, and a limit from <load>
    Given the radio carries a line speed of 100 km/h from 0 m to 9 km
    And the radio carries an authority to 9000 m
    When the radio carries this axle load speed profile
      | from | to   | speed   | from axle load |
      | 0 m  | 9 km | 60 km/h | <load>         |
    Then the display shows a permitted speed of <permitted> km/h

    Examples:
      | load   | permitted |
      | 18 t   | 60        |
      | 18.1 t | 100       |

  @req:ONB-SSP-3
  Scenario Outline: A higher speed from <second> after one from <first>
    Given <first> carries a line speed of 80 km/h from 0 m to 9 km
    And the on-board reads balise B1
    And <second> carries a line speed of 120 km/h from 0 m to 9 km
    And the on-board reads balise B2
    When the radio carries an authority to 9000 m
    Then the display shows a permitted speed of <permitted> km/h

    Examples:
      | first     | second    | permitted |
      | the radio | balise B2 | 80        |
      | the radio | the loop  | 80        |
      | the radio | the radio | 120       |
      | balise B1 | the radio | 120       |
      | balise B1 | the loop  | 120       |
      | the loop  | balise B2 | 120       |

  @req:ONB-SSP-3
  Scenario: A balise's profile counts only where the RBC has given none of its kind
    Given the radio carries a line speed of 120 km/h from 0 m to 3 km
    And balise B1 carries a line speed of 80 km/h from 0 m to 9 km
    And the on-board reads balise B1
    When the radio carries an authority to 9000 m
    Then the display shows a permitted speed of 120 km/h
    When the loop carries this national speed profile
      | from | to   | speed    |
      | 0 m  | 2 km | 110 km/h |
    Then the display shows a permitted speed of 110 km/h
    When the odometer reports 0 km/h at 3000 m
    Then the display shows a permitted speed of 80 km/h

  @req:ONB-SSP-3
  Scenario: A new profile leaves the old one where it has no limits itself
    Given the radio carries a line speed of 80 km/h from 0 m to 9 km
    And the radio carries a line speed of 120 km/h from 2 km to 4 km
    And the radio carries an authority to 9000 m
    Then the display shows a permitted speed of 80 km/h
    When the odometer reports 0 km/h at 2200 m
    Then the display shows a permitted speed of 120 km/h
    When the odometer reports 0 km/h at 4000 m
    Then the display shows a permitted speed of 80 km/h

  @req:ONB-SSP-3
  Scenario: A profile for another class leaves the train's own limits standing
    Given the radio carries a line speed of 30 km/h from 0 m to 9 km
    When the radio carries this conventional speed profile
      | from | to   | speed   | train class |
      | 0 m  | 9 km | 60 km/h | freight     |
    Then the display shows a permitted speed of 30 km/h

  @req:ONB-SSP-4
  Scenario Outline: Data are dropped once the rear has left them: front at <front> m
    # The train then sets back, to show what is still known.
    Given the radio carries a line speed of 100 km/h from 0 m to 9 km
    And the radio carries temporary restriction T1 of 40 km/h from 2000 m to 2500 m
    And the radio carries this national speed profile
      | from   | to     | speed   |
      | 1000 m | 2500 m | 60 km/h |
    And the odometer reports 0 km/h at <front> m
    When the radio carries an authority to 9000 m
    And the odometer reports 0 km/h at 2400 m
    Then the display shows a permitted speed of <inner> km/h
    When the odometer reports 0 km/h at 1200 m
    Then the display shows a permitted speed of <outer> km/h

    Examples:
      | front | inner | outer |
      | 2699  | 40    | 60    |
      | 2700  | 100   | 100   |

  @req:ONB-MRSP-1
  Scenario Outline: The lowest of all limits holds at <front> m
    Given the radio carries a line speed of 100 km/h from 0 m to 9 km
    And the radio carries this national speed profile
      | from   | to     | speed   |
      | 2000 m | 6000 m | 80 km/h |
    And the radio carries temporary restriction T1 of 90 km/h from 1500 m to 3000 m
    And the radio carries temporary restriction T2 of 50 km/h from 4000 m to 4500 m
    And the radio carries an authority to 9000 m
    When the odometer reports 0 km/h at <front> m
    Then the display shows a permitted speed of <permitted> km/h

    Examples:
      | front  | permitted |
      | 1000   | 100       |
      | 1500   | 90        |
      | 2000   | 80        |
      | 4000   | 50        |
      | 4699.9 | 50        |
      | 4700   | 80        |
      | 6200   | 100       |

  @req:ONB-MRSP-1
  Scenario: A limit for the train's class does not lift a limit of another kind
    Given the radio carries a line speed of 100 km/h from 0 m to 9 km
    And the radio carries this national speed profile
      | from | to   | speed    | train class |
      | 0 m  | 9 km | 130 km/h | tilting     |
    When the radio carries an authority to 9000 m
    Then the display shows a permitted speed of 100 km/h

  @req:ONB-TSR-1
  Scenario: A temporary restriction applies at once, can be replaced, and ends with its revocation
    Given the radio carries a line speed of 100 km/h from 0 m to 9 km
    And the radio carries an authority to 9000 m
    When the radio carries temporary restriction T1 of 40 km/h from 0 m to 2000 m
    And the radio carries temporary restriction T2 of 70 km/h from 0 m to 2000 m
    Then the display shows a permitted speed of 40 km/h
    When the radio carries temporary restriction T1 of 60 km/h from 0 m to 2000 m
    Then the display shows a permitted speed of 60 km/h
    When the radio carries the revocation of temporary restriction T9
    Then the display shows a permitted speed of 60 km/h
    When the radio carries the revocation of temporary restriction T1
    Then the display shows a permitted speed of 70 km/h

  @req:ONB-SSP-3
  Scenario: The RBC's limit for heavier trains does not outrank the loop's limit for this one
    Given the radio carries a line speed of 100 km/h from 0 m to 9 km
    And the radio carries an authority to 9000 m
    And the radio carries this axle load speed profile
      | from | to   | speed   | from axle load |
      | 0 m  | 9 km | 30 km/h | 22 t           |
    When the loop carries this axle load speed profile
      | from | to   | speed   | from axle load |
      | 0 m  | 9 km | 60 km/h | 16 t           |
    Then the display shows a permitted speed of 60 km/h

  @req:ONB-SSP-3
  Scenario: The RBC's limit for another class does not outrank the loop's general limit
    Given the radio carries this conventional speed profile
      | from | to   | speed   | train class |
      | 0 m  | 9 km | 80 km/h | freight     |
    When the loop carries a line speed of 20 km/h from 0 m to 9 km
    Then the display shows a permitted speed of 20 km/h
