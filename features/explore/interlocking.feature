@search
Feature: Every state of the interlocking

  @req:EXP-interlocking-safety @req:EXP-deadlock @req:EXP-return @req:EXP-rules
  Scenario: A train at a fork, under a signaller who tries everything
    Given the layout "fork"
    And the interlocking's timed release takes 2 s
    And the points take 2 s to throw
    When the interlocking is explored with 1 train
    Then the search proves that it never happens that "a point moves under a train"
    And the search proves that it never happens that "a point moves inside a transit"
    And the search proves that it never happens that "conflicting routes are formed"
    And the search proves that it never happens that "a signal shows proceed over an undetected point"
    And the search proves that it never happens that "a signal shows proceed over an occupied zone"
    And the search proves that it never happens that "a signal shows proceed into the way of another train"
    And the search proves that it never happens that "the subsystem crashes"
    And the search proves that it never happens that "the subsystem is deadlocked"
    And the search proves that it never happens that "there is no way back to the start"
    # Nothing is blocked in a search without faults, and there is no RBC.
    And the search fires every rule but "3.2 point blocking; 6.2 transit blocking; manual release, but an authority stands; timed release over, but an authority stands; the authority has been given back"

  @req:EXP-interlocking-safety @req:EXP-return
  Scenario: Two trains follow each other through a block, with faults
    Given the layout "one-block"
    And the interlocking's timed release takes 2 s
    When the interlocking is explored with 2 trains and faults
    Then the search proves that it never happens that "a signal shows proceed over an occupied zone"
    And the search proves that it never happens that "a signal shows proceed into the way of another train"
    And the search proves that it never happens that "there is no way back to the start"
