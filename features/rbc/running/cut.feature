@req:RBC-cut
Feature: A signal closes in front of a train that is sent no authorities

  Background:
    Given the layout "country-station"
    And train A of the type "reference" is placed at 2800 m
    And the whole railway runs with TTD blocks
    And train A wakes in level 2
    And route H-E1 has been set
    And route E1-K has been set
    And the authority of train A ends at signal K within 10 s

  Scenario: The train stops at the signal, and not at the farther place of an emergency stop
    Given the RBC is ordered to stop train A at 4300 m
    And 2 s pass
    When the radio link of train A loses the next 2 messages from the RBC
    And the signaller cancels route E1-K
    And the driver of train A drives at up to 100 km/h
    Then train A really stands less than 150 m before signal E1 within 3 min
