Feature: An antenna behind the front
  The antenna is 10 m behind the front, so it is over V1 when the front is at 1510 m.

  Background:
    Given the on-board's train is "reference-inexact"
    And the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 100 km/h
    And the line has these balises
      | balise | kind    | position |
      | V1     | virtual | 1500 m   |
    And GNSS fixes are exact, with a protection level of 10 m
    And the train runs at 72 km/h
    And the train finds its position by balises and GNSS

  # L_doubt is 27 m at the balise, and 5 % of the 90 m since.
  @req:POS-READ-2
  Scenario: The position that a balise gives is that of the front
    When 30 s pass
    Then the train has accepted balise V1
    And the train locates itself at 1600 m, give or take 31.5 m

  # With the front at x the min safe antenna is at x − 10 − 17 − 0.05 (x − 1000), which reaches V1 when x = 1554.7.
  @req:POS-READ-3
  Scenario: A balise is missed when the antenna, and not the front, is surely beyond it
    When the GNSS receiver of the train fails
    And 27.7 s pass
    Then the train has missed no balise
    When 0.1 s passes
    Then the train has missed balise V1
