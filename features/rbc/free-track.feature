Feature: Full supervision over free track

  Background:
    Given the layout "three-ttd-line"

  @req:RBC-vss
  Rule: From VSS states

    Background:
      Given the RBC works from VSS states

    Scenario: On an empty line the authority runs to the end of the track
      Given the RBC is told that all sections are free
      When the RBC is told that train A of 200 m is ready 500 m into VSS11
      Then the RBC grants train A full supervision to the end of VSS33

    Scenario Outline: The authority ends before a VSS that is <state>
      Given the RBC is told that all sections are free
      And the RBC is told that VSS23 is <state>
      When the RBC is told that train A of 200 m is ready 500 m into VSS11
      Then the RBC grants train A full supervision to the end of VSS22

      Examples:
        | state     |
        | occupied  |
        | ambiguous |
        | unknown   |

    Scenario: A train that faces down the line gets its authority that way
      Given the RBC is told that all sections are free
      And the RBC is told that VSS12 is unknown
      And the RBC is told that VSS33 is unknown
      When the RBC is told that train A of 200 m is ready 500 m into VSS32 facing down
      Then the RBC grants train A full supervision to the end of VSS21

    Scenario: A VSS of which the RBC has heard nothing is not free, whatever its TTD shows
      Given the RBC is told that TTD20 shows free
      When the RBC is told that train A of 200 m is ready 500 m into VSS12
      Then the RBC grants train A full supervision to the end of VSS12

    Scenario: A free VSS on an occupied TTD is granted
      Given the RBC is told that VSS21 is free
      And the RBC is told that TTD20 shows occupied
      When the RBC is told that train A of 200 m is ready 500 m into VSS12
      Then the RBC grants train A full supervision to the end of VSS21

    Scenario: A train at the entry of the line waits for the first VSS
      When the RBC is told that train A of 200 m is ready at 0 m
      Then the RBC grants train A nothing
      When the RBC is told that VSS11 is free
      Then the RBC grants train A full supervision to the end of VSS11

  @req:RBC-ttd
  Rule: From TTD states

    Background:
      Given the RBC works from TTD states

    Scenario: The authority ends before an occupied TTD, although its first VSS is free
      Given the RBC is told that all sections are free
      And the RBC is told that TTD30 shows occupied
      And the RBC is told that VSS31 is free
      When the RBC is told that train A of 200 m is ready 500 m into VSS11
      Then the RBC grants train A full supervision to the end of TTD20

    Scenario: An unknown VSS does not shorten it
      Given the RBC is told that all sections are free
      And the RBC is told that VSS22 is unknown
      When the RBC is told that train A of 200 m is ready 500 m into VSS33 facing down
      Then the RBC grants train A full supervision to the end of TTD10

    @req:RBC-extension
    Scenario: It is extended by a whole TTD
      Given the RBC is told that train A of 200 m is ready 500 m into VSS11
      And the RBC grants train A full supervision to the end of TTD10
      When the RBC is told that TTD20 shows free
      Then the RBC grants train A full supervision to the end of TTD20

  @req:RBC-extension
  Rule: Extension

    Background:
      Given the RBC works from VSS states
      And the RBC is told that VSS21 is free
      And the RBC is told that train A of 200 m is ready 500 m into VSS12
      And the RBC grants train A full supervision to the end of VSS21

    Scenario: A free VSS beyond a gap counts only once the gap has cleared
      When the RBC is told that VSS23 is free
      Then the RBC grants train A nothing
      When the RBC is told that VSS22 is free
      Then the RBC grants train A full supervision to the end of VSS23

    Scenario: A report that changes nothing gets no answer
      When the RBC is told that train A of 200 m is 600 m into VSS12
      Then the RBC grants train A nothing

    Scenario: A VSS that turns unknown inside the authority stops it from growing
      When the RBC is told that VSS21 is unknown
      And the RBC is told that VSS22 is free
      Then the RBC grants train A nothing
      When the RBC is told that VSS21 is free
      Then the RBC grants train A full supervision to the end of VSS22

  @req:RBC-reach
  Rule: Reach

    Scenario: A VSS is taken in once it begins inside the reach
      Given the RBC's reach is 1.5 km
      And the RBC works from VSS states
      And the RBC is told that all sections are free
      When the RBC is told that train A of 200 m is ready at 500 m
      Then the RBC grants train A full supervision to the end of VSS12
      When the RBC is told that train A of 200 m is at 500.1 m
      Then the RBC grants train A full supervision to the end of VSS21
