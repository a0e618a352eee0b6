Feature: Authorities from the RBC

  Background:
    Given the on-board's train is "reference"
    And the national values "exact-speed"

  @req:ONB-RMA-1
  Scenario Outline: An authority in <mode> <form>
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    When the radio carries an authority in <mode> to 1500 m, <form>
    Then the on-board sends the RBC <sent>
    And the on-board is in mode <mode>
    When the odometer reports 0 km/h at 1501 m
    Then the on-board is in mode PT

    Examples:
      | mode | form                    | sent                        |
      | FS   | with acknowledgement    | "authority-acknowledgement" |
      | FS   | without acknowledgement | nothing                     |
      | OS   | with acknowledgement    | "authority-acknowledgement" |
      | OS   | without acknowledgement | nothing                     |
      | FS   | in optimised form       | nothing                     |

  @req:ONB-RMA-2
  Scenario: An optimised authority is acknowledged as the one before it was
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    When the radio carries an authority in FS to 6000 m, with acknowledgement
    And the radio carries an authority in FS to 7000 m, in optimised form
    And the radio carries an authority in FS to 8000 m, in optimised form
    Then the on-board sends the RBC "authority-acknowledgement, authority-acknowledgement, authority-acknowledgement"
    When the radio carries an authority in FS to 9000 m, without acknowledgement
    And the radio carries an authority in FS to 10 km, in optimised form
    Then the on-board sends the RBC nothing

  @req:ONB-RMA-3
  Scenario Outline: The radio's authority in level <level> and mode <mode>
    Given the on-board starts in level <level> and mode <mode> at 1000 m
    When the radio carries an authority in OS to 1500 m, with acknowledgement
    Then the on-board is in mode <then>
    And the on-board sends the RBC <sent>

    Examples:
      | level | mode | then | sent                        |
      | 3     | SR   | OS   | "authority-acknowledgement" |
      | 0     | UN   | UN   | nothing                     |
      | 1     | SR   | SR   | nothing                     |
      | 2     | PT   | PT   | nothing                     |
      | 2     | NL   | NL   | nothing                     |
      | 2     | SL   | SL   | nothing                     |

  @req:ONB-RMA-4
  Scenario: The driver asks for an authority, and confirms that the track ahead is free
    Given the on-board starts in level 2 and mode SR at 1000 m
    When the driver selects "authority request"
    And the radio carries a question about the track ahead
    Then the on-board sends the RBC "authority-request"
    When the driver acknowledges "track ahead free"
    Then the on-board sends the RBC "track-ahead-free"
    And the on-board's last report gives 0 km/h at 1000 m

  @req:ONB-RMA-4
  Scenario: Full supervision closes the question, and admits no new one
    Given the on-board starts in level 2 and mode SR at 1000 m
    And the radio carries a line speed of 100 km/h from 0 m to 9 km
    And the radio carries a question about the track ahead
    When the radio carries an authority to 5000 m
    Then the on-board asks the driver to acknowledge nothing
    When the radio carries a question about the track ahead
    Then the on-board asks the driver to acknowledge nothing

  @req:ONB-RMA-4
  Scenario Outline: In level <level> and mode <mode> there is neither request nor question
    Given the on-board starts in level <level> and mode <mode> at 1000 m
    When the driver selects "authority request"
    And the driver selects "on sight"
    And the radio carries a question about the track ahead
    Then the on-board sends the RBC nothing
    And the on-board asks the driver to acknowledge nothing

    Examples:
      | level | mode |
      | 1     | SR   |
      | 2     | NL   |
      | 2     | SH   |

  @req:ONB-NAMED-1
  Scenario: A shortening that leaves the train within its permitted speed is accepted
    # At 72 km/h the permitted speed is reached 380 m before the end: 4 s before the service brake's 300 m.
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the odometer reports 72 km/h at 2000 m
    When the radio carries a request to shorten the authority to 2381 m
    Then the on-board accepts the shortening
    And the on-board tells the driver "authority shortened"
    When the odometer reports 0 km/h at 2382 m
    Then the on-board is in mode PT

  @req:ONB-NAMED-1
  Scenario Outline: A shortening to <end> at <speed> is refused, and changes nothing
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the odometer reports <speed> at 2000 m
    When the radio carries a request to shorten the authority to <end>
    Then the on-board refuses the shortening
    And the on-board tells the driver nothing
    And a train at 72 km/h meets these limits before 5000 m
      | indication |
      | 480 m      |

    Examples:
      | speed   | end    |
      | 72 km/h | 2379 m |
      | 0 km/h  | 1999 m |

  @req:ONB-NAMED-1
  Scenario: A shortening never lengthens
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    When the radio carries a request to shorten the authority to 6000 m
    Then the on-board accepts the shortening
    And a train at 72 km/h meets these limits before 5000 m
      | indication |
      | 480 m      |

  @req:ONB-NAMED-1
  Scenario: During a space-critical stop it is refused, as the old authority may return
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries a space-critical stop at 3000 m
    When the radio carries a request to shorten the authority to 4000 m
    Then the on-board refuses the shortening

  @req:ONB-NAMED-1
  Scenario: While a longer authority waits for its speed it is refused
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the odometer reports 72 km/h at 2000 m
    And the radio carries an authority in OS to 6000 m, without acknowledgement
    When the radio carries a request to shorten the authority to 4000 m
    Then the on-board refuses the shortening

  @req:ONB-NAMED-2
  Scenario: New train data is judged against the limits that are known
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries an axle load limit of 18 t from 3000 m to 3500 m
    And the driver selects "data entry"
    And the radio carries the train data "freight"
    When the driver validates the train data "freight"
    Then the on-board tells the driver "unsuitable track"

  @req:ONB-NAMED-2
  Scenario: Track that cannot bear the train's 18 t ends its way, whatever authority follows
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    When the radio carries an axle load limit of 17.9 t from 3000 m to 3500 m
    And the radio carries an axle load limit of 17.9 t from 3000 m to 3500 m
    And the radio carries an authority to 8000 m
    Then the on-board tells the driver "unsuitable track"
    And the on-board sends the RBC "unsuitable-track"
    And a train at 72 km/h meets these limits before 3000 m
      | emergency brake |
      | 240 m           |
    When the odometer reports 5 km/h at 3001 m
    Then the on-board is in mode PT

  @req:ONB-NAMED-2
  Scenario Outline: A limit of <limit> <stretch> does not concern it
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    When the radio carries an axle load limit of <limit> <stretch>
    And the odometer reports 72 km/h at 3100 m
    Then the on-board tells the driver nothing
    And the on-board commands no brake

    Examples:
      | limit | stretch               |
      | 18 t  | from 3000 m to 3500 m |
      | 10 t  | from 100 m to 500 m   |

  @req:ONB-NAMED-1 @req:ONB-NAMED-2
  Scenario Outline: The loop cannot give <packet>
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    When the loop carries <packet>
    Then the on-board tells the driver nothing
    And the on-board sends the RBC nothing

    Examples:
      | packet                                           |
      | a request to shorten the authority to 3000 m     |
      | an axle load limit of 16 t from 3000 m to 3500 m |

  @req:ONB-NAMED-2
  Scenario Outline: A limit that is sent again after desk <desk> is opened
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries an axle load limit of 16 t from 3000 m to 3500 m
    And the driver closes the desk
    And the driver opens desk <desk>
    When the radio carries an axle load limit of 16 t from 3000 m to 3500 m
    Then the on-board tells the driver "<notices>"

    Examples:
      | desk | notices                            |
      | A    | unsuitable track, data entry due   |
      | B    | unsuitable track, unsuitable track |
