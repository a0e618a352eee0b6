Feature: Connected trains only

  Background:
    Given the layout "three-ttd-line"
    And the RBC's mute time is 20 s
    And the RBC works from VSS states

  @req:RBC-connected
  Scenario: A train that has started no mission gets nothing
    When the RBC is told that train A of 200 m is 500 m into VSS12
    And the RBC is told that train A sees free track ahead
    And the RBC is told that train A asks to go on sight
    Then the RBC grants train A nothing

  @req:RBC-connected
  Scenario: A train that has reported no position gets nothing
    When the RBC is told that train A starts its mission
    And the RBC is told that train A sees free track ahead
    And the RBC is told that train A asks to go on sight
    And the RBC is told that train A of 200 m is 500 m into VSS12
    Then the RBC grants train A nothing

  Rule: A train with an authority

    Background:
      Given the RBC is told that train A of 200 m is ready 500 m into VSS12
      And the RBC grants train A full supervision to the end of VSS12

    @req:RBC-connected
    Scenario: Just before the mute time it is connected
      When 19.999 s pass
      And the RBC is told that VSS21 is free
      Then the RBC grants train A full supervision to the end of VSS21

    @req:RBC-connected
    Scenario: From the mute time it gets nothing until it reports its position
      When 20 s pass
      And the RBC is told that VSS21 is free
      And the RBC is told that train A asks to go on sight
      And the RBC is told that train A asks for its authority again
      Then the RBC grants train A nothing
      When the RBC is told that train A of 200 m is 600 m into VSS12
      Then the RBC grants train A full supervision to the end of VSS21

    @req:RBC-connected
    Scenario: Each message starts the mute time again
      When 15 s pass
      And the RBC is told that train A of 200 m is 600 m into VSS12
      And 15 s pass
      And the RBC is told that VSS21 is free
      Then the RBC grants train A full supervision to the end of VSS21

    @req:RBC-connected
    Scenario: A connection that is reported lost ends at once
      When the RBC is told that train A has lost its connection
      And the RBC is told that VSS21 is free
      Then the RBC grants train A nothing

    @req:RBC-connected @req:RBC-withdrawal
    Scenario: After the end of its mission, reports do not connect it
      When the RBC is told that train A ends its mission
      Then the RBC withdraws the authority of train A
      When the RBC is told that train A of 200 m is 500 m into VSS12
      And the RBC is told that train A sees free track ahead
      Then the RBC grants train A nothing
      When the RBC is told that train A of 200 m is ready 500 m into VSS12
      Then the RBC grants train A full supervision to the end of VSS12

    @req:RBC-connected @req:RBC-withdrawal
    Scenario: A new mission starts with no authority and no position
      When the RBC is told that train A starts its mission
      Then the RBC withdraws the authority of train A
      When the RBC is told that train A sees free track ahead
      Then the RBC grants train A nothing

    @req:RBC-withdrawal
    Scenario: A train that changes ends starts afresh
      Given the RBC is told that VSS11 is free
      When the RBC is told that train A of 200 m is 700 m into VSS12 facing down
      Then the RBC withdraws the authority of train A
      When the RBC is told that train A sees free track ahead
      Then the RBC grants train A full supervision to the end of VSS11

    @req:RBC-connected
    Scenario: A train that has reconnected can fall silent again
      Given 20 s pass
      And the RBC is told that train A of 200 m is 600 m into VSS12
      When 20 s pass
      And the RBC is told that VSS21 is free
      Then the RBC grants train A nothing
