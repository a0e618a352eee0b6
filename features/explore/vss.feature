@search
Feature: Every state of the VSS logic

  @req:EXP-vss-safety @req:EXP-counterexample @req:EXP-deadlock @req:EXP-return
  Scenario: Three VSSs in one TTD, and a follower that may fall silent
    Given the layout "one-ttd-line"
    And the VSS settings "short-timers"
    When the VSS logic is explored with 2 trains
    Then the search proves that it never happens that "a vehicle stands unprotected on a free VSS"
    And the search proves that it never happens that "a VSS of a free TTD is not free"
    And the search proves that it never happens that "the subsystem crashes"
    And the search proves that it never happens that "the subsystem is deadlocked"
    And the search proves that it never happens that "there is no way back to the start"
    And the search finds that "a train stands on a free VSS"
