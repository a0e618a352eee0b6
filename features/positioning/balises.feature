Feature: Physical and virtual balises
  Train A passes P1 after 25 s, V2 after 75 s, V3 after 100 s and P4 after 125 s. L_doubt is 17 m at the start and at a
  physical balise, and 27 m at a virtual one. It grows by 5 % of the distance counted from there.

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
    And train A finds its position by balises and GNSS

  @req:POS-ROUTE-1
  Scenario: A train meets the balises of its route in order
    When 130 s pass
    Then train A has accepted balises P1, V2, V3, P4
    And train A has refused no balise
    And train A has missed no balise
    And train A locates itself at 3100 m, give or take 22 m

  @req:POS-ROUTE-1
  Scenario: A train that runs down meets them in the other order, and awaits none that lies behind it
    Given train B of 200 m is placed at 2700 m facing down
    And train B runs at 72 km/h
    And train B finds its position by balises and GNSS
    When 40 s pass
    Then train B has accepted balises V3, V2
    And train B has missed no balise
    And train B locates itself at 1900 m, give or take 32 m

  @req:POS-ROUTE-1 @req:POS-READ-3
  Scenario: A balise right under the antenna at the start is awaited, and the first fix is too late for it
    Given train B of 200 m is placed at 2000 m
    And train B finds its position by balises and GNSS
    When 1 s passes
    Then train B has missed balise V2

  @req:POS-ROUTE-2
  Scenario: A new route replaces the balises ahead
    Given 30 s pass
    When the route of train A changes to these balises
      | balise | kind     | position |
      | P9     | physical | 1800 m   |
      | V8     | virtual  | 1500 m   |
      | P1     | physical | 1000 m   |
      | V0     | virtual  | 800 m    |
    And 100 s pass
    Then train A has accepted balises P1, V8, P9
    And train A has refused balise P4
    And train A has missed no balise
    And train A locates itself at 3100 m, give or take 82 m

  @req:POS-ROUTE-2
  Scenario: A balise that only the odometer has passed is still awaited on the new route
    Given the odometer of train A errs by +4 %
    And 74 s pass
    And train A locates itself at 2019.2 m, give or take 67.96 m
    When the route of train A changes to these balises
      | balise | kind    | position |
      | V2     | virtual | 2000 m   |
    And 2 s pass
    Then train A has accepted balises P1, V2

  @req:POS-READ-1
  Scenario Outline: A physical balise triggers where the train really is, though its odometer errs by <error>
    Given the odometer of train A errs by <error>
    And the GNSS fixes of train A are biased by +50 m
    When 24.9 s pass
    Then train A has accepted no balise
    And train A locates itself at <before>, give or take <doubt>
    When 0.2 s pass
    Then train A has accepted balise P1
    And train A locates itself at <after>, give or take 17.1 m

    Examples:
      | error | before    | doubt  | after     |
      | +4 %  | 1017.92 m | 42.9 m | 1002.08 m |
      | -4 %  | 978.08 m  | 40.9 m | 1001.92 m |

  @req:POS-READ-2
  Scenario Outline: A virtual balise triggers where GNSS puts the train, with a bias of <bias>
    Given the GNSS fixes of train A are biased by <bias>
    When <until> pass
    Then train A has accepted balise P1
    When 0.1 s passes
    Then train A has accepted balises P1, V2
    And train A locates itself at 2001 m, give or take 27.05 m
    And train A is really at <truth>

    Examples:
      | bias | until  | truth  |
      | +9 m | 74.5 s | 1992 m |
      | -9 m | 75.4 s | 2010 m |

  @req:POS-READ-2
  Scenario: The odometer does not trigger a virtual balise, and is corrected by it
    Given the odometer of train A errs by +4 %
    When 74.9 s pass
    Then train A has accepted balise P1
    And train A locates itself at 2037.92 m, give or take 68.9 m
    When 5.1 s pass
    Then train A locates itself at 2104 m, give or take 32.2 m

  # After d metres the min safe front is at 500 + d − 17 − 0.05 d, which is 12 m beyond P1 when d = 556.8.
  @req:POS-READ-3 @req:POS-FAULT-1
  Scenario: A physical balise that is not read is missed once the train is surely beyond it
    When the balise reader of train A fails
    And 27.8 s pass
    Then train A has missed no balise
    When 0.1 s passes
    Then train A has missed balise P1
    And train A locates itself at 1058 m, give or take 44.9 m
    When the balise reader of train A is repaired
    And 100 s pass
    Then train A has accepted balises V2, V3, P4

  # At x the min safe front is at x − 17 − 0.05 (x − 1000), which reaches V2 when x = 2070.5.
  @req:POS-READ-3 @req:POS-FAULT-1
  Scenario: With no fix, a virtual balise is missed once the train is surely beyond it
    When the GNSS receiver of train A fails
    And 78.5 s pass
    Then train A is without a GNSS fix
    And train A has missed no balise
    When 0.1 s passes
    Then train A has missed balise V2
    When the GNSS receiver of train A is repaired
    And 25 s pass
    Then train A has accepted balises P1, V3
