Feature: Shortening, texts and changes of role

  Background:
    Given the layout "three-ttd-line"
    And the RBC works from VSS states
    And the RBC is told that VSS12 is free
    And the RBC is told that VSS21 is free
    And the on-board's train is "reference"
    And the on-board starts in level 2 and mode SR at 500 m
    And the on-board is linked to the RBC as train A
    And the RBC is told that train A sees free track ahead
    And the RBC grants train A full supervision to the end of VSS21

  @req:RBC-shortening
  Scenario: The authority is shortened once the train has accepted, and stays short until the signaller resumes
    Given the radio link of the on-board loses the next 1 message from the RBC
    When the RBC is ordered to end the authority of train A at 2000 m
    And the RBC is told that VSS22 is free
    Then the RBC grants train A nothing
    When 10 s pass
    Then the RBC tells the signaller "shortening accepted" about train A
    And the RBC grants train A full supervision to the end of VSS12
    And the on-board tells the driver "authority shortened"
    When the RBC is ordered to resume the authorities of train A
    Then the RBC grants train A full supervision to the end of VSS22

  @req:RBC-shortening
  Scenario: A train that is too fast keeps its authority
    Given the odometer reports 100 km/h at 900 m
    When the RBC is ordered to end the authority of train A at 1000 m
    Then the RBC tells the signaller "shortening refused" about train A
    And the RBC grants train A nothing
    When the RBC is told that VSS22 is free
    Then the RBC grants train A full supervision to the end of VSS22

  @req:RBC-texts
  Scenario: Texts go both ways once, over a radio that loses and repeats
    Given the radio link of the on-board repeats 100 % of its messages
    And the radio link of the on-board loses the next 1 message from the RBC
    When the RBC is ordered to send train A the text "call me", to be acknowledged
    And 2 s pass
    Then the on-board tells the driver "text message"
    And the on-board's last notice mentions "call me"
    When the radio link of the on-board loses the next 1 message to the RBC
    And the driver acknowledges "text message"
    And the driver sends the text "train defect"
    And 2 s pass
    Then the RBC tells the signaller "text message, text read" about train A

  @req:RBC-integrity
  Scenario: The signaller learns that the train has parted
    Given the radio link of the on-board loses the next 2 messages to the RBC
    When the train reports that it has parted
    And 1 s passes
    Then the RBC tells the signaller "integrity lost" about train A

  @req:RBC-shunting
  Scenario: Shunting inside the signaller's stretch
    Given the RBC is ordered to let train A shunt from 300 m to 900 m
    And the radio link of the on-board loses the next 2 messages from the RBC
    When the driver selects "shunting"
    Then the RBC grants train A nothing
    When 1 s passes
    Then the on-board is in mode SH
    And the RBC withdraws the authority of train A
    When the odometer reports 10 km/h at 901 m
    Then the on-board is in mode PT

  @req:RBC-shunting
  Scenario Outline: No shunting for a train between 300 m and 500 m in a stretch <stretch>
    Given the RBC is ordered to let train A shunt <stretch>
    When the driver selects "shunting"
    Then the on-board tells the driver "mode refused"
    And the RBC tells the signaller "shunting refused" about train A
    And the on-board is in mode FS

    Examples:
      | stretch             |
      | from 301 m to 900 m |
      | from 100 m to 499 m |

  @req:RBC-slave-modes @req:RBC-shunting
  Scenario: An engine that is refused shunting becomes a banking engine, and drops off at the RBC's place
    Given the driver closes the desk
    And the RBC withdraws the authority of train A
    And the driver opens desk A
    And the driver selects "data entry"
    And the driver validates the train data "reference"
    When the driver selects "shunting"
    Then the on-board offers the driver "train, shunting, non leading"
    When the driver selects "non leading"
    And the RBC is ordered to end the banking of train A at 2000 m
    And the odometer reports 0 km/h at 1999 m
    Then the on-board is in mode NL
    And the on-board asks the driver to acknowledge nothing
    And the RBC grants train A nothing
    When the odometer reports 0 km/h at 2000 m
    And the driver acknowledges "end of banking"
    Then the on-board is in mode SR

  @req:RBC-joining
  Scenario: The train goes on sight to another, is joined to it, and runs on with new data
    Given the odometer reports 20 km/h at 2900 m
    And 5 s pass
    When the driver selects "on sight"
    Then the RBC grants train A on sight to the end of VSS22
    And the on-board is in mode OS
    When the odometer reports 0 km/h at 3300 m
    And the train reports that it has been joined
    And the driver selects "authority request"
    Then the RBC grants train A nothing
    When the driver selects "data entry"
    And the driver validates the train data "freight"
    Then the RBC grants train A on sight to the end of VSS22
    And the on-board is in mode OS
    And the display shows a permitted speed of 30 km/h
    And the on-board commands no brake

  @req:RBC-mission-end
  Scenario: The signaller ends the mission, over a radio that loses the order and the answer once
    Given the radio link of the on-board loses the next 1 message from the RBC
    When the RBC is ordered to end the mission of train A
    And 1 s passes
    And the radio link of the on-board loses the next 1 message to the RBC
    And the driver acknowledges "end of mission"
    Then the RBC grants train A nothing
    When 1 s passes
    Then the RBC withdraws the authority of train A
    When 20 s pass
    Then the RBC has sent train A "report-parameters" 1 time

  @req:RBC-shortening
  Scenario: A late acceptance does not answer a later request for the same place
    Given the radio link of the on-board delays each message by 2 s
    And the RBC is ordered to end the authority of train A at 2000 m
    And 2.5 s pass
    And the RBC is ordered to resume the authorities of train A
    When the RBC is ordered to end the authority of train A at 2000 m
    And 3.9 s pass
    Then the RBC tells the signaller nothing about train A
    When 0.1 s pass
    Then the RBC tells the signaller "shortening accepted" about train A

  @req:RBC-joining
  Scenario: News of the joining that was lost does not come back after the data entry
    Given the radio link of the on-board loses the next 1 message to the RBC
    And the train reports that it has been joined
    And the driver selects "data entry"
    And the driver validates the train data "freight"
    And the RBC grants train A full supervision to the end of VSS21
    When 2 s pass
    And the RBC is told that VSS22 is free
    Then the RBC grants train A full supervision to the end of VSS22

  @req:RBC-shortening
  Scenario: An exit authority that a shortening has overtaken does not undo it
    Given the radio link of the on-board reorders 100 % of its messages
    And the RBC is told that train A will leave for level 1 at 2500 m
    And the radio link of the on-board reorders 0 % of its messages
    When the RBC is ordered to end the authority of train A at 2000 m
    And 3 s pass
    And the odometer reports 0 km/h at 2000 m
    And the driver acknowledges "level transition"
    And the odometer reports 0 km/h at 2001 m
    Then the on-board is in mode PT

  @req:RBC-exit @req:RBC-shortening
  Scenario: The exit of a train whose authority is kept short is ordered when the signaller resumes
    Given the RBC is ordered to end the authority of train A at 3000 m
    When the RBC is told that train A will leave for level 1 at 2500 m
    Then the RBC has sent train A "exit-authority" 0 times
    When the RBC is ordered to resume the authorities of train A
    Then the RBC has sent train A "exit-authority" 1 time

  @req:RBC-shunting
  Scenario: A stretch that is just as long as the train is enough
    Given the RBC is ordered to let train A shunt from 300 m to 500 m
    When the driver selects "shunting"
    Then the on-board is in mode SH

  @req:RBC-mission-end @req:RBC-slave-modes @req:RBC-exit
  Scenario Outline: A lost "<packet>" is not carried into the next mission
    Given the radio link of the on-board loses the next 1 message from the RBC
    And the RBC is <order>
    When the driver closes the desk
    And the driver opens desk A
    And 2 s pass
    Then the RBC has sent train A "<packet>" 1 time

    Examples:
      | order                                              | packet               |
      | ordered to end the mission of train A              | end-of-mission-order |
      | ordered to end the banking of train A at 2000 m    | at-position          |
      | told that train A will leave for level 1 at 2500 m | exit-authority       |

  @req:RBC-shortening
  Scenario: The signaller takes back a request that has not arrived
    Given the radio link of the on-board loses the next 1 message from the RBC
    And the RBC is ordered to end the authority of train A at 2000 m
    When the RBC is ordered to resume the authorities of train A
    And the RBC is told that VSS22 is free
    And 2 s pass
    Then the RBC grants train A full supervision to the end of VSS22
    And the RBC has sent train A "shortening-request" 1 time

  @req:RBC-exit
  Scenario: A lost exit authority is not repeated once the authority ends before the border
    Given the radio link of the on-board loses the next 1 message from the RBC
    And the RBC is told that train A will leave for level 1 at 2500 m
    When the RBC is ordered to end the authority of train A at 2000 m
    And 2 s pass
    Then the RBC has sent train A "exit-authority" 1 time

  @req:RBC-track-ahead
  Scenario: A request that full supervision answers needs no question
    When the driver selects "authority request"
    Then the RBC grants train A full supervision to the end of VSS21
    And the RBC has sent train A "track-ahead-question" 0 times

  @req:RBC-cut
  Scenario: One cut follows a shorter authority, and none an equal one or the first of a new mission
    When the RBC is ordered to end the authority of train A at 2000 m
    And 2 s pass
    Then the RBC has sent train A "authority-cut" 1 time
    When the RBC is told that VSS21 is occupied
    And the RBC is ordered to resume the authorities of train A
    And the driver selects "authority request"
    And the driver closes the desk
    And the RBC is told that VSS12 is occupied
    And the driver opens desk A
    And the driver selects "data entry"
    And the driver validates the train data "reference"
    And the RBC is told that train A sees free track ahead
    Then the on-board is in mode FS
    And the RBC has sent train A "authority-cut" 0 times
