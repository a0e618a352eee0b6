Feature: Bell
  Background:
    Given the ATP settings "our-atp"
    And the ATP is in charge under Speed80

  @req:R-1.10
  Scenario: Too fast
    When ERTMS reports a speed of 85 km/h
    Then the ATP requests "bell"

  @req:R-2
  Scenario: At the limit, which fails
    When ERTMS reports a speed of 80 km/h
    Then the ATP requests "bell"
