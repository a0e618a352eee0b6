Feature: Balise linking
  A balise shows that it was accepted by the restriction that it carries.

  Background:
    Given the on-board's train is "reference"
    And the national values "exact-speed"

  @req:ONB-LINK-1
  Scenario: Before any linking has come, every balise is used
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And balise B1 carries temporary restriction T1 of 50 km/h from 0 m to 9 km
    When the on-board reads balise B1
    Then the display shows a permitted speed of 50 km/h

  @req:ONB-LINK-2
  Scenario Outline: A balise linked at 2000 m ± 10 m is read at <place> m
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And balise B1 carries temporary restriction T1 of 50 km/h from 0 m to 9 km
    And the radio carries this linking
      | balise | at     | tolerance | reaction |
      | B1     | 2000 m | 10 m      | message  |
    When the odometer reports 36 km/h at <place> m
    And the on-board reads balise B1
    And the odometer reports 36 km/h at 2100 m
    Then the display shows a permitted speed of <permitted> km/h
    And the on-board tells the driver <notice>

    Examples:
      | place  | permitted | notice         |
      | 1989.9 | 144       | "balise error" |
      | 1990   | 50        | nothing        |
      | 2010   | 50        | nothing        |
      | 2010.1 | 144       | "balise error" |

  @req:ONB-LINK-2
  Scenario Outline: The window grows with the odometer's error, and is met by the antenna: front at <place> m
    # The antenna is 10 m behind the front. 5 % of the way from 1000 m is 47.6 m at 1952.4 m, and 53.7 m at 2073.7 m.
    Given the on-board's train is "reference-inexact"
    And the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries this linking
      | balise | at     | tolerance | reaction |
      | B1     | 2000 m | 10 m      | message  |
    When the odometer reports 36 km/h at <place> m
    And the on-board reads balise B1
    Then the on-board tells the driver <notice>

    Examples:
      | place  | notice         |
      | 1952.3 | "balise error" |
      | 1952.4 | nothing        |
      | 2073.6 | nothing        |
      | 2073.7 | "balise error" |

  @req:ONB-LINK-3
  Scenario: A balise is missed at the end of its window, which is Q_NVLOCACC unless linking says otherwise
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries this linking
      | balise | at     | reaction |
      | B1     | 2000 m | message  |
      | B2     | 3000 m | message  |
    When the odometer reports 36 km/h at 2012 m
    Then the on-board tells the driver nothing
    When the odometer reports 36 km/h at 2012.1 m
    Then the on-board tells the driver "balise error"
    And the on-board's last notice mentions "B1"
    When the odometer reports 36 km/h at 3000 m
    And the on-board reads balise B2
    Then the on-board tells the driver nothing

  @req:ONB-LINK-4
  Scenario Outline: Recalibration: <recalibrates>
    # The odometer is 8 m ahead. Set right, it leaves the tolerance of 10 m as the position's error.
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries this linking
      | balise | at     | tolerance | recalibrates   | reaction |
      | B1     | 2000 m | 10 m      | <recalibrates> | message  |
    When the odometer reports 72 km/h at 2008 m
    And the on-board reads balise B1
    Then a train at 72 km/h meets these limits before 5000 m
      | emergency brake |
      | <distance>      |

    Examples:
      | recalibrates | distance |
      | yes          | 242 m    |
      | no           | 240 m    |

  @req:ONB-LINK-4
  Scenario: Recalibration starts the odometer's error afresh
    # The front is at 4010 m. 4714.76 m + 10 m + 5 % of 704.76 m = 4760 m.
    Given the on-board's train is "reference-inexact"
    And the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries this linking
      | balise | at     | tolerance | reaction |
      | B1     | 4000 m | 10 m      | message  |
    When the odometer reports 72 km/h at 4010 m
    And the on-board reads balise B1
    Then a train at 72 km/h meets these limits before 5000 m
      | emergency brake |
      | 285.24 m        |

  @req:ONB-LINK-5
  Scenario: A balise that is not linked is ignored, with no reaction
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And balise B9 carries temporary restriction T1 of 50 km/h from 0 m to 9 km
    And the radio carries this linking
      | balise | at     | reaction        |
      | B1     | 1005 m | emergency brake |
    When the on-board reads balise B9
    Then the display shows a permitted speed of 144 km/h
    And the on-board tells the driver nothing
    And the on-board commands no brake

  @req:ONB-LINK-5
  Scenario: So is every balise once the linking is used up
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries this linking
      | balise | at     | reaction        |
      | B1     | 1005 m | emergency brake |
    And the on-board reads balise B1
    And balise B1 carries temporary restriction T1 of 50 km/h from 0 m to 9 km
    When the on-board reads balise B1
    Then the display shows a permitted speed of 144 km/h
    And the on-board tells the driver nothing

  @req:ONB-LINK-6
  Scenario Outline: Linking from <carrier>, auxiliary: <auxiliary>
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And <carrier> carries this linking
      | balise | at     | reaction | auxiliary   |
      | B1     | 2000 m | message  | <auxiliary> |
    And the on-board reads balise B0
    When the odometer reports 36 km/h at 2100 m
    Then the on-board tells the driver "balise error"

    Examples:
      | carrier   | auxiliary |
      | the radio | no        |
      | the radio | yes       |
      | the loop  | no        |
      | the loop  | yes       |
      | balise B0 | no        |
      | balise B0 | yes       |

  @req:ONB-LINK-6
  Scenario: New linking adds to the list, corrects a balise that is in it, and skips one that lies behind
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries this linking
      | balise | at     | reaction |
      | B1     | 2000 m | message  |
      | B2     | 3000 m | message  |
    When the radio carries this linking
      | balise | at     | reaction        |
      | B0     | 500 m  | emergency brake |
      | B1     | 2500 m | message         |
    And the odometer reports 36 km/h at 2500 m
    And the on-board reads balise B1
    Then the on-board tells the driver nothing
    When the odometer reports 36 km/h at 3100 m
    Then the on-board tells the driver "balise error"
    And the on-board commands no brake

  @req:ONB-LINK-6
  Scenario: Linking that is repeated just after a balise was read does not expect it again
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries this linking
      | balise | at     | reaction        |
      | B1     | 2000 m | emergency brake |
    And the odometer reports 36 km/h at 2000 m
    And the on-board reads balise B1
    When the radio carries this linking
      | balise | at     | reaction        |
      | B1     | 2000 m | emergency brake |
    And the odometer reports 36 km/h at 2100 m
    Then the on-board commands no brake
