Feature: Curve calculation and its errors

  Background:
    Given the on-board's train is "reference"
    And the national values "exact-speed"

  @req:ONB-CALC-1
  Scenario Outline: The curves follow <change> at once
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the odometer reports 72 km/h at 4519 m
    And the display shows the status normal
    When the radio carries <packet>
    Then the display shows the status <status>

    Examples:
      | change          | packet                                                    | status     |
      | a gradient      | a gradient of -10 ‰ from 4000 m to 6000 m                 | indication |
      | slippery rail   | a warning of slippery rail from 4000 m to 6000 m          | indication |
      | a new limit     | temporary restriction T1 of 36 km/h from 4800 m to 4950 m | overspeed  |
      | national values | the national values "cautious"                            | indication |

  @req:ONB-CALC-1
  Scenario: A newer gradient replaces the older one
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries a gradient of -10 ‰ from 4000 m to 6000 m
    When the radio carries a gradient of 0 ‰ from 4000 m to 6000 m
    Then a train at 72 km/h meets these limits before 5000 m
      | emergency brake |
      | 240 m           |

  @req:ONB-CALC-2
  Scenario: After an error the driver acknowledges, and SR follows once the train is slow enough
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the odometer reports 72 km/h at 2000 m
    And the radio carries a gradient of -120 ‰ from 6000 m to 6500 m
    And the on-board tells the driver nothing
    When the radio carries an authority to 9000 m
    Then the on-board tells the driver "calculation error"
    And the on-board asks the driver to acknowledge "calculation error"
    When the driver acknowledges "calculation error"
    And the odometer reports 40.1 km/h at 2500 m
    Then the on-board is in mode FS
    When the odometer reports 40 km/h at 2600 m
    Then the on-board is in mode SR
    And the display shows a permitted speed of 40 km/h
    And the on-board tells the driver nothing
    And a train at 36 km/h meets these limits before 9000 m
      | service brake |
      | 100 m         |

  @req:ONB-CALC-2
  Scenario: Until the acknowledgement the old curves stay, however slow the train is
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries a gradient of -120 ‰ from 6000 m to 6500 m
    And the radio carries an authority to 9000 m
    Then a train at 36 km/h meets these limits before 5000 m
      | service brake |
      | 100 m         |
    And the on-board is in mode FS

  @req:ONB-CALC-2
  Scenario: An emergency takes the question back, and it is asked again afterwards
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries a gradient of -120 ‰ from 6000 m to 6500 m
    And the radio carries an authority to 9000 m
    When the radio carries a space-critical stop at 3000 m
    Then the on-board asks the driver to acknowledge nothing
    When the driver acknowledges "calculation error"
    Then the on-board is in mode FS
    When the radio carries the revocation of the space-critical stop
    Then the on-board asks the driver to acknowledge "calculation error"
    And the on-board is in mode FS

  @req:ONB-CALC-2
  Scenario: New data that spoil the curves in force raise the error, and leave the old curves standing
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the odometer reports 72 km/h at 2000 m
    When the radio carries a gradient of -120 ‰ from 4800 m to 4900 m
    Then the on-board asks the driver to acknowledge "calculation error"
    And a train at 72 km/h meets these limits before 5000 m
      | service brake |
      | 300 m         |
    When the odometer reports 30 km/h at 4850 m
    And the driver acknowledges "calculation error"
    Then the on-board is in mode SR

  @req:ONB-CALC-3
  Scenario Outline: A descent of <gradient> against brakes of 1 m/s²
    # 9.81 m/s² × 104 / 1020 is just over 1 m/s².
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    When the radio carries a gradient of <gradient> from 2000 m to 2100 m
    Then the on-board tells the driver <notice>

    Examples:
      | gradient | notice              |
      | -103.9 ‰ | nothing             |
      | -104 ‰   | "calculation error" |

  @req:ONB-CALC-3
  Scenario: The notice names the descent
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    When the radio carries a gradient of -120 ‰ from 2000 m to 2100 m
    Then the on-board's last notice mentions "cannot hold the train on the descent of 120.0 ‰ after 2000 m"

  @req:ONB-CALC-3
  Scenario: The notice says why a train is outside the lambda model
    Given the on-board's train is "overlong"
    And the on-board starts in level 2 and mode SR at 1000 m
    And the radio carries a line speed of 100 km/h from 0 m to 9 km
    When the radio carries an authority to 5000 m
    Then the on-board tells the driver "calculation error"
    And the on-board's last notice mentions "passenger trains up to 900 m"
    And the on-board is in mode SR

  @req:ONB-CALC-3
  Scenario Outline: An authority to 5000 m, and a <kind> profile from <from> m to <described> m
    Given the on-board starts in level 2 and mode SR at 1000 m
    And the radio carries a line speed of 100 km/h from 0 m to 3000 m
    And the radio carries this <kind> speed profile
      | from     | to            | speed    |
      | <from> m | <described> m | 100 km/h |
    When the radio carries an authority to 5000 m
    Then the on-board tells the driver <notice>
    And the on-board is in mode <mode>

    Examples:
      | kind         | from | described | notice              | mode |
      | conventional | 3000 | 5000      | nothing             | FS   |
      | national     | 3000 | 5000      | nothing             | FS   |
      | conventional | 3000 | 4999      | "calculation error" | SR   |
      | conventional | 3001 | 5000      | "calculation error" | SR   |
      | axle load    | 3000 | 5000      | "calculation error" | SR   |

  @req:ONB-CALC-3
  Scenario: Two kinds of profile can take turns to describe the line
    Given the on-board starts in level 2 and mode SR at 1000 m
    And the radio carries this conventional speed profile
      | from | to     | speed    | train class |
      | 0 m  | 3000 m | 100 km/h | tilting     |
    And the radio carries this national speed profile
      | from   | to     | speed    |
      | 3000 m | 5000 m | 100 km/h |
    When the radio carries an authority to 5000 m
    Then the on-board is in mode FS

  @req:ONB-CALC-4
  Scenario: An emergency's curves apply at once
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the odometer reports 72 km/h at 2000 m
    When the radio carries a space-critical stop at 2239 m
    Then the on-board commands the emergency brake
    And the on-board is in mode FS

  @req:ONB-CALC-4
  Scenario: They apply despite an error, and SR follows with no acknowledgement
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the odometer reports 72 km/h at 2000 m
    And the radio carries a gradient of -120 ‰ from 2100 m to 2200 m
    And the on-board tells the driver "calculation error"
    When the radio carries a space-critical stop at 4000 m
    Then the on-board tells the driver "emergency stop, authority shortened, calculation error"
    And the on-board asks the driver to acknowledge nothing
    When the odometer reports 72 km/h at 3521 m
    Then the display shows the status indication
    When the odometer reports 40.1 km/h at 3600 m
    Then the on-board is in mode FS
    When the odometer reports 40 km/h at 3650 m
    Then the on-board is in mode SR

  @req:ONB-CALC-4
  Scenario: A stop for which there is no curve is met by braking at once
    Given the on-board is in FS in level 2 at 1000 m, authorised to 9000 m at 144 km/h
    And the odometer reports 72 km/h at 2000 m
    And the radio carries a gradient of -120 ‰ from 3800 m to 3900 m
    And the on-board commands no brake
    When the radio carries a space-critical stop at 4000 m
    Then the on-board commands the emergency brake

  @req:ONB-CALC-4
  Scenario: An emergency stop beyond the end does not lengthen the authority
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    When the radio carries a space-critical stop at 5001 m
    Then a train at 72 km/h meets these limits before 5000 m
      | indication |
      | 480 m      |

  @req:ONB-CALC-4
  Scenario: Only the RBC can order an emergency stop, or revoke it
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    When the loop carries a space-critical stop at 3000 m
    And the odometer reports 72 km/h at 2521 m
    Then the display shows the status normal
    When the radio carries a space-critical stop at 3000 m
    And the loop carries the revocation of the space-critical stop
    Then the display shows the status indication

  @req:ONB-CALC-4
  Scenario: An emergency stop beyond a limit of authority turns that limit into an end
    # A train that trips at 5000 m at 100 km/h would stand some 440 m further on.
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries this authority
      | end    | end speed |
      | 5000 m | 100 km/h  |
    When the radio carries a space-critical stop at 5100 m
    Then a train at 72 km/h meets these limits before 5000 m
      | emergency brake |
      | 240 m           |

  @req:ONB-CALC-4
  Scenario Outline: An emergency stop at <stop> m, where a release speed would let the train run on to 5200 m
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries this authority
      | end    | danger point | release speed |
      | 5000 m | 5200 m       | 40 km/h       |
    When the radio carries a space-critical stop at <stop> m
    And the odometer reports 36 km/h at 4990 m
    Then the on-board commands <brake>

    Examples:
      | stop | brake               |
      | 5199 | the emergency brake |
      | 5200 | no brake            |

  @req:ONB-CALC-2
  Scenario: In SR the end is supervised, although a descent spoils its curve for higher speeds
    # The rear leaves the descent 700 m before the end. From 40 km/h the train needs 62 m, and from 160 km/h 988 m.
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries a gradient of -120 ‰ from 8000 m to 8100 m
    And the radio carries an authority to 9000 m
    When the driver acknowledges "calculation error"
    Then the on-board is in mode SR
    And a train at 36 km/h meets these limits before 9000 m
      | service brake | emergency brake |
      | 100 m         | 70 m            |
