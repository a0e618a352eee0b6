Feature: The RBC's authorities reach the on-board

  Background:
    Given the layout "three-ttd-line"
    And the on-board's train is "reference"
    And the RBC's line has a speed of 100 km/h
    And the RBC's line has a limit of 60 km/h from 6000 m to 7600 m
    And the RBC works from VSS states
    And the on-board starts in level 2 and mode SR at 500 m

  @req:RBC-delivery
  Scenario: The train runs to the end of its authority at the line's speed
    Given the on-board is linked to the RBC as train A
    And the RBC is told that VSS12 is free
    And the train runs at 0 km/h
    And the driver obeys the display
    When the RBC is told that train A sees free track ahead
    Then the on-board is in mode FS
    And the display shows a permitted speed of 100 km/h
    And the train stops between 1900 m and 2000 m within 4 min

  @req:RBC-delivery
  Scenario: A train that faces down gets the line in its own metres
    # Its 500 m is 7500 m on the layout, inside the limit, and VSS32 ends at its 2000 m.
    Given the on-board is linked to the RBC as train A, facing down
    And the RBC is told that VSS32 is free
    When the RBC is told that train A sees free track ahead
    Then the RBC grants train A full supervision to the end of VSS32
    And the display shows a permitted speed of 60 km/h
    When the odometer reports 0 km/h at 2000 m
    Then the on-board is in mode FS
    When the odometer reports 0 km/h at 2001 m
    Then the on-board is in mode PT

  @req:RBC-delivery-repeated
  Scenario Outline: The authority is repeated until it is acknowledged, when <lost> is lost
    Given the on-board is linked to the RBC as train A
    And the radio link of the on-board loses the next 1 message <way> the RBC
    When the RBC is told that train A sees free track ahead
    And 2.9 s pass
    Then the RBC has sent train A "radio-authority" 1 time
    And the on-board is in mode <mode>
    When 0.1 s pass
    Then the RBC has sent train A "radio-authority" 1 time
    And the on-board is in mode FS
    When 10 s pass
    Then the RBC has sent train A "radio-authority" 0 times

    Examples:
      | lost                | way  | mode |
      | it                  | from | SR   |
      | the acknowledgement | to   | FS   |

  @req:RBC-track-ahead
  Scenario Outline: A first authority, when <lost> of the RBC's messages are lost
    Given the on-board is linked to the RBC as train A
    And the radio link of the on-board loses the next <lost> messages from the RBC
    When the driver selects "authority request"
    And <time> pass
    Then the RBC grants train A nothing
    When the driver acknowledges "track ahead free"
    Then the RBC grants train A full supervision to the end of VSS11
    And the on-board is in mode FS

    Examples:
      | lost | time |
      | 0    | 1 s  |
      | 1    | 10 s |

  @req:RBC-report-orders
  Scenario: Ordered reports keep the train connected
    When the on-board is linked to the RBC as train A
    And 10 s pass
    Then the on-board sends the RBC "report, report, report, report"
    When 30 s pass
    And the RBC is told that train A sees free track ahead
    Then the RBC has sent train A "report-parameters" 1 time
    And the on-board is in mode FS

  @req:RBC-report-orders
  Scenario: The order is repeated when reports stay away
    Given the on-board is linked to the RBC as train A
    And the RBC has sent train A "report-parameters" 1 time
    When the radio link of the on-board loses the next 1 message to the RBC
    And 6.9 s pass
    Then the RBC has sent train A "report-parameters" 0 times
    When 0.1 s pass
    Then the RBC has sent train A "report-parameters" 1 time

  @req:RBC-delivery-repeated
  Scenario: The acknowledgement of an earlier authority does not count for a later one
    Given the on-board is linked to the RBC as train A
    And the radio link of the on-board delays each message by 500 ms
    And the RBC is told that train A sees free track ahead
    And the radio link of the on-board loses the next 1 message from the RBC
    When the RBC is told that VSS12 is free
    And 10 s pass
    Then the RBC has sent train A "radio-authority" 3 times

  @req:RBC-delivery-repeated
  Scenario: A lost authority is repeated once its track is free again
    Given the on-board is linked to the RBC as train A
    And the RBC is told that VSS12 is free
    And the radio link of the on-board loses the next 1 message from the RBC
    And the RBC is told that train A sees free track ahead
    When the RBC is told that VSS12 is unknown
    And 5 s pass
    And the RBC is told that VSS12 is free
    Then the on-board is in mode SR
    When 1 s passes
    Then the on-board is in mode FS

  @req:RBC-track-ahead
  Scenario: The driver's confirmation is answered with an authority that was lost
    Given the on-board is linked to the RBC as train A
    And the RBC is told that VSS12 is free
    And the radio link of the on-board loses the next 1 message from the RBC
    And the RBC is told that train A sees free track ahead
    And the RBC is told that VSS12 is unknown
    And the driver selects "authority request"
    And the RBC is told that VSS12 is free
    When the driver acknowledges "track ahead free"
    Then the on-board is in mode FS

  @req:RBC-report-orders
  Scenario: It is repeated every 7 s for as long as the train is silent
    Given the on-board is linked to the RBC as train A
    When the radio link of the on-board is lost
    And 14 s pass
    Then the RBC has sent train A "report-parameters" 3 times
