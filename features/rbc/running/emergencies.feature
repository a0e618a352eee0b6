Feature: Emergencies over a faulty radio

  Background:
    Given the layout "three-ttd-line"
    And the RBC works from VSS states
    And the RBC is told that VSS12 is free
    And the RBC is told that VSS21 is free
    And the on-board's train is "reference"
    And the national value Q_NVOVERRIDE is 1
    And the on-board starts in level 2 and mode SR at 500 m
    And the on-board is linked to the RBC as train A
    And the RBC is told that train A sees free track ahead
    And the RBC grants train A full supervision to the end of VSS21

  @req:RBC-emergency
  Scenario: A stop is repeated each second until it arrives
    Given the radio link of the on-board loses the next 2 messages from the RBC
    When the RBC is ordered to stop train A
    And 1.9 s pass
    Then the on-board commands no brake
    And the RBC tells the signaller nothing about train A
    When 0.1 s pass
    Then the on-board commands the emergency brake
    And the RBC tells the signaller "emergency received" about train A
    When 5 s pass
    Then the RBC has sent train A "time-critical-stop" 3 times

  @req:RBC-emergency
  Scenario: An alert whose receipts are lost acts once
    Given the radio link of the on-board loses the next 2 messages to the RBC
    When the RBC is ordered to alert train A
    And the driver acknowledges "emergency alert"
    And 10 s pass
    Then the RBC has sent train A "emergency-alert" 3 times
    And the on-board tells the driver "emergency alert"
    And the on-board's strongest command so far is no brake

  @req:RBC-emergency
  Scenario: The signaller learns that an alert has braked the train
    Given the radio link of the on-board repeats 100 % of its messages
    When the RBC is ordered to alert train A
    And 6 s pass
    Then the RBC tells the signaller "emergency received, alert braking" about train A

  @req:RBC-emergency
  Scenario: A stop outlasts a long loss of the radio
    Given the radio link of the on-board is lost
    When the RBC is ordered to stop train A
    And 40 s pass
    And the radio link of the on-board is restored
    And 1 s passes
    Then the on-board commands the emergency brake

  @req:RBC-emergency @req:RBC-revocation
  Scenario: A running train stops short of the place, and goes on after the revocation
    Given the train runs at 72 km/h
    And the driver obeys the display
    And the radio link of the on-board delays each message by 500 ms
    And the radio link of the on-board repeats 50 % of its messages
    And the radio link of the on-board reorders 50 % of its messages
    And the radio link of the on-board loses the next 3 messages from the RBC
    When the RBC is ordered to stop train A at 1300 m
    Then the train stops between 1200 m and 1300 m within 2 min
    When the radio link of the on-board loses the next 3 messages from the RBC
    And the RBC is ordered to revoke the space-critical stop of train A
    Then the train passes 1320 m at between 1 km/h and 60 km/h within 1 min
    And the on-board is in mode FS
    And the RBC tells the signaller "emergency received, revocation received" about train A

  @req:RBC-revocation
  Scenario: A revocation replaces a stop that has not arrived
    Given the radio link of the on-board loses the next 2 messages from the RBC
    When the RBC is ordered to stop train A
    And the RBC is ordered to revoke the time-critical stop of train A
    And 5 s pass
    Then the RBC has sent train A "time-critical-stop" 1 time
    And the RBC tells the signaller "revocation received" about train A
    And the on-board's strongest command so far is no brake

  @req:RBC-revocation
  Scenario: The receipt of a stop does not count for its revocation
    Given the radio link of the on-board delays each message by 300 ms
    When the RBC is ordered to stop train A
    And the radio link of the on-board loses the next 1 message from the RBC
    And the RBC is ordered to revoke the time-critical stop of train A
    And 1 s passes
    Then the on-board commands the emergency brake
    When 0.3 s pass
    Then the on-board commands no brake

  @req:RBC-nearest-stop
  Scenario Outline: A lost stop at 1500 m is followed by one at 2500 m, with <between> between them
    Given the radio link of the on-board loses the next 1 message from the RBC
    When the RBC is ordered to stop train A at 1500 m
    And the RBC is ordered to revoke the <revoked> of train A
    And the RBC is ordered to stop train A at 2500 m
    And the odometer reports 0 km/h at 1501 m
    Then the on-board is in mode <mode>

    Examples:
      | between            | revoked             | mode |
      | another revocation | emergency alert     | PT   |
      | its revocation     | space-critical stop | FS   |

  @req:RBC-stopped-train
  Scenario: Track that clears is granted only when both stops are revoked
    When the RBC is ordered to stop train A
    And the RBC is ordered to stop train A at 1500 m
    And the RBC is told that VSS22 is free
    And the RBC is ordered to revoke the time-critical stop of train A
    Then the RBC grants train A nothing
    When the RBC is ordered to revoke the space-critical stop of train A
    Then the RBC grants train A full supervision to the end of VSS22

  @req:RBC-stopped-train
  Scenario: An overridden stop does not act again, and the train stays in SR until the revocation
    Given the radio link of the on-board loses the next 1 message to the RBC
    And the RBC is ordered to stop train A
    And the radio link of the on-board is lost
    And the driver acknowledges "emergency override"
    When the radio link of the on-board is restored
    And the driver selects "authority request"
    And 15 s pass
    Then the on-board is in mode SR
    And the on-board commands no brake
    And the on-board asks the driver to acknowledge nothing
    When the RBC is ordered to revoke the time-critical stop of train A
    And 5 s pass
    Then the on-board is in mode FS

  @req:RBC-emergency-call
  Scenario: A call is told once, though it and its receipt are lost
    Given the radio link of the on-board loses the next 1 message to the RBC
    And the radio link of the on-board loses the next 1 message from the RBC
    When the driver selects "emergency call"
    And 1.9 s pass
    Then the on-board tells the driver nothing
    When 3 s pass
    Then the on-board tells the driver "emergency call received"
    And the RBC tells the signaller "emergency call" about train A

  @req:RBC-emergency-call
  Scenario: Another train's call alerts this one
    When the RBC is told that train B makes an emergency call
    Then the on-board tells the driver "emergency alert"
    And the RBC tells the signaller "emergency call" about train B
    And the RBC has sent train B "emergency-alert" 0 times

  @req:RBC-stopped-train @req:RBC-shortening
  Scenario: Not even a shortened authority goes to a stopped train
    Given the RBC has sent train A "radio-authority" 1 time
    And the RBC is ordered to stop train A
    When the RBC is ordered to end the authority of train A at 2000 m
    Then the RBC grants train A full supervision to the end of VSS12
    And the RBC has sent train A "radio-authority" 0 times

  @req:RBC-stopped-train
  Scenario Outline: An exit authority that has not arrived waits for the revocation of a <stop>
    Given the radio link of the on-board loses the next 1 message from the RBC
    And the RBC is told that train A will leave for level 1 at 2500 m
    When the RBC is ordered to <order>
    And 3 s pass
    Then the RBC has sent train A "exit-authority" 1 time
    When the RBC is ordered to revoke the <stop> of train A
    Then the RBC has sent train A "exit-authority" 1 time

    Examples:
      | stop                | order                  |
      | time-critical stop  | stop train A           |
      | space-critical stop | stop train A at 1500 m |

  @req:RBC-overlapping-orders
  Scenario: Two time-critical stops need two revocations
    Given the RBC is ordered to stop train A
    And the RBC is ordered to stop train A
    When the RBC is ordered to revoke the time-critical stop of train A
    And the RBC is told that VSS22 is free
    Then the on-board commands the emergency brake
    And the RBC grants train A nothing
    And the RBC tells the signaller "emergency received, emergency received, emergency remains" about train A
    When the RBC is ordered to revoke the time-critical stop of train A
    Then the on-board commands no brake

  @req:RBC-overlapping-orders
  Scenario: Of two space-critical stops the nearer holds until both are revoked
    Given the RBC is ordered to stop train A at 2500 m
    And the RBC is ordered to stop train A at 1500 m
    When the RBC is ordered to revoke the space-critical stop of train A
    And the odometer reports 0 km/h at 1501 m
    Then the on-board is in mode PT

  @req:RBC-overlapping-orders
  Scenario: Revoking the signaller's alert leaves the one from another train's call
    Given the RBC is ordered to alert train A
    And the RBC is told that train B makes an emergency call
    When the RBC is ordered to revoke the emergency alert of train A
    And 5 s pass
    Then the on-board commands the emergency brake

  @req:RBC-overlapping-orders
  Scenario: A revocation with no order is not saved up for the next
    Given the RBC is ordered to revoke the time-critical stop of train A
    And the RBC is ordered to stop train A
    And the RBC is ordered to stop train A
    When the RBC is ordered to revoke the time-critical stop of train A
    Then the on-board commands the emergency brake

  @req:RBC-stopped-train
  Scenario: An exit that is planned during a stop waits for the revocation
    Given the RBC is ordered to stop train A
    When the RBC is told that train A will leave for level 1 at 2500 m
    Then the RBC has sent train A "exit-authority" 0 times
    When the RBC is ordered to revoke the time-critical stop of train A
    Then the RBC has sent train A "exit-authority" 1 time

  @req:RBC-stopped-train
  Scenario: A driver who has overridden a stop gets no leave to shunt
    Given the RBC is ordered to let train A shunt from 100 m to 900 m
    And the RBC is ordered to stop train A
    And the radio link of the on-board is lost
    And the driver acknowledges "emergency override"
    When the radio link of the on-board is restored
    And the driver selects "shunting"
    Then the on-board is in mode SR
    And the RBC tells the signaller "emergency received, shunting refused" about train A

  @req:RBC-emergency
  Scenario: A stop that is ordered between two missions acts in the second
    Given the driver closes the desk
    And the RBC is ordered to stop train A
    And 5 s pass
    When the driver opens desk A
    Then the on-board commands the emergency brake

  @req:RBC-stopped-train
  Scenario: A stopped unit may not run non-leading, in which it would take no emergency
    Given the RBC is ordered to stop train A at 1500 m
    And the driver closes the desk
    And the driver opens desk A
    And the driver selects "data entry"
    And the driver validates the train data "reference"
    When the driver selects "non leading"
    Then the on-board is in mode DE
    And the on-board offers the driver "train, shunting, non leading"
