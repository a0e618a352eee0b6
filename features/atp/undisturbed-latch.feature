Feature: Events that must not disturb the latch
  Each outline lets one event happen after an emergency brake. It then shows that the speed is
  still not supervised, and that the ATP still knows who is in charge, the speed and the brake status.

  @req:ATP-note-4 @req:ATP-5
  Rule: Latched and in charge

    Scenario Outline: The latch holds though <event>
      Given the ATP is in charge under Speed80
      When ERTMS reports a speed of 85 km/h
      And 3 s pass
      Then the ATP requests "bell, ebrake"
      When <event>
      Then <answer>
      When the driver resets the system
      Then the reset is refused
      When ERTMS reports the brake off
      And ERTMS reports a speed of 150 km/h
      And 10 min pass
      Then the ATP requests nothing
      When a beacon signals stop
      Then the ATP requests "ebrake"

      Examples:
        | event                             | answer                   |
        | ERTMS reports a speed of 70 km/h  | the ATP requests nothing |
        | ERTMS reports a speed of 80 km/h  | the ATP requests nothing |
        | ERTMS reports a speed of 85 km/h  | the ATP requests nothing |
        | ERTMS reports a speed of 90 km/h  | the ATP requests nothing |
        | ERTMS reports a speed of 120 km/h | the ATP requests nothing |
        | ERTMS reports the brake on        | the ATP requests nothing |
        | ERTMS reports the brake off       | the ATP requests nothing |
        | the antenna reads Speed80         | the ATP requests nothing |
        | the antenna reads Speed60         | the ATP requests nothing |
        | the antenna reads Speed130        | the ATP requests nothing |
        | the driver resets the system      | the reset is refused     |
        | 24 h pass                         | the ATP requests nothing |

    Scenario Outline: Speeds in every range leave the brake known to be <brake>
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake <brake>
      And a beacon signals stop
      Then the ATP requests "ebrake"
      When ERTMS reports a speed of 120 km/h
      And ERTMS reports a speed of 90 km/h
      And ERTMS reports a speed of 85 km/h
      And ERTMS reports a speed of 80 km/h
      And ERTMS reports a speed of 70 km/h
      And ERTMS reports a speed of 0 km/h
      And the driver resets the system
      Then the reset is accepted
      When the antenna reads Speed80
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "<requests>"

      Examples:
        | brake | requests                        |
        | on    | ertms-standby, bell, bell, bell |
        | off   | ertms-standby, bell             |

    Scenario Outline: Signals of every kind leave the brake known to be <brake>
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake <brake>
      And a beacon signals stop
      Then the ATP requests "ebrake"
      When the antenna reads Speed80
      And the antenna reads Speed130
      And the antenna reads Speed60
      And the antenna reads BD
      And the antenna reads Speed80
      And ERTMS reports an ERTMS signal
      Then the ATP requests "ertms-standby"
      When the driver resets the system
      Then the reset is accepted
      When the antenna reads Speed80
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "<requests>"

      Examples:
        | brake | requests                        |
        | on    | ertms-standby, bell, bell, bell |
        | off   | ertms-standby, bell             |

    Scenario Outline: The brake goes from <before> to <after>
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake <before>
      And a beacon signals stop
      Then the ATP requests "ebrake"
      When ERTMS reports the brake <after>
      And the driver resets the system
      Then the reset is accepted
      When the antenna reads Speed80
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "<requests>"

      Examples:
        | before | after | requests                        |
        | off    | on    | ertms-standby, bell, bell, bell |
        | on     | off   | ertms-standby, bell             |

    Scenario Outline: A beacon stop during tolerance at <speed> km/h leaves the brake known to be on
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      And ERTMS reports the brake off
      And ERTMS reports a speed of <speed> km/h
      And ERTMS reports the brake on
      And a beacon signals stop
      Then the ATP requests "<requests>"
      When ERTMS reports a speed of 0 km/h
      And the driver resets the system
      Then the reset is accepted
      When the antenna reads Speed80
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "ertms-standby, bell, bell, bell"

      Examples:
        | speed | requests                       |
        | 85    | bell, bell, bell, ebrake       |
        | 95    | bell, bell, bell, bell, ebrake |

    Scenario Outline: A second beacon stop leaves the speed known, and the brake <brake>
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake <brake>
      And ERTMS reports a speed of 70 km/h
      And a beacon signals stop
      And a beacon signals stop
      Then the ATP requests "ebrake, ebrake"
      When the driver resets the system
      Then the reset is refused
      When ERTMS reports a speed of 0 km/h
      And the driver resets the system
      Then the reset is accepted
      When the antenna reads Speed80
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "<requests>"

      Examples:
        | brake | requests                        |
        | on    | ertms-standby, bell, bell, bell |
        | off   | ertms-standby, bell             |

    Scenario Outline: A beacon stop during a warning leaves the brake known to be <brake>
      Given the ATP is in charge under Speed80
      When ERTMS reports a speed of 95 km/h
      And ERTMS reports the brake <brake>
      And a beacon signals stop
      Then the ATP requests "bell, ebrake"
      When ERTMS reports a speed of 0 km/h
      And the driver resets the system
      Then the reset is accepted
      When the antenna reads Speed80
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "<requests>"

      Examples:
        | brake | requests                        |
        | on    | ertms-standby, bell, bell, bell |
        | off   | ertms-standby, bell             |

    Scenario: A beacon stop during tolerance leaves the brake known to be off
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      And ERTMS reports the brake off
      And a beacon signals stop
      Then the ATP requests "bell, bell, bell, ebrake"
      When ERTMS reports a speed of 0 km/h
      And the driver resets the system
      Then the reset is accepted
      When the antenna reads Speed80
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "ertms-standby, bell"

    Scenario Outline: A train that moves off at <speed> km/h is known to move
      Given the ATP is in charge under Speed80
      When a beacon signals stop
      Then the ATP requests "ebrake"
      When ERTMS reports a speed of <speed> km/h
      And the driver resets the system
      Then the reset is refused
      And the ATP requests nothing

      Examples:
        | speed |
        | 80    |
        | 85    |
        | 90    |
        | 120   |

    Scenario Outline: The speed is still known after <charge is lost>
      Given the ATP is in charge under Speed80
      When ERTMS reports a speed of 70 km/h
      And a beacon signals stop
      Then the ATP requests "ebrake"
      When <charge is lost>
      And the driver resets the system
      Then the reset is refused
      And the ATP requests nothing

      Examples:
        | charge is lost                |
        | the antenna reads BD          |
        | ERTMS reports an ERTMS signal |

  @req:ATP-note-4 @req:ATP-2 @req:ATP-5
  Rule: Latched and not in charge

    Scenario Outline: The latch holds though <event>
      Given the ATP is in charge under Speed80
      When ERTMS reports a speed of 85 km/h
      And 3 s pass
      Then the ATP requests "bell, ebrake"
      When the antenna reads BD
      And <event>
      Then <answer>
      When the driver resets the system
      Then the reset is refused
      When the antenna reads Speed80
      Then the ATP requests "ertms-standby"
      When ERTMS reports the brake off
      And ERTMS reports a speed of 150 km/h
      And 10 min pass
      Then the ATP requests nothing

      Examples:
        | event                            | answer                   |
        | ERTMS reports a speed of 70 km/h | the ATP requests nothing |
        | ERTMS reports the brake on       | the ATP requests nothing |
        | ERTMS reports the brake off      | the ATP requests nothing |
        | the antenna reads BD             | the ATP requests nothing |
        | ERTMS reports an ERTMS signal    | the ATP requests nothing |
        | a beacon signals stop            | the ATP requests nothing |
        | the driver resets the system     | the reset is refused     |
        | 24 h pass                        | the ATP requests nothing |

    Scenario: The latch holds though the train stops
      Given the ATP is in charge under Speed80
      When ERTMS reports a speed of 70 km/h
      And a beacon signals stop
      Then the ATP requests "ebrake"
      When the antenna reads BD
      And ERTMS reports a speed of 0 km/h
      And a beacon signals stop
      Then the ATP requests nothing
      When the antenna reads Speed80
      Then the ATP requests "ertms-standby"
      When ERTMS reports a speed of 85 km/h
      Then the ATP requests nothing

    Scenario: A train that moves off is known to move
      Given the ATP is in charge under Speed80
      When a beacon signals stop
      Then the ATP requests "ebrake"
      When the antenna reads BD
      And ERTMS reports a speed of 5 km/h
      And the driver resets the system
      Then the reset is refused
      And the ATP requests nothing

    Scenario Outline: The brake goes from <before> to <after>, and the train stops
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake <before>
      And ERTMS reports a speed of 70 km/h
      And a beacon signals stop
      Then the ATP requests "ebrake"
      When the antenna reads BD
      And ERTMS reports the brake <after>
      And ERTMS reports an ERTMS signal
      And ERTMS reports a speed of 0 km/h
      And the driver resets the system
      Then the reset is accepted
      When the antenna reads Speed80
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "<requests>"

      Examples:
        | before | after | requests                        |
        | off    | on    | ertms-standby, bell, bell, bell |
        | on     | off   | ertms-standby, bell             |

    Scenario Outline: Taking charge again leaves the speed known, and the brake <brake>
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake <brake>
      And ERTMS reports a speed of 70 km/h
      And a beacon signals stop
      Then the ATP requests "ebrake"
      When the antenna reads BD
      And the antenna reads Speed80
      Then the ATP requests "ertms-standby"
      When the driver resets the system
      Then the reset is refused
      When ERTMS reports a speed of 0 km/h
      And the driver resets the system
      Then the reset is accepted
      When the antenna reads Speed80
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "<requests>"

      Examples:
        | brake | requests                        |
        | on    | ertms-standby, bell, bell, bell |
        | off   | ertms-standby, bell             |

    Scenario Outline: A speed, BD, a beacon stop and a refused reset leave the brake known to be <brake>
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake <brake>
      And a beacon signals stop
      Then the ATP requests "ebrake"
      When the antenna reads BD
      And ERTMS reports a speed of 70 km/h
      And the antenna reads BD
      And a beacon signals stop
      And the driver resets the system
      Then the reset is refused
      When ERTMS reports a speed of 0 km/h
      And the driver resets the system
      Then the reset is accepted
      When the antenna reads Speed80
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "<requests>"

      Examples:
        | brake | requests                        |
        | on    | ertms-standby, bell, bell, bell |
        | off   | ertms-standby, bell             |
