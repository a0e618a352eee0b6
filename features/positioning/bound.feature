Feature: The confidence interval
  L_doubt = max(0, VbdDynAcc − EVbdAcc) + EVbdAcc + Q_LOCACC + OdoAcc. Unless a scenario says otherwise, EVbdAcc is 5 m,
  Q_LOCACC is 12 m, and OdoAcc is 5 m and 5 % of the distance from the last balise.

  Background:
    Given the layout "three-ttd-line"
    And the line has these balises
      | balise | kind     | position |
      | P1     | physical | 1000 m   |
      | V2     | virtual  | 2000 m   |
      | V3     | virtual  | 2500 m   |
      | P4     | physical | 3000 m   |
    And GNSS fixes are exact, with a protection level of 10 m
    And train A of 200 m is placed at 500 m
    And train A runs at 72 km/h

  @req:POS-BOUND-1
  Scenario: From the start and from a physical balise, only Q_LOCACC and odometry count
    Given train A finds its position by balises and GNSS
    Then train A locates itself at 500 m, give or take 17 m
    When 20 s pass
    Then train A locates itself at 900 m, give or take 37 m
    When 25 s pass
    Then train A locates itself at 1400 m, give or take 37 m

  @req:POS-BOUND-1
  Scenario Outline: In the published model, physical balises <spacing> apart let the bound reach <peak>
    Given the positioning accuracies "published-model"
    And the line has these balises
      | balise | kind     | position |
      | P1     | physical | <first>  |
      | P2     | physical | <second> |
    And train A runs at 180 km/h
    And train A finds its position by balises and GNSS
    When <time> pass
    Then train A has accepted balises P1, P2
    And the greatest doubt of train A so far is <peak>

    Examples:
      | spacing | first  | second | time | peak  |
      | 1 km    | 600 m  | 1600 m | 30 s | 55 m  |
      | 2 km    | 600 m  | 2600 m | 50 s | 105 m |
      | 3 km    | 600 m  | 3600 m | 70 s | 155 m |

  @req:POS-BOUND-2
  Scenario Outline: 100 m after a virtual balise with a protection level of <level>, the bound is <doubt>
    Given GNSS fixes are exact, with a protection level of <level>
    And train A finds its position by balises and GNSS
    When 80 s pass
    Then train A locates itself at 2100 m, give or take <doubt>

    Examples:
      | level | doubt |
      | 0 m   | 27 m  |
      | 5 m   | 27 m  |
      | 6 m   | 28 m  |
      | 30 m  | 52 m  |

  # At V2 the bound has grown to 67 m. The balise would set it to the protection level and 17 m.
  @req:POS-BOUND-3
  Scenario Outline: A virtual balise with a protection level of <level> is <outcome>
    Given GNSS fixes are exact, with a protection level of <level>
    And train A finds its position by balises and GNSS
    When 80 s pass
    Then train A has <outcome> <balises>
    And train A locates itself at 2100 m, give or take <doubt>

    Examples:
      | level  | outcome  | balises        | doubt  |
      | 49.8 m | accepted | balises P1, V2 | 71.8 m |
      | 50 m   | accepted | balises P1, V2 | 72 m   |
      | 50.2 m | refused  | balise V2      | 72 m   |

  @req:POS-TRUTH-1 @req:POS-ENV-2
  Scenario Outline: A bias of <bias> stays within the bound of 27 m
    Given train A finds its position by balises and GNSS
    When the GNSS fixes of train A are biased by <bias>
    And 80 s pass
    Then train A locates itself at <estimate>, give or take <doubt>

    Examples:
      | bias  | estimate | doubt  |
      | +26 m | 2126 m   | 33.3 m |
      | -26 m | 2074 m   | 30.7 m |

  @req:POS-TRUTH-1 @req:POS-ENV-2
  Scenario Outline: A bias of <bias> goes unnoticed on the train, and the monitor sees it
    Given train A finds its position by balises and GNSS
    And the GNSS fixes of train A are biased by <bias>
    And 73 s pass
    And the breach "the true position is outside the reported interval" is expected
    When 7 s pass
    Then train A has accepted balises P1, V2
    And the breach "the true position is outside the reported interval" has occurred

    Examples:
      | bias  |
      | +28 m |
      | -28 m |

  @req:POS-TRUTH-1 @req:POS-FAULT-1
  Scenario: With a failed odometer the train leaves its interval of 17 m within 0.9 s
    Given train A finds its position by balises and GNSS
    When the odometer of train A fails
    And 0.8 s pass
    Then train A locates itself at 500 m, give or take 17 m
    Given the breach "the true position is outside the reported interval" is expected
    When 0.1 s passes
    Then the breach "the true position is outside the reported interval" has occurred
