@req:VSS-MUTE-NOTICE
Feature: A mute train is declared disconnected

  Background:
    Given the layout "three-ttd-line"
    And the VSS logic starts with
      | VSS11    | VSS21    |
      | occupied | occupied |
      | train B  | train A  |

  Scenario: Each train is declared once, as its own timer expires
    When 10 s pass
    And train B reports its front 500 m into VSS11 with integrity confirmed
    And 19.999 s pass
    Then the VSS logic has declared nobody disconnected
    When 1 ms passes
    Then the VSS logic has declared train A disconnected
    When 1 h passes
    Then the VSS logic has declared train B disconnected

  Scenario: A train that reconnects can be declared again, and one that ends its mission is not
    When train B reports end of mission
    And 30 s pass
    Then the VSS logic has declared train A disconnected
    When train A reports its front 500 m into VSS21 with integrity confirmed
    And 30 s pass
    Then the VSS logic has declared train A disconnected
