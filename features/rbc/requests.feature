Feature: On sight, and repetition

  Background:
    Given the layout "three-ttd-line"
    And the RBC works from VSS states
    And the RBC is told that train A of 200 m is ready 500 m into VSS12
    And the RBC grants train A full supervision to the end of VSS12

  @req:RBC-on-sight
  Rule: On sight

    Scenario Outline: A train may go on sight into a VSS that is <state>, and no farther
      Given the RBC is told that VSS21 is <state>
      And the RBC is told that VSS22 is free
      When the RBC is told that train A asks to go on sight
      Then the RBC grants train A on sight to the end of VSS21

      Examples:
        | state     |
        | unknown   |
        | ambiguous |
        | occupied  |

    Scenario: It is refused while full supervision reaches as far
      Given the RBC is told that VSS21 is free
      And the RBC grants train A full supervision to the end of VSS21
      When the RBC is told that train A asks to go on sight
      Then the RBC grants train A nothing

    Scenario: In the last VSS of the line it ends with the track
      Given the RBC is told that train B starts its mission
      And the RBC is told that train B of 200 m is 500 m into VSS33
      When the RBC is told that train B asks to go on sight
      Then the RBC grants train B on sight to the end of VSS33

    Scenario: A train may follow another on sight, and does not hold it back
      Given the RBC is told that train B of 200 m is ready 500 m into VSS11
      And the RBC grants train B full supervision to the end of VSS11
      When the RBC is told that train B asks to go on sight
      Then the RBC grants train B on sight to the end of VSS12
      When the RBC is told that VSS21 is free
      Then the RBC grants train A full supervision to the end of VSS21

    @req:RBC-own-block
    Scenario: Full supervision returns when the driver has seen the rest of the VSS
      Given the RBC is told that train A asks to go on sight
      And the RBC grants train A on sight to the end of VSS21
      When the RBC is told that train A of 200 m is 300 m into VSS21
      And the RBC is told that VSS22 is free
      Then the RBC grants train A nothing
      When the RBC is told that train A sees free track ahead
      Then the RBC grants train A full supervision to the end of VSS22

    Scenario: Full supervision returns when the VSS turns free before the train enters it
      Given the RBC is told that train A asks to go on sight
      And the RBC grants train A on sight to the end of VSS21
      When the RBC is told that VSS21 is free
      Then the RBC grants train A full supervision to the end of VSS21

  @req:RBC-repetition
  Rule: Repetition

    Scenario: Full supervision is repeated only while its track is free
      Given the RBC is told that VSS21 is free
      And the RBC grants train A full supervision to the end of VSS21
      When the RBC is told that train A asks for its authority again
      Then the RBC grants train A full supervision to the end of VSS21
      When the RBC is told that VSS21 is unknown
      And the RBC is told that train A asks for its authority again
      Then the RBC grants train A nothing

    Scenario: On sight is repeated as it is
      Given the RBC is told that train A asks to go on sight
      And the RBC grants train A on sight to the end of VSS21
      When the RBC is told that train A asks for its authority again
      Then the RBC grants train A on sight to the end of VSS21
