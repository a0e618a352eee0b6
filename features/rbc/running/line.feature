Feature: What the RBC tells the on-board about the line

  Background:
    Given the layout "three-ttd-line"
    And the on-board's train is "reference"
    And the on-board starts in level 2 and mode SR at 500 m

  @req:RBC-delivery
  Scenario Outline: A gradient of -120 ‰ is too steep only for a train that runs down it
    Given the RBC's line has a gradient of -120 ‰ from 3900 m to 4100 m
    And the RBC works from VSS states
    And the RBC is told that all sections are free
    And the on-board is linked to the RBC as <train>
    When the RBC is told that train A sees free track ahead
    Then the on-board tells the driver <notice>

    Examples:
      | train                | notice              |
      | train A              | "calculation error" |
      | train A, facing down | nothing             |

  @req:RBC-unsuitable-track @req:RBC-delivery
  Scenario: A train of 18 t stops before a bridge for 16 t
    Given the RBC's line has an axle load limit of 16 t from 900 m to 950 m
    And the RBC works from VSS states
    And the RBC is told that all sections are free
    And the on-board is linked to the RBC as train A
    And the RBC is told that train A sees free track ahead
    When the train runs at 54 km/h
    And the driver ignores everything and holds the speed
    Then the RBC tells the signaller "unsuitable track" about train A
    And the train stops between 800 m and 900 m within 1 min

  @req:RBC-restrictions
  Scenario: A restriction and its lifting get through, though each is lost once
    Given the RBC works from VSS states
    And the RBC is told that all sections are free
    And the on-board is linked to the RBC as train A
    And the RBC is told that train A sees free track ahead
    When the radio link of the on-board loses the next 1 message from the RBC
    And the RBC is ordered to impose temporary restriction T1 of 50 km/h from 0 m to 900 m
    Then the display shows a permitted speed of 160 km/h
    When 1 s passes
    Then the display shows a permitted speed of 50 km/h
    When the radio link of the on-board loses the next 1 message from the RBC
    And the RBC is ordered to lift temporary restriction T1
    And 1 s passes
    Then the display shows a permitted speed of 160 km/h

  @req:RBC-restrictions
  Scenario: A train that comes later is told, even if it gets no authority
    Given the RBC works from VSS states
    And the RBC is ordered to impose temporary restriction T1 of 20 km/h from 7000 m to 8000 m
    When the on-board is linked to the RBC as train A, facing down
    Then the display shows a permitted speed of 20 km/h

  @req:RBC-restrictions
  Scenario: No authority arrives without the restrictions in force
    Given the RBC works from VSS states
    And the RBC is told that all sections are free
    And the on-board is linked to the RBC as train A
    And the radio link of the on-board loses the next 1 message from the RBC
    And the RBC is ordered to impose temporary restriction T1 of 50 km/h from 0 m to 900 m
    When the RBC is told that train A sees free track ahead
    Then the display shows a permitted speed of 50 km/h

  @req:RBC-restrictions
  Scenario: A second restriction does not take the place of a first that was lost
    Given the RBC works from VSS states
    And the on-board is linked to the RBC as train A
    And the radio link of the on-board loses the next 1 message from the RBC
    When the RBC is ordered to impose temporary restriction T1 of 20 km/h from 0 m to 900 m
    And the RBC is ordered to impose temporary restriction T2 of 30 km/h from 0 m to 900 m
    And 1 s passes
    Then the display shows a permitted speed of 20 km/h

  @req:RBC-delivery
  Scenario Outline: An authority from 300 m to 1000 m comes with <count> axle load limits for one <stretch>
    Given the RBC's line has an axle load limit of 16 t <stretch>
    And the RBC works from VSS states
    And the on-board is linked to the RBC as train A
    When the RBC is told that train A sees free track ahead
    Then the RBC has sent train A "axle-load-limit" <count> times

    Examples:
      | stretch               | count |
      | from 100 m to 300 m   | 0     |
      | from 100 m to 301 m   | 1     |
      | from 1499 m to 1600 m | 1     |
      | from 1500 m to 1600 m | 0     |
