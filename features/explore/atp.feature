@search
Feature: Every state of the ATP

  @req:EXP-atp-safety @req:EXP-deadlock @req:EXP-return @req:EXP-rules
  Scenario: Every order of inputs, with timers that can end apart and together
    Given the ATP's warning time is 2 s
    And the ATP's tolerance period is 3 s
    When the ATP is explored
    Then the search proves that it never happens that "an emergency brake that is due is not requested"
    And the search proves that it never happens that "the emergency brake is requested without cause"
    And the search proves that it never happens that "a bell is missing or out of place"
    And the search proves that it never happens that "a standby request is missing or out of place"
    And the search proves that it never happens that "a reset gets the wrong answer"
    And the search proves that it never happens that "the subsystem crashes"
    And the search proves that it never happens that "the subsystem is deadlocked"
    And the search proves that it never happens that "there is no way back to the start"
    And the search fires every rule
