Feature: Other trains and their authorities
  The RBC is told that all sections are free and is left in that belief, so only the trains hold each other back.

  Background:
    Given the layout "three-ttd-line"
    And the RBC works from VSS states
    And the RBC is told that all sections are free

  @req:RBC-claims
  Scenario: A follower gets a VSS when the rear of the train ahead has left it
    Given the RBC is told that train A of 200 m is ready 199 m into VSS23
    When the RBC is told that train B of 200 m is ready 500 m into VSS11
    Then the RBC grants train B full supervision to the end of VSS21
    When the RBC is told that train A of 200 m is 200 m into VSS23 give or take 1 m
    Then the RBC grants train B nothing
    When the RBC is told that train A of 200 m is 201 m into VSS23 give or take 1 m
    Then the RBC grants train B full supervision to the end of VSS22

  @req:RBC-claims
  Scenario: Of two trains in one VSS only the first may go
    Given the RBC is told that train A starts its mission
    And the RBC is told that train A of 200 m is 800 m into VSS12
    When the RBC is told that train B of 200 m is ready 400 m into VSS12
    Then the RBC grants train B nothing
    When the RBC is told that train A sees free track ahead
    Then the RBC grants train A full supervision to the end of VSS33

  @req:RBC-claims
  Scenario: Two trains back to back in one VSS both go
    When the RBC is told that train A of 200 m is ready at 3800 m
    And the RBC is told that train B of 200 m is ready at 3200 m facing down
    Then the RBC grants train A full supervision to the end of VSS33
    And the RBC grants train B full supervision to the end of VSS11

  @req:RBC-claims
  Scenario: A follower that passes the last reported position of the train ahead gets none of its authority
    Given the RBC is told that train A of 200 m is ready 500 m into VSS21
    And the RBC grants train A full supervision to the end of VSS33
    When the RBC is told that train B of 200 m is ready 600 m into VSS21
    Then the RBC grants train B nothing
    When the RBC is told that train A of 200 m is 200 m into VSS23
    Then the RBC grants train B full supervision to the end of VSS22

  Rule: Oncoming trains

    Background:
      Given the RBC is told that VSS23 is unknown
      And the RBC is told that train A of 200 m is ready 500 m into VSS11
      And the RBC grants train A full supervision to the end of VSS22
      And the RBC is told that train B of 200 m is ready 500 m into VSS23 facing down
      And the RBC grants train B full supervision to the end of VSS23

    @req:RBC-claims
    Scenario: Their authorities meet at a border and never overlap
      When the RBC is told that VSS23 is free
      Then the RBC grants train A nothing
      And the RBC grants train B nothing

    @req:RBC-on-sight
    Scenario: Neither may go on sight into the other's authority
      When the RBC is told that train B asks to go on sight
      Then the RBC grants train B nothing

    @req:RBC-withdrawal
    Scenario: The end of one mission leaves the track to the other train
      When the RBC is told that train A ends its mission
      Then the RBC withdraws the authority of train A
      And the RBC grants train B full supervision to the end of VSS12

    @req:RBC-silent-claims
    Scenario: A lost connection does not
      When the RBC is told that train A has lost its connection
      And the RBC is told that VSS22 is unknown
      And the RBC is told that VSS22 is free
      And the RBC is told that train B of 200 m is 600 m into VSS23 facing down
      Then the RBC grants train B nothing

  Rule: Following a train that falls silent

    Background:
      Given the RBC is told that VSS21 is occupied
      And the RBC is told that VSS31 is unknown
      And the RBC is told that train A of 200 m is ready 500 m into VSS21
      And the RBC is told that train B of 200 m is ready 500 m into VSS11
      And the RBC grants train B full supervision to the end of VSS12

    @req:RBC-silent-claims
    Scenario: Its track is given up from the rear, as it turns free
      Given the RBC is told that train A has lost its connection
      And the RBC is told that VSS22 is unknown
      When the RBC is told that VSS22 is free
      Then the RBC grants train B nothing
      When the RBC is told that VSS21 is free
      Then the RBC grants train B full supervision to the end of VSS22

    @req:RBC-claims
    Scenario: While it is connected, only its own report gives its track up
      When the RBC is told that VSS21 is free
      Then the RBC grants train B nothing
