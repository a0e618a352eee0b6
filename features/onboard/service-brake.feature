Feature: The service brake's intervention and release

  Background:
    Given the on-board's train is "reference"
    And the national values "exact-speed"

  @req:ONB-SB-1
  Scenario: The brake is commanded and the driver told, once
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 100 km/h
    When the odometer reports 106 km/h at 1100 m
    Then the on-board commands the service brake
    And the on-board tells the driver "warning, service brake"
    When the odometer reports 107 km/h at 1200 m
    And the radio carries temporary restriction T1 of 80 km/h from 4000 m to 4100 m
    Then the on-board tells the driver nothing

  @req:ONB-SB-1
  Scenario: The profile of a new authority intervenes in its own right
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 100 km/h
    And the odometer reports 106 km/h at 1100 m
    And the on-board tells the driver "warning, service brake"
    When the radio carries an authority to 6000 m
    Then the on-board tells the driver "service brake"
    And the on-board commands the service brake
    When the odometer reports 106 km/h at 1200 m
    Then the on-board tells the driver nothing
    When the odometer reports 100 km/h at 1300 m
    And the driver acknowledges "service brake release"
    Then the on-board commands no brake

  @req:ONB-SB-2
  Scenario: The release is offered at the permitted speed, and happens when the driver acknowledges
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 100 km/h
    And the odometer reports 106 km/h at 1100 m
    When the odometer reports 100.1 km/h at 1200 m
    Then the on-board asks the driver to acknowledge nothing
    When the odometer reports 100 km/h at 1300 m
    Then the on-board asks the driver to acknowledge "service brake release"
    And the on-board commands the service brake
    And the display shows the status intervention
    When the driver acknowledges "service brake release"
    Then the on-board commands no brake
    And the on-board asks the driver to acknowledge nothing
    And the display shows the status normal

  @req:ONB-SB-2
  Scenario: An acknowledgement that comes too early is not kept
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 100 km/h
    And the odometer reports 106 km/h at 1100 m
    When the driver acknowledges "service brake release"
    And the odometer reports 100 km/h at 1300 m
    Then the on-board commands the service brake

  @req:ONB-SB-2
  Scenario: The offer is withdrawn if the train is too fast again
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 100 km/h
    And the odometer reports 106 km/h at 1100 m
    And the odometer reports 100 km/h at 1200 m
    When the odometer reports 101 km/h at 1300 m
    Then the on-board asks the driver to acknowledge nothing
    When the driver acknowledges "service brake release"
    Then the on-board commands the service brake

  @req:ONB-SB-2
  Scenario: On the way to a target the train must be back under the permitted curve
    # At 36 km/h that curve lies 140 m before the end.
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the odometer reports 72 km/h at 4701 m
    When the odometer reports 36 km/h at 4861 m
    Then the on-board asks the driver to acknowledge nothing
    And the on-board commands the service brake
    When the radio carries an authority to 5002 m
    Then the on-board asks the driver to acknowledge "service brake release"

  @req:ONB-SB-2
  Scenario: Every target must agree
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries temporary restriction T1 of 72 km/h from 4600 m to 4650 m
    And the odometer reports 78 km/h at 4600 m
    And the on-board commands the service brake
    When the odometer reports 72 km/h at 4621 m
    Then the on-board asks the driver to acknowledge nothing
    When the odometer reports 36 km/h at 4800 m
    Then the on-board asks the driver to acknowledge "service brake release"

  @req:ONB-SB-3
  Scenario: A command that became an emergency brake holds until standstill
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 100 km/h
    And the odometer reports 106 km/h at 1100 m
    And the train reports that its service brake has failed
    When the odometer reports 0.1 km/h at 1400 m
    Then the on-board asks the driver to acknowledge nothing
    And the on-board commands the emergency brake
    When the odometer reports 0 km/h at 1401 m
    Then the on-board asks the driver to acknowledge "service brake release"
    When the driver acknowledges "service brake release"
    Then the on-board commands no brake
    When the train reports that its service brake works
    And the odometer reports 106 km/h at 2000 m
    And the odometer reports 100 km/h at 2100 m
    Then the on-board asks the driver to acknowledge "service brake release"

  @req:ONB-SB-3
  Scenario: An offer of release is withdrawn when the service brake fails
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 100 km/h
    And the odometer reports 106 km/h at 1100 m
    And the odometer reports 100 km/h at 1200 m
    When the train reports that its service brake has failed
    Then the on-board asks the driver to acknowledge nothing
    When the driver acknowledges "service brake release"
    Then the on-board commands the emergency brake

  @req:ONB-SB-3
  Scenario Outline: <value> = 0 lets such a command go earlier
    Given the national value <value> is 0
    And the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 100 km/h
    And the radio carries this authority
      | end    | end speed |
      | 5000 m | 40 km/h   |
    And the train reports that its service brake has failed
    And the odometer reports 106 km/h at 1100 m
    When the odometer reports 100 km/h at 1200 m
    Then the on-board asks the driver to acknowledge <before>
    When the radio carries an authority to 6000 m
    Then the on-board asks the driver to acknowledge <after>

    Examples:
      | value     | before                  | after                   |
      | Q_EMRRLS1 | "service brake release" | nothing                 |
      | Q_EMRRLS2 | nothing                 | "service brake release" |

  @req:ONB-SB-4
  Scenario: A train with no service brake interface gets the emergency brake, under the service brake's release rule
    Given the on-board's train is "reference-plain"
    And the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 100 km/h
    When the odometer reports 106 km/h at 1100 m
    Then the on-board commands the emergency brake
    When the odometer reports 100 km/h at 1200 m
    And the driver acknowledges "service brake release"
    Then the on-board commands no brake

  @req:ONB-SB-4
  Scenario: Where the nation forbids the service brake for targets, the emergency brake stands in
    Given the national values "no-service-brake"
    And the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries this authority
      | end    | danger point |
      | 5000 m | 5100 m       |
    When the odometer reports 72 km/h at 4799 m
    Then the on-board commands no brake
    When the odometer reports 72 km/h at 4801 m
    Then the on-board commands the emergency brake
    When the odometer reports 36 km/h at 4850 m
    And the driver acknowledges "service brake release"
    Then the on-board commands no brake

  @req:ONB-SB-4
  Scenario: That rule leaves the service brake for a constant limit
    Given the national values "no-service-brake"
    And the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 100 km/h
    When the odometer reports 106 km/h at 1100 m
    Then the on-board commands the service brake

  @req:ONB-WARN-2
  Scenario: A train with no interface for it is not told to cut its traction
    Given the on-board's train is "reference-plain"
    And the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    When the odometer reports 72 km/h at 4721 m
    Then the display shows the status warning
    And the on-board's traction cut-off is off

  @req:ONB-SB-4
  Scenario: A service brake command for a constant limit does not keep the emergency brake from standing in at a target
    Given the national values "no-service-brake"
    And the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 100 km/h
    And the radio carries this authority
      | end    | danger point |
      | 5000 m | 5100 m       |
    And the odometer reports 106 km/h at 1100 m
    When the odometer reports 72 km/h at 4799 m
    Then the on-board commands the service brake
    When the odometer reports 72 km/h at 4801 m
    Then the on-board commands the emergency brake
