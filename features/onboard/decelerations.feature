Feature: Decelerations, from the train's brakes and the track
  No outside figures cover these cases, so each is worked out by hand from the formulas in docs/braking.md.

  Background:
    Given the on-board's train is "reference"
    And the national values "exact-speed"

  @req:ONB-GRAD-1
  Scenario Outline: <gradient> from <from> m to <to> m
    # Uphill the rotating mass counts as 15 %, and downhill as 2 %. The train is 200 m long.
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries a gradient of <gradient> from <from> m to <to> m
    Then a train at 72 km/h meets these limits before 5000 m
      | emergency brake |
      | <distance>      |

    Examples:
      | gradient | from | to   | distance |
      | -10 ‰    | 0    | 6000 | 261.28 m |
      | 10 ‰     | 0    | 6000 | 224.28 m |
      | -10 ‰    | 0    | 4700 | 250.64 m |
      | -10 ‰    | 4900 | 6000 | 249.62 m |
      | 10 ‰     | 4700 | 6000 | 231.47 m |

  @req:ONB-GRAD-1
  Scenario: A train's own rotating mass is used
    # 30² / (2 × (1.215 - 9.81 × 10 / 1050)) + 60 m.
    Given the on-board's train is "special-brakes"
    And the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries a gradient of -10 ‰ from 0 m to 6000 m
    Then a train at 108 km/h meets these limits before 5000 m
      | emergency brake |
      | 461.22 m        |

  @req:ONB-GRAD-1
  Scenario: The service brake's curve feels the gradient too
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries a gradient of -10 ‰ from 0 m to 6000 m
    And the radio carries this authority
      | end    | danger point |
      | 5000 m | 5500 m       |
    Then a train at 72 km/h meets these limits before 5000 m
      | service brake |
      | 281.28 m      |

  @req:ONB-GRAD-2
  Scenario Outline: A restriction's default gradient, with a level gradient known from <from> m to <to> m
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries a gradient of 0 ‰ from <from> m to <to> m
    And the radio carries temporary restriction T1 of 36 km/h from 3000 m to 3500 m, with a default gradient of -10 ‰
    Then a train at 72 km/h meets these limits before 3000 m
      | emergency brake |
      | <distance>      |

    Examples:
      | from | to   | distance |
      | 4000 | 6000 | 180.51 m |
      | 0    | 6000 | 167 m    |

  @req:ONB-DEC-1
  Scenario Outline: A gamma train at <speed> km/h under "<values>"
    # Up to 108 km/h it brakes with 1.5 m/s², above with 1.25. Kdry × Kwet is 0.81, or 0.95 under "dry-rail".
    Given the on-board's train is "special-brakes"
    And the national values "<values>"
    And the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    Then a train at <speed> km/h meets these limits before 5000 m
      | service brake | emergency brake |
      | <service>     | <emergency>     |

    Examples:
      | speed | values      | service  | emergency |
      | 108   | exact-speed | 590 m    | 430.37 m  |
      | 144   | exact-speed | 1057.5 m | 796.05 m  |
      | 108   | dry-rail    | 590 m    | 375.79 m  |

  @req:ONB-DEC-2
  Scenario Outline: The train "<train>" on slippery rail up to <to> m
    Given the on-board's train is "<train>"
    And the national values "dry-rail"
    And the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries a warning of slippery rail from 0 m to <to> m
    Then a train at 72 km/h meets these limits before 5000 m
      | emergency brake |
      | <distance>      |

    Examples:
      | train          | to   | distance |
      | special-brakes | 6000 | 240 m    |
      | reference      | 6000 | 325.71 m |
      | reference      | 4700 | 282.86 m |
      | era-gamma      | 6000 | 450 m    |

  @req:ONB-DEC-2
  Scenario: Slippery rail leaves the service brake's curve alone
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries a warning of slippery rail from 0 m to 6000 m
    And the radio carries this authority
      | end    | danger point |
      | 5000 m | 5500 m       |
    Then a train at 72 km/h meets these limits before 5000 m
      | service brake |
      | 260 m         |

  @req:ONB-DEC-3
  Scenario Outline: A ban on the <brake> brake from <from> m to <to> m
    # Without its magnetic brake the train has 0.81 m/s² and needs 3 s, in place of 1.215 m/s² and 2 s.
    Given the on-board's train is "special-brakes"
    And the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries a ban on the <brake> brake from <from> m to <to> m
    Then a train at 108 km/h meets these limits before 5000 m
      | emergency brake |
      | <distance>      |

    Examples:
      | brake         | from | to   | distance |
      | magnetic-shoe | 4900 | 4910 | 493.7 m  |
      | magnetic-shoe | 0    | 500  | 430.37 m |
      | regenerative  | 4900 | 4910 | 430.37 m |

  @req:ONB-LAMBDA-2
  Scenario Outline: The train "<train>" under "<values>"
    Given the on-board's train is "<train>"
    And the national values "<values>"
    And the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 100 km/h
    Then a train at 72 km/h meets these limits before 5000 m
      | indication   | emergency brake |
      | <indication> | <emergency>     |

    Examples:
      | train                  | values   | indication | emergency |
      | long-freight           | era      | 1201.33 m  | 614.13 m  |
      | long-freight           | dry-rail | 973.53 m   | 793.53 m  |
      | long-freight           | stepped  |            | 901.66 m  |
      | era-passenger          | stepped  |            | 466.41 m  |
      | era-passenger-rotating | stepped  |            | 491.24 m  |

  @req:ONB-LAMBDA-2
  Scenario Outline: The brakes of "<train>" take longer to build up towards a speed above zero
    # By a factor of 1.2 in position P, and 1.16 in G.
    Given the on-board's train is "<train>"
    And the national values "<values>"
    And the on-board is in FS in level 2 at 1000 m, authorised to 9000 m at 100 km/h
    And the radio carries temporary restriction T1 of 36 km/h from 3000 m to 3500 m
    Then a train at 72 km/h meets these limits before 3000 m
      | emergency brake |
      | <distance>      |

    Examples:
      | train         | values      | distance |
      | long-freight  | era         | 600.15 m |
      | era-freight-g | era-freight | 493.74 m |
