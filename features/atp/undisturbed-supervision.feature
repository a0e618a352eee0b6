Feature: Events that must not disturb the supervision
  Each outline brings the ATP into one state and lets one event happen. It then shows that the ATP
  still knows who is in charge, the speed and the brake status, and that its timers end on time.

  @req:ATP-2 @req:ATP-note-1 @req:ATP-5
  Rule: Not in charge

    Scenario Outline: The brake is off, and <event>
      Given the ATP is switched on
      When ERTMS reports a speed of 85 km/h
      And <event>
      Then <answer>
      When the antenna reads Speed80
      Then the ATP requests "ertms-standby, bell"
      When 2.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "ebrake"

      Examples:
        | event                                | answer                   |
        | ERTMS reports a speed of 80.001 km/h | the ATP requests nothing |
        | ERTMS reports the brake off          | the ATP requests nothing |
        | the antenna reads BD                 | the ATP requests nothing |
        | ERTMS reports an ERTMS signal        | the ATP requests nothing |
        | a beacon signals stop                | the ATP requests nothing |
        | the driver resets the system         | the reset is refused     |
        | 1 h passes                           | the ATP requests nothing |

    Scenario Outline: The brake is on, and <event>
      Given the ATP is switched on
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      And <event>
      Then <answer>
      When the antenna reads Speed80
      Then the ATP requests "ertms-standby, bell, bell, bell"

      Examples:
        | event                                | answer                   |
        | ERTMS reports a speed of 80.001 km/h | the ATP requests nothing |
        | ERTMS reports the brake on           | the ATP requests nothing |
        | the antenna reads BD                 | the ATP requests nothing |
        | ERTMS reports an ERTMS signal        | the ATP requests nothing |
        | a beacon signals stop                | the ATP requests nothing |
        | the driver resets the system         | the reset is refused     |
        | 1 h passes                           | the ATP requests nothing |

    Scenario Outline: The train stops with the brake <brake>, and moves off again
      Given the ATP is switched on
      When ERTMS reports the brake <brake>
      And ERTMS reports a speed of 85 km/h
      And ERTMS reports a speed of 0 km/h
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests nothing
      When the antenna reads Speed80
      Then the ATP requests "<requests>"

      Examples:
        | brake | requests                        |
        | on    | ertms-standby, bell, bell, bell |
        | off   | ertms-standby, bell             |

    Scenario: The train stops, and the driver resets
      Given the ATP is switched on
      When ERTMS reports a speed of 85 km/h
      And ERTMS reports a speed of 0 km/h
      And the driver resets the system
      Then the reset is accepted
      When ERTMS reports a speed of 85 km/h
      Then the ATP requests nothing
      When the antenna reads Speed80
      Then the ATP requests "ertms-standby, bell"

  @req:ATP-1.4 @req:ATP-note-1 @req:ATP-5
  Rule: Supervising

    Scenario Outline: The train runs at the limit, and <event>
      Given the ATP is in charge under Speed80
      When ERTMS reports a speed of 80 km/h
      And <event>
      Then <answer>
      When the antenna reads Speed60
      Then the ATP requests "bell"
      When 2.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "ebrake"

      Examples:
        | event                            | answer                   |
        | ERTMS reports a speed of 80 km/h | the ATP requests nothing |
        | ERTMS reports a speed of 70 km/h | the ATP requests nothing |
        | ERTMS reports the brake off      | the ATP requests nothing |
        | the antenna reads Speed80        | the ATP requests nothing |
        | the antenna reads Speed130       | the ATP requests nothing |
        | the driver resets the system     | the reset is refused     |
        | 1 h passes                       | the ATP requests nothing |

    Scenario Outline: The train brakes below the limit, and <event>
      Given the ATP is in charge under Speed130
      When ERTMS reports the brake on
      And ERTMS reports a speed of 65 km/h
      And <event>
      Then <answer>
      When the antenna reads Speed60
      Then the ATP requests "bell, bell, bell"

      Examples:
        | event                            | answer                   |
        | ERTMS reports a speed of 65 km/h | the ATP requests nothing |
        | ERTMS reports the brake on       | the ATP requests nothing |
        | the antenna reads Speed130       | the ATP requests nothing |
        | the antenna reads Speed140       | the ATP requests nothing |
        | the antenna reads Speed80        | the ATP requests nothing |
        | the driver resets the system     | the reset is refused     |
        | 1 h passes                       | the ATP requests nothing |

    Scenario Outline: The train slows to <speed> km/h with the brake <brake>, and speeds up again
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake <brake>
      And ERTMS reports a speed of 70 km/h
      And ERTMS reports a speed of <speed> km/h
      Then the ATP requests nothing
      When ERTMS reports a speed of 85 km/h
      Then the ATP requests "<requests>"

      Examples:
        | speed | brake | requests         |
        | 0     | on    | bell, bell, bell |
        | 0     | off   | bell             |
        | 80    | on    | bell, bell, bell |

    @req:ATP-1.1.3
    Scenario Outline: The train brakes far above the limit, and <event>
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 145 km/h
      And <event>
      Then <answer>
      When ERTMS reports a speed of 89.999 km/h
      Then the ATP requests "bell, bell, bell"

      Examples:
        | event                            | answer                   |
        | ERTMS reports a speed of 90 km/h | the ATP requests nothing |
        | ERTMS reports the brake on       | the ATP requests nothing |
        | the antenna reads Speed80        | the ATP requests nothing |
        | the driver resets the system     | the reset is refused     |
        | 1 h passes                       | the ATP requests nothing |

  @req:ATP-1.1.1b @req:ATP-5
  Rule: Warning

    Scenario Outline: The brake is off, and <event>
      Given the ATP is in charge under Speed60
      When ERTMS reports a speed of 65 km/h
      Then the ATP requests "bell"
      When 1 s passes
      And <event>
      Then <answer>
      When 1.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "ebrake"

      Examples:
        | event                             | answer                   |
        | ERTMS reports a speed of 65 km/h  | the ATP requests nothing |
        | ERTMS reports a speed of 70 km/h  | the ATP requests nothing |
        | ERTMS reports a speed of 120 km/h | the ATP requests nothing |
        | ERTMS reports the brake off       | the ATP requests nothing |
        | the antenna reads Speed60         | the ATP requests nothing |
        | the antenna reads Speed40         | the ATP requests nothing |
        | the driver resets the system      | the reset is refused     |

    Scenario Outline: The brake is on for a moment, and <event>
      Given the ATP is in charge under Speed60
      When ERTMS reports a speed of 95 km/h
      Then the ATP requests "bell"
      When ERTMS reports the brake on
      And 1 s passes
      And <event>
      Then <answer>
      When ERTMS reports the brake off
      And 1.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "ebrake"

      Examples:
        | event                            | answer                   |
        | ERTMS reports a speed of 70 km/h | the ATP requests nothing |
        | ERTMS reports the brake on       | the ATP requests nothing |
        | the antenna reads Speed60        | the ATP requests nothing |
        | the driver resets the system     | the reset is refused     |

    Scenario: The brake is on while the speed and the signal go up and down
      Given the ATP is in charge under Speed60
      When ERTMS reports a speed of 95 km/h
      Then the ATP requests "bell"
      When ERTMS reports the brake on
      And 1 s passes
      And ERTMS reports a speed of 120 km/h
      And the antenna reads Speed80
      And the antenna reads Speed40
      And ERTMS reports a speed of 40 km/h
      And ERTMS reports a speed of 30 km/h
      And ERTMS reports a speed of 0 km/h
      And ERTMS reports a speed of 45 km/h
      Then the ATP requests "bell, bell, bell"
      When ERTMS reports a speed of 95 km/h
      And ERTMS reports the brake off
      And 1.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "ebrake"

    Scenario Outline: The brake stays on, and <event>
      Given the ATP is in charge under Speed60
      When ERTMS reports a speed of 95 km/h
      Then the ATP requests "bell"
      When ERTMS reports the brake on
      And 1 s passes
      And <event>
      Then <answer>
      When 2 s pass
      Then the ATP requests nothing
      When ERTMS reports the brake off
      Then the ATP requests "bell"

      Examples:
        | event                             | answer                   |
        | ERTMS reports a speed of 70 km/h  | the ATP requests nothing |
        | ERTMS reports a speed of 120 km/h | the ATP requests nothing |
        | ERTMS reports the brake on        | the ATP requests nothing |
        | the antenna reads Speed60         | the ATP requests nothing |
        | the antenna reads Speed40         | the ATP requests nothing |
        | the antenna reads Speed80         | the ATP requests nothing |
        | the driver resets the system      | the reset is refused     |

    Scenario Outline: No tolerance starts though <event>
      Given the ATP is in charge under Speed80
      When ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell"
      When 1 s passes
      And <event>
      Then <answer>
      When the antenna reads Speed80
      And ERTMS reports a speed of 85 km/h
      And 1.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "ebrake"

      Examples:
        | event                             | answer                   |
        | ERTMS reports a speed of 120 km/h | the ATP requests nothing |
        | the antenna reads Speed60         | the ATP requests nothing |
        | the antenna reads Speed130        | the ATP requests nothing |

    Scenario Outline: The brake is still known to be on after a dip to <speed> km/h
      Given the ATP is in charge under Speed80
      When ERTMS reports a speed of 95 km/h
      Then the ATP requests "bell"
      When ERTMS reports the brake on
      And ERTMS reports a speed of <speed> km/h
      And ERTMS reports a speed of 95 km/h
      And 3 s pass
      Then the ATP requests nothing

      Examples:
        | speed |
        | 80    |
        | 70    |
        | 0     |

    Scenario Outline: A rise to <speed> km/h is noticed after a dip
      Given the ATP is in charge under Speed80
      When ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell"
      When ERTMS reports a speed of 70 km/h
      And ERTMS reports a speed of <speed> km/h
      And 2.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "ebrake"

      Examples:
        | speed |
        | 85    |
        | 90    |
        | 120   |

    Scenario: A train that has slowed is still known to move
      Given the ATP is in charge under Speed80
      When ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell"
      When ERTMS reports a speed of 70 km/h
      And the driver resets the system
      Then the reset is refused
      And the ATP requests nothing
