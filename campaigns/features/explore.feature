@search @req:CAMPAIGN-search
Feature: Exhaustive searches of full size

  Scenario: The ATP with its standard values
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

  Scenario Outline: The interlocking of <layout> with <bounds>
    Given the layout "<layout>"
    And the interlocking's timed release takes 2 s
    And the points take 2 s to throw
    When the interlocking is explored with <bounds>
    Then the search proves that it never happens that "a point moves under a train"
    And the search proves that it never happens that "a point moves inside a transit"
    And the search proves that it never happens that "conflicting routes are formed"
    And the search proves that it never happens that "a signal shows proceed over an undetected point"
    And the search proves that it never happens that "a signal shows proceed over an occupied zone"
    And the search proves that it never happens that "a signal shows proceed into the way of another train"
    And the search proves that it never happens that "the subsystem crashes"
    And the search proves that it never happens that "the subsystem is deadlocked"
    And the search proves that it never happens that "there is no way back to the start"

    Examples:
      | layout                   | bounds             |
      | fork                     | 1 train and faults |
      | junction                 | 2 trains           |
      | double-slip              | 1 train            |
      | long-sections            | 1 train            |
      | sncf-zone-7-intermediate | 1 train            |

  Scenario Outline: The VSS logic of two TTDs with <bounds>
    Given the layout "two-ttd-line"
    And the VSS settings "short-timers"
    When the VSS logic is explored with <bounds>
    Then the search proves that it never happens that "a vehicle stands unprotected on a free VSS"
    And the search proves that it never happens that "a VSS of a free TTD is not free"
    And the search proves that it never happens that "the subsystem crashes"
    And the search proves that it never happens that "the subsystem is deadlocked"
    And the search proves that it never happens that "there is no way back to the start"

    Examples:
      | bounds                                      |
      | 2 trains                                    |
      | 1 train and faults, at most 10000000 states |
