@req:ONB-CUT-1
Feature: A cut of the authority

  Background:
    Given the on-board's train is "reference"
    And the national values "exact-speed"
    And the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h

  Scenario Outline: A cut at <place> from <carrier> leaves the end at <end>
    When <carrier> carries a cut of the authority at <place>
    Then the on-board tells the driver <notice>
    And a train at 72 km/h meets these limits before <end>
      | indication |
      | 480 m      |

    Examples:
      | carrier   | place  | end    | notice                |
      | the radio | 3000 m | 3000 m | "authority shortened" |
      | the radio | 5000 m | 5000 m | nothing               |
      | the radio | 6000 m | 5000 m | nothing               |
      | the loop  | 3000 m | 5000 m | nothing               |

  Scenario: It acts during a space-critical stop that lies farther on
    Given the radio carries a space-critical stop at 4000 m
    When the radio carries a cut of the authority at 3000 m
    Then a train at 72 km/h meets these limits before 3000 m
      | indication |
      | 480 m      |

  Scenario Outline: It holds after the revocation, when <meanwhile> has come meanwhile
    Given the radio carries a space-critical stop at 2000 m
    And the radio carries <meanwhile>
    And the radio carries a cut of the authority at 3000 m
    When the radio carries the revocation of the space-critical stop
    Then a train at 72 km/h meets these limits before 3000 m
      | indication |
      | 480 m      |

    Examples:
      | meanwhile              |
      | the text "call me"     |
      | an authority to 8000 m |

  Scenario: It holds for an authority that waits for a lower speed
    Given the odometer reports 72 km/h at 1100 m
    And the radio carries an authority in OS to 6000 m, without acknowledgement
    When the radio carries a cut of the authority at 3000 m
    And the odometer reports 20 km/h at 2000 m
    Then the on-board is in mode OS
    When the odometer reports 0 km/h at 3001 m
    Then the on-board is in mode PT

  Scenario: It holds for an authority that waits for its place
    Given the next packet is an order for 2000 m
    And the radio carries an authority to 8000 m
    When the radio carries a cut of the authority at 3000 m
    Then a train at 72 km/h meets these limits before 3000 m
      | indication |
      | 480 m      |

  Scenario: It calls an exit off
    Given the radio carries an exit to level 0 at 4000 m, with a notice at 1000 m, a prompt at 1000 m and this authority
      | end    |
      | 8000 m |
    When the radio carries a cut of the authority at 6000 m
    Then the on-board asks the driver to acknowledge nothing

  Scenario: A newer authority has overtaken it
    Given the radio holds the next telegram back
    And the radio carries a cut of the authority at 3000 m
    And the radio carries an authority to 8000 m
    When the radio delivers its last telegram but one
    Then the on-board sends the RBC "receipt"
    And a train at 72 km/h meets these limits before 8000 m
      | indication |
      | 480 m      |
