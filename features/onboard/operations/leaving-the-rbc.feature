Feature: From level 2 or 3 to level 0 or 1

  Background:
    Given the on-board's train is "reference"
    And the national values "exact-speed"
    And the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 100 km/h

  @req:OPS-2X-1
  Scenario Outline: The exit to level <level><form>
    When the radio carries an exit to level <level> at 4000 m<form>, with a notice at 2000 m, a prompt at 3000 m and this authority
      | end    |
      | 8000 m |
    Then the on-board sends the RBC <answer>

    Examples:
      | level | form                 | answer                      |
      | 0     | , to be acknowledged | "authority-acknowledgement" |
      | 0     |                      | nothing                     |
      | 1     |                      | "authority-acknowledgement" |

  @req:OPS-2X-2 @req:OPS-2X-3
  Scenario Outline: The three orders lead to level <level> and <mode>
    Given the radio carries an exit to level <level> at 4000 m, with a notice at 2000 m, a prompt at 3000 m and this authority
      | end    |
      | 8000 m |
    When the odometer reports 72 km/h at 1999.9 m
    Then the on-board tells the driver nothing
    When the odometer reports 72 km/h at 2000 m
    And the odometer reports 72 km/h at 2999.9 m
    Then the on-board tells the driver "level transition"
    And the on-board asks the driver to acknowledge nothing
    When the odometer reports 72 km/h at 3000 m
    Then the on-board asks the driver to acknowledge "level transition"
    When the driver acknowledges "level transition"
    And the odometer reports 72 km/h at 3999.9 m
    Then the on-board is in level 2 and mode FS
    When the odometer reports 72 km/h at 4000 m
    And the odometer reports 72 km/h at 6000 m
    Then the on-board is in level <level> and mode <mode>
    And the display shows a permitted speed of <speed>

    Examples:
      | level | mode | speed    |
      | 0     | UN   | 160 km/h |
      | 1     | FS   | 100 km/h |

  @req:OPS-2X-2 @req:OPS-2X-3
  Scenario: Until the driver acknowledges, level and authority stay as they were
    Given the radio carries an exit to level 0 at 4000 m, with a notice at 2000 m, a prompt at 3000 m and this authority
      | end    |
      | 8000 m |
    When the odometer reports 72 km/h at 4521 m
    Then the on-board is in level 2 and mode FS
    And the display shows the status indication
    When the driver acknowledges "level transition"
    Then the on-board is in level 0 and mode UN

  @req:OPS-2X-2
  Scenario: A longer exit authority for the same border does not ask the driver again
    Given the radio carries an exit to level 1 at 4000 m, with a notice at 2000 m, a prompt at 3000 m and this authority
      | end    |
      | 6000 m |
    And the odometer reports 72 km/h at 3000 m
    And the driver acknowledges "level transition"
    When the radio carries an exit to level 1 at 4000 m, with a notice at 2000 m, a prompt at 3000 m and this authority
      | end    |
      | 8000 m |
    Then the on-board asks the driver to acknowledge nothing
    And a train at 72 km/h meets these limits before 8000 m
      | indication |
      | 480 m      |

  @req:OPS-2X-4
  Scenario Outline: In level <level> the train reports until the RBC answers, and then releases the radio
    Given the radio carries an exit to level <level> at 4000 m, to be acknowledged, with a notice at 2000 m, a prompt at 3000 m and this authority
      | end    |
      | 8000 m |
    And the odometer reports 72 km/h at 3000 m
    And the driver acknowledges "level transition"
    And the radio carries the answer "report-acknowledgement"
    When the odometer reports 72 km/h at 4000 m
    And 4999 ms pass
    Then the on-board sends the RBC "authority-acknowledgement, report"
    When 1 ms passes
    Then the on-board sends the RBC "report"
    And the on-board tells the train nothing
    When the radio carries the answer "report-acknowledgement"
    And 6 s pass
    Then the on-board sends the RBC nothing
    And the on-board tells the train "release-radio"

    Examples:
      | level |
      | 0     |
      | 1     |

  @req:OPS-2X-5
  Scenario Outline: A balise's authority during the exit to level <level>
    Given the radio carries an exit to level <level> at 4000 m, with a notice at 2000 m, a prompt at 3000 m and this authority
      | end    |
      | 8000 m |
    And balise B1 carries an authority to 1500 m
    When the on-board reads balise B1
    And the odometer reports 0 km/h at 1501 m
    Then the on-board is in mode <mode>

    Examples:
      | level | mode |
      | 1     | PT   |
      | 0     | FS   |

  @req:OPS-2X-6
  Scenario: A newer and shorter authority calls the exit off
    Given the radio carries an exit to level 0 at 4000 m, with a notice at 2000 m, a prompt at 3000 m and this authority
      | end    |
      | 8000 m |
    And the odometer reports 72 km/h at 3000 m
    When the radio carries an authority to 3900 m
    And the driver acknowledges "level transition"
    And the odometer reports 0 km/h at 3901 m
    Then the on-board is in level 2 and mode PT

  @req:OPS-2X-6
  Scenario: Data entry calls the exit off
    Given the radio carries an exit to level 0 at 4000 m, with a notice at 2000 m, a prompt at 3000 m and this authority
      | end    |
      | 8000 m |
    And the odometer reports 0 km/h at 3000 m
    When the driver selects "data entry"
    Then the on-board asks the driver to acknowledge nothing

  @req:OPS-2X-6
  Scenario: The level stays until an emergency is revoked
    Given the radio carries an exit to level 0 at 4000 m, with a notice at 2000 m, a prompt at 3000 m and this authority
      | end    |
      | 8000 m |
    And the odometer reports 20 km/h at 3000 m
    And the driver acknowledges "level transition"
    And the radio carries a space-critical stop at 4500 m
    When the odometer reports 20 km/h at 4100 m
    Then the on-board is in level 2 and mode FS
    When the radio carries the revocation of the space-critical stop
    Then the on-board is in level 0 and mode UN

  @req:OPS-2X-1
  Scenario: A loop cannot give the exit authority
    When the loop carries an exit to level 1 at 4000 m, with a notice at 2000 m, a prompt at 3000 m and this authority
      | end    |
      | 8000 m |
    And the odometer reports 72 km/h at 3000 m
    Then the on-board asks the driver to acknowledge nothing
    And the on-board sends the RBC nothing

  @req:OPS-02-2
  Scenario: On its way back in, an optimised authority is acknowledged because the last one had to be
    Given the radio carries an authority in FS to 6000 m, with acknowledgement
    And the radio carries an exit to level 0 at 4000 m, with a notice at 2000 m, a prompt at 3000 m and this authority
      | end    |
      | 8000 m |
    And the odometer reports 72 km/h at 4000 m
    And the driver acknowledges "level transition"
    And the loop carries an announcement of level 3, with a registration every 1 s
    And the on-board sends the RBC "authority-acknowledgement, report, registration"
    When the radio carries an authority in FS to 9000 m, in optimised form
    And 6 s pass
    Then the on-board sends the RBC "authority-acknowledgement"
    And the on-board is in level 3 and mode FS

  @req:OPS-2X-6
  Scenario Outline: The exit when <event>
    Given the radio carries an exit to level 0 at 4000 m, with a notice at 1000 m, a prompt at 1000 m and this authority
      | end    |
      | 8000 m |
    When <event>
    Then the on-board asks the driver to acknowledge <prompt>

    Examples:
      | event                                                                   | prompt             |
      | the train reports that it has been joined                               | nothing            |
      | the radio carries an authority in SH to 9000 m, without acknowledgement | nothing            |
      | the radio carries an authority in OS to 9000 m, without acknowledgement | "level transition" |
      | the radio carries an authority in SR to 9000 m, without acknowledgement | "level transition" |

  @req:OPS-2X-2
  Scenario: The driver must acknowledge another border anew
    Given the radio carries an exit to level 0 at 4000 m, with a notice at 1000 m, a prompt at 1000 m and this authority
      | end    |
      | 8000 m |
    And the driver acknowledges "level transition"
    When the radio carries an exit to level 0 at 4500 m, with a notice at 1000 m, a prompt at 1000 m and this authority
      | end    |
      | 8000 m |
    Then the on-board asks the driver to acknowledge "level transition"
