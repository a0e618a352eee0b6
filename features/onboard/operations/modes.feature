Feature: The table of modes

  Background:
    Given the on-board's train is "reference"

  @req:OPS-MODE-1
  Scenario Outline: From <mode> by failure, isolation and closing the desk
    Given the on-board starts in level 2 and mode <mode> at 1000 m
    When the train reports a fault in "radio"
    Then the on-board is in mode <failed>
    When the driver selects "isolation"
    Then the on-board is in mode <isolated>
    When the train reports no fault
    Then the on-board is in mode <repaired>
    When the driver closes the desk
    Then the on-board is in mode PO

    Examples:
      | mode | failed | isolated | repaired |
      | PO   | PO     | PO       | PO       |
      | SU   | SF     | IS       | SU       |
      | DE   | SF     | IS       | DE       |
      | FS   | SF     | IS       | FS       |
      | OS   | SF     | IS       | OS       |
      | SR   | SF     | IS       | SR       |
      | SH   | SF     | IS       | SH       |
      | PT   | SF     | IS       | PT       |
      | NL   | SF     | IS       | NL       |
      | SL   | SF     | IS       | SU       |

  @req:OPS-MODE-1
  Scenario Outline: From <mode> by data entry
    Given the on-board starts in level 1 and mode <mode> at 1000 m
    When the driver selects "data entry"
    Then the on-board is in mode <selected>
    When the driver validates the train data "reference"
    Then the on-board is in mode <mode>

    Examples:
      | mode | selected |
      | PO   | PO       |
      | SU   | DE       |
      | FS   | DE       |
      | OS   | DE       |
      | SR   | DE       |
      | SH   | DE       |
      | PT   | PT       |
      | NL   | DE       |
      | SL   | SL       |
      | SF   | SF       |
      | IS   | IS       |

  @req:OPS-MODE-1 @req:OPS-MODE-3
  Scenario Outline: From <mode> by the RBC's authority
    Given the on-board starts in level 2 and mode <mode> at 1000 m
    When the radio carries a line speed of 100 km/h from 0 m to 9 km
    And the radio carries an authority to 5000 m
    Then the on-board is in mode <then>
    And the juridical record holds every telegram so far

    Examples:
      | mode | then |
      | PO   | PO   |
      | SU   | SU   |
      | OS   | FS   |
      | SR   | FS   |
      | SH   | FS   |
      | PT   | PT   |
      | NL   | NL   |
      | SL   | SL   |
      | SF   | SF   |
      | IS   | IS   |

  @req:OPS-MODE-1
  Scenario: From UN by data entry, failure, isolation and closing the desk
    Given the on-board starts in level 0 and mode UN at 1000 m
    When the driver selects "data entry"
    And the driver validates the train data "reference"
    And the train reports a fault in "radio"
    And the driver selects "isolation"
    And the train reports no fault
    And the driver closes the desk
    Then the juridical record holds the mode changes "DE, UN, SF, IS, UN, PO"

  @req:OPS-MODE-2
  Scenario Outline: A train that moves in <mode>
    Given the on-board starts in level 2 and mode <mode> at 1000 m
    When the odometer reports 20 km/h at 1010 m
    Then the on-board commands <brake>

    Examples:
      | mode | brake               |
      | PO   | the emergency brake |
      | SU   | the emergency brake |
      | DE   | the emergency brake |
      | SF   | the emergency brake |
      | NL   | no brake            |
      | SL   | no brake            |
      | IS   | no brake            |

  @req:OPS-MODE-3
  Scenario: What the track says in IS is recorded, and is not known afterwards
    Given the on-board starts in level 1 and mode SR at 1000 m
    And the driver selects "isolation"
    When the loop carries a line speed of 15 km/h from 0 m to 9 km
    And the train reports no fault
    Then the display shows a permitted speed of 40 km/h
    And the juridical record holds every telegram so far

  @req:OPS-MODE-3
  Scenario: A closed desk takes no acknowledgement
    Given the on-board starts in level 1 and mode SR at 1000 m
    And the odometer reports 46 km/h at 1100 m
    And the odometer reports 0 km/h at 1200 m
    When the driver closes the desk
    And the driver acknowledges "service brake release"
    Then the on-board commands the service brake

  @req:OPS-L0-1
  Scenario: In level 0 only the top speed is supervised
    Given the national values "exact-speed"
    And the on-board starts in level 0 and mode UN at 1000 m
    And balise B1 carries a line speed of 60 km/h from 0 m to 9 km
    And balise B1 carries an authority to 1500 m
    When the on-board reads balise B1
    And the odometer reports 160 km/h at 2000 m
    Then the on-board is in level 0 and mode UN
    And the display shows the status normal
    When the odometer reports 168 km/h at 2100 m
    Then the on-board commands the service brake

  @req:OPS-MODE-4
  Scenario: An authority that runs out during data entry is acknowledged after it
    Given the on-board is in FS in level 1 at 1000 m, authorised to 5000 m at 144 km/h
    And the loop carries this authority
      | end    | valid for |
      | 5000 m | 10 s      |
    And the driver selects "data entry"
    When 10 s pass
    And the driver acknowledges "authority time out"
    Then the on-board is in mode DE
    When the driver validates the train data "reference"
    And the driver acknowledges "authority time out"
    Then the on-board is in mode SR

  @req:OPS-MODE-4
  Scenario Outline: A balise error is not acknowledged during <choice>
    Given the on-board is in FS in level 1 at 1000 m, authorised to 5000 m at 144 km/h
    And the loop carries this linking
      | balise | at     | reaction          |
      | B1     | 2000 m | staff responsible |
    And the odometer reports 0 km/h at 2100 m
    And the driver selects "<choice>"
    When the driver acknowledges "balise error"
    Then the on-board is in mode <mode>
    When <end>
    And the driver acknowledges "balise error"
    Then the on-board is in mode SR

    Examples:
      | choice     | mode | end                                             |
      | data entry | DE   | the driver validates the train data "reference" |
      | isolation  | IS   | the train reports no fault                      |

  @req:OPS-MODE-4
  Scenario: A balise error does not free a shunting movement from its boundary
    Given the on-board starts in level 1 and mode SH at 1000 m
    And the loop carries a shunting boundary at the balises "B4"
    And the loop carries this linking
      | balise | at     | reaction          |
      | B1     | 1100 m | staff responsible |
    When the odometer reports 20 km/h at 1200 m
    And the driver acknowledges "balise error"
    And the on-board reads balise B4
    Then the on-board is in mode PT

  @req:OPS-MODE-1
  Scenario: The prompt of a trip ends with PT
    Given the on-board starts in level 1 and mode PT at 1000 m
    And the on-board asks the driver to acknowledge "trip"
    When the driver closes the desk
    Then the on-board asks the driver to acknowledge nothing
