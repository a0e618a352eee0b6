Feature: Reactions to a balise error
  Each balise is read 500 m too early.

  Background:
    Given the on-board's train is "reference"
    And the national values "exact-speed"
    And the national value T_NVACKNOW is 8 s
    And the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries this linking
      | balise | at     | reaction          |
      | B1     | 2000 m | emergency brake   |
      | B2     | 2000 m | message           |
      | B3     | 2000 m | acknowledgement   |
      | B4     | 2000 m | staff responsible |
    And the odometer reports 36 km/h at 1500 m

  @req:ONB-BAL-1
  Scenario: The emergency brake holds until the driver acknowledges at standstill
    When the on-board reads balise B1
    Then the on-board commands the emergency brake
    And the on-board tells the driver "balise error"
    And the on-board asks the driver to acknowledge nothing
    When the odometer reports 0 km/h at 1600 m
    Then the on-board asks the driver to acknowledge "balise brake release"
    When the driver acknowledges "balise brake release"
    Then the on-board commands no brake
    And the on-board is in mode FS

  @req:ONB-BAL-2
  Scenario: A message asks for nothing
    When the on-board reads balise B2
    Then the on-board tells the driver "balise error"
    And the on-board asks the driver to acknowledge nothing
    When 1 min passes
    Then the on-board commands no brake

  @req:ONB-BAL-3
  Scenario Outline: An acknowledgement in time, with mode <mode> to follow
    When the on-board reads balise <balise>
    Then the on-board tells the driver "balise error"
    And the on-board asks the driver to acknowledge "balise error"
    When 7999 ms pass
    Then the on-board is in mode FS
    When the driver acknowledges "balise error"
    Then the on-board is in mode <mode>
    When 1 min passes
    Then the on-board's strongest command so far is no brake

    Examples:
      | balise | mode |
      | B3     | FS   |
      | B4     | SR   |

  @req:ONB-BAL-3
  Scenario: The change of mode is used up by its acknowledgement
    Given the on-board reads balise B4
    And the driver acknowledges "balise error"
    And the radio carries an authority to 6000 m
    When the on-board reads balise B3
    And the driver acknowledges "balise error"
    Then the on-board is in mode FS

  @req:ONB-BAL-3 @req:ONB-TRIP-2
  Scenario: The acknowledgement does not take a tripped train out of PT while it moves
    Given the on-board reads balise B4
    And the radio carries a space-critical stop at 1400 m
    And the on-board is in mode PT
    When the driver acknowledges "balise error"
    Then the on-board is in mode PT
    And the on-board commands the emergency brake

  @req:ONB-BAL-4
  Scenario Outline: A late acknowledgement, with mode <mode> to follow
    When the on-board reads balise <balise>
    And 8 s pass
    Then the on-board commands the service brake
    And the on-board is in mode FS
    When the driver acknowledges "balise error"
    Then the on-board commands no brake
    And the on-board is in mode <mode>

    Examples:
      | balise | mode |
      | B3     | FS   |
      | B4     | SR   |

  @req:ONB-BAL-4
  Scenario: A second error gives no more time, and does not undo the first one's change of mode
    When the on-board reads balise B4
    And 5 s pass
    And the on-board reads balise B3
    And 3 s pass
    Then the on-board commands the service brake
    When the driver acknowledges "balise error"
    Then the on-board is in mode SR
