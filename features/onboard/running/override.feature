Feature: Overriding an emergency stop without radio

  Background:
    Given the on-board's train is "reference"
    And the national values "exact-speed"

  @req:ONB-STOP-7
  Scenario Outline: The driver overrides <stop>, and goes on in SR
    Given the national value Q_NVOVERRIDE is 1
    And the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the odometer reports 72 km/h at 2000 m
    And the radio carries <stop>
    And the odometer reports 0 km/h at 2230 m
    When the on-board is told that its radio link is lost
    And the driver acknowledges "emergency override"
    Then the on-board is in mode SR
    And the on-board commands no brake
    When the odometer reports 40 km/h at 5100 m
    Then the on-board commands no brake
    And the display shows a permitted speed of 40 km/h

    Examples:
      | stop                            |
      | a time-critical stop            |
      | a space-critical stop at 2239 m |
      | a space-critical stop at 3000 m |

  @req:ONB-STOP-7
  Scenario Outline: The override of <stop> with Q_NVOVERRIDE <value>, at <speed>, with the radio <radio>
    Given the national value Q_NVOVERRIDE is <value>
    And the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the odometer reports <speed> at 2000 m
    And the radio carries <stop>
    And the on-board is told that its radio link is lost
    When the on-board is told that its radio link is <radio>
    Then the on-board asks the driver to acknowledge <prompt>
    When the driver acknowledges "emergency override"
    Then the on-board is in mode <mode>

    Examples:
      | stop                            | value | speed    | radio    | prompt               | mode |
      | a time-critical stop            | 1     | 0 km/h   | lost     | "emergency override" | SR   |
      | a time-critical stop            | 0     | 0 km/h   | lost     | nothing              | FS   |
      | a time-critical stop            | 1     | 0.1 km/h | lost     | nothing              | FS   |
      | a time-critical stop            | 1     | 0 km/h   | restored | nothing              | FS   |
      | a space-critical stop at 3000 m | 1     | 0 km/h   | lost     | "emergency override" | SR   |
      | a space-critical stop at 3000 m | 0     | 0 km/h   | lost     | nothing              | FS   |
      | a space-critical stop at 3000 m | 1     | 0.1 km/h | lost     | nothing              | FS   |
      | a space-critical stop at 3000 m | 1     | 0 km/h   | restored | nothing              | FS   |

  @req:ONB-STOP-7
  Scenario: A trip must be acknowledged before the override is offered
    Given the national value Q_NVOVERRIDE is 1
    And the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries a time-critical stop
    And the odometer reports 0 km/h at 5001 m
    When the on-board is told that its radio link is lost
    Then the on-board asks the driver to acknowledge "trip"
    When the driver acknowledges "trip"
    Then the on-board commands the emergency brake
    And the on-board asks the driver to acknowledge "emergency override"

  @req:ONB-STOP-7
  Scenario: One override ends both stops, and drops an authority that was held
    Given the national value Q_NVOVERRIDE is 1
    And the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries a time-critical stop
    And the radio carries a space-critical stop at 3000 m
    And the radio carries an authority to 8000 m
    And the on-board is told that its radio link is lost
    When the driver acknowledges "emergency override"
    And the odometer reports 30 km/h at 3100 m
    Then the on-board commands no brake
    And the on-board is in mode SR
