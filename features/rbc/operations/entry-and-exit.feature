Feature: The RBC's side of entry and exit

  Background:
    Given the layout "three-ttd-line"
    And the on-board's train is "reference"
    And the RBC works from VSS states
    And the RBC is told that VSS12 is free

  Rule: Entry

    Background:
      Given the on-board starts in level 0 and mode UN at 500 m
      And the on-board is linked to the RBC as train A
      And balise B1 carries an announcement of level 2, with a registration every 2 s

    @req:RBC-entry
    Scenario: The second registration is answered when the first is lost
      Given the radio link of the on-board loses the next 1 message to the RBC
      When the on-board reads balise B1
      And 1.9 s pass
      Then the RBC grants train A nothing
      When 0.1 s pass
      Then the RBC grants train A full supervision to the end of VSS12
      And the on-board is in level 2 and mode FS

    @req:RBC-entry
    Scenario: Data that is not as planned must be validated first
      Given the RBC is told that train A should have the train data "freight"
      When the on-board reads balise B1
      And 5 s pass
      Then the RBC grants train A nothing
      And the on-board tells the driver "level transition, train data"
      When the driver selects "data entry"
      And the driver validates the train data "freight"
      Then the RBC grants train A full supervision to the end of VSS12
      And the on-board is in level 2 and mode FS

    @req:RBC-entry-ended
    Scenario: A barred train is refused, though the first refusal is lost, and enters once the bar is lifted
      Given the RBC is told that train A may not enter
      And the radio link of the on-board loses the next 2 messages from the RBC
      When the on-board reads balise B1
      And 20 s pass
      Then the RBC has sent train A "entry-refusal" 2 times
      And the RBC has sent train A "report-parameters" 1 time
      And the RBC grants train A nothing
      And the on-board tells the driver "level transition, entry refused"
      When the RBC is told that train A may enter
      And the on-board reads balise B1
      Then the on-board is in level 2 and mode FS

    @req:RBC-entry-ended
    Scenario: An abort crosses the authority, which is withdrawn
      Given the radio link of the on-board delays each message by 1 s
      And the on-board reads balise B1
      And 1.5 s pass
      And the RBC grants train A full supervision to the end of VSS12
      When the driver selects "data entry"
      And 2 s pass
      Then the RBC withdraws the authority of train A
      And the on-board is in level 0 and mode DE

  @req:RBC-entry-ended
    Scenario: A train that is barred after a lost authority gets no other until the bar is lifted
      Given the radio link of the on-board loses the next 3 messages from the RBC
      And the on-board reads balise B1
      And the RBC grants train A full supervision to the end of VSS12
      When the RBC is told that train A may not enter
      And 2 s pass
      And the RBC is told that VSS21 is free
      Then the RBC grants train A nothing
      When the RBC is told that train A may enter
      And 2 s pass
      Then the RBC grants train A full supervision to the end of VSS21

    @req:RBC-entry
    Scenario: A plan that is corrected lets the next registration through
      Given the RBC is told that train A should have the train data "freight"
      And the radio link of the on-board loses the next 3 messages from the RBC
      And the on-board reads balise B1
      When the RBC is told that train A should have the train data "reference"
      And 2 s pass
      Then the on-board is in level 2 and mode FS

  Rule: Exit

    Background:
      Given the on-board starts in level 2 and mode SR at 500 m

    @req:RBC-exit
    Scenario: The exit authority waits for free track beyond the border, and is repeated when it is lost
      Given the on-board is linked to the RBC as train A
      And the RBC is told that train A will leave for level 1 at 2000 m
      When the RBC is told that train A sees free track ahead
      Then the RBC has sent train A "exit-authority" 0 times
      When the radio link of the on-board loses the next 2 messages from the RBC
      And the RBC is told that VSS21 is free
      And 4 s pass
      Then the RBC has sent train A "exit-authority" 2 times
      When the odometer reports 36 km/h at 999 m
      Then the on-board tells the driver nothing
      When the odometer reports 36 km/h at 1000 m
      And the odometer reports 36 km/h at 1499 m
      Then the on-board tells the driver "level transition"
      And the on-board asks the driver to acknowledge nothing
      When the odometer reports 36 km/h at 1500 m
      Then the on-board asks the driver to acknowledge "level transition"

    @req:RBC-exit
    Scenario: The last report is acknowledged again when the first acknowledgement is lost
      Given the on-board is linked to the RBC as train A
      And the RBC is told that train A sees free track ahead
      And the RBC grants train A full supervision to the end of VSS12
      And the RBC is told that train A will leave for level 0 at 1500 m
      And the odometer reports 36 km/h at 1400 m
      And the driver acknowledges "level transition"
      And the radio link of the on-board loses the next 1 message from the RBC
      When the odometer reports 36 km/h at 1500 m
      Then the RBC withdraws the authority of train A
      And the on-board tells the train nothing
      When 20 s pass
      Then the RBC has sent train A "report-acknowledgement" 2 times
      And the on-board tells the train "release-radio"

    @req:RBC-exit
    Scenario: A train that faces down gets the border in its own metres
      # Its 500 m is 7500 m on the layout, and the border at 6500 m is its 1500 m.
      Given the on-board is linked to the RBC as train A, facing down
      And the RBC is told that VSS32 is free
      And the RBC is told that train A sees free track ahead
      And the RBC is told that train A will leave for level 1 at 6500 m
      And the odometer reports 36 km/h at 1499 m
      When the driver acknowledges "level transition"
      Then the on-board is in level 2 and mode FS
      When the odometer reports 36 km/h at 1500 m
      Then the on-board is in level 1 and mode FS

    @req:RBC-exit
    Scenario: A train that comes back is not let go again by its report from level 1
      Given the on-board is linked to the RBC as train A
      And the RBC is told that train A sees free track ahead
      And the RBC is told that train A will leave for level 1 at 1200 m
      And the odometer reports 20 km/h at 1200 m
      And the driver acknowledges "level transition"
      And the RBC has sent train A "report-acknowledgement" 1 time
      When the loop carries an order for level 2 at 1600 m, with a registration at 1300 m and a report at 1400 m
      And the odometer reports 20 km/h at 1400 m
      Then the RBC has sent train A "report-acknowledgement" 0 times
