Feature: The emergency brake's intervention and release

  Background:
    Given the on-board's train is "reference"
    And the national values "exact-speed"

  @req:ONB-EB-1
  Scenario: The brake is commanded and the driver told, once
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 100 km/h
    And the odometer reports 106 km/h at 1100 m
    And the on-board tells the driver "warning, service brake"
    When the odometer reports 108 km/h at 1200 m
    Then the on-board commands the emergency brake
    And the on-board tells the driver "emergency brake"
    When the odometer reports 110 km/h at 1300 m
    Then the on-board tells the driver nothing

  @req:ONB-EB-2
  Scenario: By default the release is offered at standstill, and happens when the driver acknowledges
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 100 km/h
    And the odometer reports 108 km/h at 1100 m
    When the odometer reports 0.1 km/h at 1500 m
    And the driver acknowledges "service brake release"
    And the driver acknowledges "emergency brake release"
    Then the on-board commands the emergency brake
    And the on-board asks the driver to acknowledge nothing
    And the display shows the status intervention
    When the odometer reports 0 km/h at 1501 m
    Then the on-board asks the driver to acknowledge "emergency brake release"
    And the on-board commands the emergency brake
    When the driver acknowledges "emergency brake release"
    Then the on-board commands no brake

  @req:ONB-EB-3
  Scenario Outline: Q_EMRRLS1 is <value>, and the authority ends at <end speed>
    Given the national value Q_EMRRLS1 is <value>
    And the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 100 km/h
    And the radio carries this authority
      | end    | end speed   |
      | 5000 m | <end speed> |
    And the odometer reports 108 km/h at 1100 m
    When the odometer reports 100.1 km/h at 1200 m
    Then the on-board asks the driver to acknowledge nothing
    When the odometer reports 100 km/h at 1300 m
    And the driver acknowledges "service brake release"
    And the driver acknowledges "emergency brake release"
    Then the on-board commands <brake>

    Examples:
      | value | end speed | brake               |
      | 0     | 40 km/h   | no brake            |
      | 0     | 0 km/h    | the emergency brake |
      | 1     | 40 km/h   | the emergency brake |

  @req:ONB-EB-4
  Scenario Outline: Q_EMRRLS2 is <value>, and a new authority comes
    Given the national value Q_EMRRLS2 is <value>
    And the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 100 km/h
    And the odometer reports 108 km/h at 1100 m
    And the odometer reports 100 km/h at 1300 m
    And the driver acknowledges "service brake release"
    Then the on-board asks the driver to acknowledge nothing
    When the radio carries an authority to 6000 m
    And the driver acknowledges "emergency brake release"
    Then the on-board commands <brake>

    Examples:
      | value | brake               |
      | 0     | no brake            |
      | 1     | the emergency brake |

  @req:ONB-EB-4
  Scenario: An authority under which the train is still too fast does not count
    Given the national value Q_EMRRLS2 is 0
    And the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 100 km/h
    And the odometer reports 108 km/h at 1100 m
    And the on-board tells the driver "warning, service brake, emergency brake"
    When the radio carries an authority to 6000 m
    Then the on-board tells the driver "service brake, emergency brake"
    When the odometer reports 100 km/h at 1300 m
    Then the on-board asks the driver to acknowledge "service brake release"

  @req:ONB-EB-4
  Scenario: Neither an emergency stop nor the return of the old authority is a new authority
    Given the national value Q_EMRRLS2 is 0
    And the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 100 km/h
    And the odometer reports 108 km/h at 1100 m
    And the odometer reports 100 km/h at 1300 m
    When the radio carries a space-critical stop at 4000 m
    Then the on-board asks the driver to acknowledge "service brake release"
    When the radio carries the revocation of the space-critical stop
    Then the on-board asks the driver to acknowledge "service brake release"
