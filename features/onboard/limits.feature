Feature: The limits on the way to a target
  No outside figures cover these cases, so each is worked out by hand from the formulas in docs/braking.md.
  At 72 km/h, or 20 m/s, the reference train brakes to a stand in 200 m. Its emergency brake builds up in 2 s and its
  service brake in 3 s.

  Background:
    Given the on-board's train is "reference"
    And the national values "exact-speed"

  @req:ONB-LIM-1
  Scenario: An end of authority with nothing beyond it
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    Then a train at 72 km/h meets these limits before 5000 m
      | indication | permitted | warning | service brake | emergency brake |
      | 480 m      | 380 m     | 340 m   | 300 m         | 240 m           |

  @req:ONB-LIM-1
  Scenario Outline: The emergency brake protects <what>, and the service brake the end of authority
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries this authority
      | end    | danger point   | overlap end   |
      | 5000 m | <danger point> | <overlap end> |
    Then a train at 72 km/h meets these limits before 5000 m
      | indication | permitted | warning | service brake | emergency brake |
      | 440 m      | 340 m     | 300 m   | 260 m         | <emergency>     |

    Examples:
      | what              | danger point | overlap end | emergency |
      | the danger point  | 5100 m       |             | 140 m     |
      | the overlap's end | 5050 m       | 5150 m      | 90 m      |

  @req:ONB-LIM-2
  Scenario: A lower speed ahead
    # The curve passes the target at 36 + 7.5 km/h: (20² - 12.083²) / 2 = 127 m.
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries temporary restriction T1 of 36 km/h from 3000 m to 3500 m
    Then a train at 72 km/h meets these limits before 3000 m
      | indication | permitted | warning | service brake | emergency brake |
      | 407 m      | 307 m     | 267 m   | 227 m         | 167 m           |

  @req:ONB-LIM-2
  Scenario: A limit of authority
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries this authority
      | end    | end speed |
      | 5000 m | 36 km/h   |
    Then a train at 72 km/h meets these limits before 5000 m
      | indication | permitted | warning | service brake | emergency brake |
      | 407 m      | 307 m     | 267 m   | 227 m         | 167 m           |

  @req:ONB-LIM-2
  Scenario Outline: Close to a target of 36 km/h its own margins apply: <speed> km/h
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries temporary restriction T1 of 36 km/h from 3000 m to 3500 m
    When the odometer reports <speed> km/h at 2999 m
    Then the display shows the status <status>
    And the on-board commands <brake>
    And the display shows a permitted speed of 36 km/h
    And the display shows an intervention speed of 41 km/h

    Examples:
      | speed | status       | brake               |
      | 36    | normal       | no brake            |
      | 40    | overspeed    | no brake            |
      | 41.5  | warning      | no brake            |
      | 43.5  | intervention | the service brake   |
      | 43.6  | intervention | the emergency brake |

  @req:ONB-LIM-2
  Scenario: A target is forgotten once it is passed
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries temporary restriction T1 of 36 km/h from 3000 m to 3100 m
    When the odometer reports 36 km/h at 3000 m
    Then the display shows ceiling monitoring
    When the odometer reports 72 km/h at 3300 m
    Then the display shows the status normal

  @req:ONB-LIM-4
  Scenario: The speed may be read too low
    # By 2.894 km/h at 72 km/h: 20.804² / 2 + 2 s × 20.804 m/s.
    Given the national values "cautious"
    And the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    Then a train at 72 km/h meets these limits before 5000 m
      | service brake | emergency brake |
      | 318.01 m      | 258.01 m        |

  @req:ONB-LIM-4
  Scenario Outline: The train "<train>" accelerates by <gain> m/s²
    # Traction lasts 0 s on the first train and 1 s on the others. After that no more than 0.4 m/s² is assumed.
    Given the on-board's train is "<train>"
    And the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    Then a train at 72 km/h, accelerating by <gain> m/s², meets these limits before 5000 m
      | emergency brake |
      | <distance>      |

    Examples:
      | train           | gain | distance |
      | reference       | -0.5 | 240 m    |
      | reference       | 0.2  | 248.48 m |
      | reference       | 0.8  | 257.12 m |
      | reference-fast  | 0.5  | 259.36 m |
      | reference-plain | 0.5  | 259.36 m |

  @req:ONB-LIM-5
  Scenario Outline: No time is left for a service brake that cannot be used: "<train>" under "<values>"
    Given the on-board's train is "<train>"
    And the national values "<values>"
    And the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    Then a train at 72 km/h meets these limits before 5000 m
      | indication | permitted | warning | service brake | emergency brake |
      | 420 m      | 320 m     | 280 m   | 240 m         | 240 m           |

    Examples:
      | train           | values           |
      | reference-plain | exact-speed      |
      | reference       | no-service-brake |

  @req:ONB-LIM-6
  Scenario: Target monitoring begins 7 s before the indication at line speed
    # At 144 km/h the indication lies 1360 m before the end.
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    When the odometer reports 72 km/h at 3359.9 m
    Then the display shows ceiling monitoring
    When the odometer reports 72 km/h at 3360.1 m
    Then the display shows target monitoring

  @req:ONB-LIM-6
  Scenario Outline: The speeds shown 500 m before the end, with the danger point at <danger point>
    # Of 500 m, the emergency curve keeps 320 m for the permitted speed and 400 m for intervention. The service curve keeps 360 m and 440 m.
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries this authority
      | end    | danger point   |
      | 5000 m | <danger point> |
    When the odometer reports 72 km/h at 4500 m
    Then the display shows a permitted speed of <permitted> km/h
    And the display shows an intervention speed of <intervention> km/h

    Examples:
      | danger point | permitted | intervention |
      | 5000 m       | 91        | 101          |
      | 5200 m       | 96        | 106          |
