Feature: National values

  Background:
    Given the on-board's train is "reference"
    And the national values "exact-speed"
    And the on-board starts in level 2 and mode SR at 1000 m

  @req:ONB-NV-1
  Scenario Outline: New values from <carrier> apply at once
    Then the display shows a permitted speed of 40 km/h
    When <carrier> carries the national values "cautious"
    And the on-board reads balise B1
    Then the display shows a permitted speed of 25 km/h

    Examples:
      | carrier   |
      | the radio |
      | the loop  |
      | balise B1 |

  @req:ONB-NV-1
  Scenario: A new set replaces the old one whole
    Given the radio carries the national values "cautious"
    When the radio carries the national values "exact-speed"
    Then the display shows a permitted speed of 40 km/h

  @req:ONB-NV-1 @req:ONB-VIG-1
  Scenario: A new vigilance time counts from the last reaction
    Given the odometer reports 20 km/h at 1100 m
    And 20 s pass
    When the radio carries the national values "cautious"
    And 9999 ms pass
    Then the on-board asks the driver to acknowledge nothing
    When 1 ms passes
    Then the on-board asks the driver to acknowledge "vigilance"
