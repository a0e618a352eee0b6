Feature: Overspeed

  Background:
    Given the ATP settings "our-atp"
    And the ATP is in charge under Speed80

  @req:OUR-1
  Scenario: The limit itself is allowed
    When ERTMS reports a speed of 80 km/h
    Then the ATP requests nothing

  @req:OUR-1
  Scenario Outline: The bell rings at <speed>
    When ERTMS reports a speed of <speed>
    Then the ATP requests "bell"

    Examples:
      | speed     |
      | 80.1 km/h |
      | 120 km/h  |

  @req:OUR-2
  Scenario: The driver ignores the bell
    When ERTMS reports a speed of 85 km/h
    And 3.999 s pass
    Then the ATP requests "bell"
    When 1 ms passes
    Then the ATP requests "ebrake"
