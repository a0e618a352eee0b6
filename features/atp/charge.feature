Feature: Who is in charge
  The ATP takes charge with a speed signal, and gives it up at BD or at an ERTMS signal.
  A beacon stop shows who is in charge: only an ATP in charge answers it.

  @req:ATP-3 @req:ATP-def-1
  Rule: A speed signal makes the ATP take charge and ask ERTMS to stand by

    @req:ATP-note-2
    Scenario Outline: <signal> puts the ATP in charge
      Given the ATP is switched on
      When the antenna reads <signal>
      Then the ATP requests "ertms-standby"
      When a beacon signals stop
      Then the ATP requests "ebrake"

      Examples:
        | signal   |
        | Speed40  |
        | Speed60  |
        | Speed80  |
        | Speed130 |
        | Speed140 |

    Scenario: BD does not put the ATP in charge
      Given the ATP is switched on
      When the antenna reads BD
      Then the ATP requests nothing
      When a beacon signals stop
      Then the ATP requests nothing

    Scenario Outline: An ATP in charge does not ask again when it reads <signal>
      Given the ATP is in charge under Speed80
      When the antenna reads <signal>
      Then the ATP requests nothing
      When a beacon signals stop
      Then the ATP requests "ebrake"

      Examples:
        | signal   |
        | Speed40  |
        | Speed60  |
        | Speed80  |
        | Speed130 |
        | Speed140 |

    Scenario: Charge does not lapse with time
      Given the ATP is in charge under Speed80
      When 24 h pass
      And the antenna reads Speed80
      Then the ATP requests nothing
      When 24 h pass
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell"

    Scenario Outline: The speed is judged straight after the standby request: <speed> km/h, brake <brake>
      Given the ATP is switched on
      When ERTMS reports a speed of <speed> km/h
      And ERTMS reports the brake <brake>
      Then the ATP requests nothing
      When the antenna reads Speed80
      Then the ATP requests "<requests>"

      Examples:
        | speed  | brake | requests                        |
        | 80     | off   | ertms-standby                   |
        | 80     | on    | ertms-standby                   |
        | 80.001 | off   | ertms-standby, bell             |
        | 80.001 | on    | ertms-standby, bell, bell, bell |
        | 90     | off   | ertms-standby, bell             |
        | 90     | on    | ertms-standby                   |

  @req:ATP-note-2 @req:ATP-def-1
  Rule: BD switches the ATP off, and the antenna is still read

    Scenario Outline: BD ends the charge taken under <signal>, and the same signal restores it
      Given the ATP is in charge under <signal>
      When the antenna reads BD
      And ERTMS reports a speed of 200 km/h
      And a beacon signals stop
      Then the ATP requests nothing
      When the antenna reads <signal>
      Then the ATP requests "ertms-standby, bell"

      Examples:
        | signal   |
        | Speed40  |
        | Speed60  |
        | Speed80  |
        | Speed130 |
        | Speed140 |

  @req:ATP-def-2 @req:ATP-def-1
  Rule: An ERTMS signal puts ERTMS in charge until it is asked to stand by

    Scenario Outline: An ERTMS signal ends the charge taken under <signal>, and the same signal restores it
      Given the ATP is in charge under <signal>
      When ERTMS reports an ERTMS signal
      And ERTMS reports a speed of 200 km/h
      And a beacon signals stop
      And 1 h passes
      Then the ATP requests nothing
      When the antenna reads <signal>
      Then the ATP requests "ertms-standby, bell"

      Examples:
        | signal   |
        | Speed40  |
        | Speed60  |
        | Speed80  |
        | Speed130 |
        | Speed140 |

    Scenario: Charge changes hands any number of times
      Given the ATP is in charge under Speed80
      When ERTMS reports an ERTMS signal
      And the antenna reads Speed60
      Then the ATP requests "ertms-standby"
      When the antenna reads BD
      And the antenna reads Speed130
      Then the ATP requests "ertms-standby"
      When ERTMS reports an ERTMS signal
      And the antenna reads Speed40
      Then the ATP requests "ertms-standby"
      When the antenna reads BD
      And a beacon signals stop
      Then the ATP requests nothing
      When the antenna reads Speed140
      Then the ATP requests "ertms-standby"
      When ERTMS reports a speed of 140 km/h
      Then the ATP requests nothing

  @req:ATP-2
  Rule: An ATP that is not in charge requests neither bell nor emergency brake

    Scenario Outline: Before its first signal, the ATP ignores <speed> km/h with the brake <brake>
      Given the ATP is switched on
      When ERTMS reports the brake <brake>
      And ERTMS reports a speed of <speed> km/h
      And a beacon signals stop
      And 10 min pass
      Then the ATP requests nothing

      Examples:
        | speed | brake |
        | 5     | on    |
        | 45    | on    |
        | 85    | off   |
        | 300   | off   |

    Scenario Outline: A warning ends in nothing once <charge is lost>
      Given the ATP is in charge under Speed80
      When ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell"
      When 2.999 s pass
      And <charge is lost>
      And 10 min pass
      Then the ATP requests nothing

      Examples:
        | charge is lost                |
        | the antenna reads BD          |
        | ERTMS reports an ERTMS signal |

    Scenario Outline: Tolerance ends in nothing once <charge is lost>
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell, bell, bell"
      When <charge is lost>
      And 10 min pass
      Then the ATP requests nothing

      Examples:
        | charge is lost                |
        | the antenna reads BD          |
        | ERTMS reports an ERTMS signal |

  @req:ATP-2a
  Rule: Losing charge drops the warning and the tolerance

    Scenario Outline: Once <charge is lost>, a new warning gets its full 3 s
      Given the ATP is in charge under Speed80
      When ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell"
      When 1 s passes
      And <charge is lost>
      Then the ATP requests nothing
      When the antenna reads Speed80
      Then the ATP requests "ertms-standby, bell"
      When 2.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "ebrake"

      Examples:
        | charge is lost                |
        | the antenna reads BD          |
        | ERTMS reports an ERTMS signal |

    Scenario Outline: Once <charge is lost>, a new tolerance gets its full 3 min
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell, bell, bell"
      When 1 min passes
      And <charge is lost>
      Then the ATP requests nothing
      When the antenna reads Speed80
      Then the ATP requests "ertms-standby, bell, bell, bell"
      When 179.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "bell, bell, bell"

      Examples:
        | charge is lost                |
        | the antenna reads BD          |
        | ERTMS reports an ERTMS signal |

    Scenario Outline: A warning and a tolerance are dropped together when <charge is lost>
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      And ERTMS reports the brake off
      And ERTMS reports a speed of 95 km/h
      Then the ATP requests "bell, bell, bell, bell"
      When 1 s passes
      And ERTMS reports a speed of 85 km/h
      And <charge is lost>
      Then the ATP requests nothing
      When the antenna reads Speed80
      Then the ATP requests "ertms-standby, bell"
      When 2.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "ebrake"

      Examples:
        | charge is lost                |
        | the antenna reads BD          |
        | ERTMS reports an ERTMS signal |

    Scenario Outline: A warning is dropped with the brake on too, when <charge is lost>
      Given the ATP is in charge under Speed80
      When ERTMS reports a speed of 95 km/h
      Then the ATP requests "bell"
      When ERTMS reports the brake on
      And 1 s passes
      And <charge is lost>
      And ERTMS reports the brake off
      Then the ATP requests nothing
      When the antenna reads Speed80
      Then the ATP requests "ertms-standby, bell"
      When 2.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "ebrake"

      Examples:
        | charge is lost                |
        | the antenna reads BD          |
        | ERTMS reports an ERTMS signal |
