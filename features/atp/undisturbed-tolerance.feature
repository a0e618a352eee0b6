Feature: Events that must not disturb a tolerance
  Each outline lets one event happen during a tolerance. It then shows that the ATP still knows
  the speed and the brake status, and that its timers end on time.

  @req:ATP-1.2.3 @req:ATP-5
  Rule: Tolerating

    Scenario Outline: The brake is on, and <event>
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell, bell, bell"
      When 1 min passes
      And <event>
      Then <answer>
      When 119.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "bell, bell, bell"

      Examples:
        | event                                | answer                   |
        | ERTMS reports a speed of 89.999 km/h | the ATP requests nothing |
        | ERTMS reports the brake on           | the ATP requests nothing |
        | the antenna reads Speed80            | the ATP requests nothing |
        | the driver resets the system         | the reset is refused     |

    Scenario Outline: The brake is off, and <event>
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell, bell, bell"
      When ERTMS reports the brake off
      And 1 min passes
      And <event>
      Then <answer>
      When 119.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "bell"

      Examples:
        | event                                | answer                   |
        | ERTMS reports a speed of 80.001 km/h | the ATP requests nothing |
        | ERTMS reports a speed of 90 km/h     | the ATP requests nothing |
        | ERTMS reports the brake off          | the ATP requests nothing |
        | the antenna reads Speed80            | the ATP requests nothing |
        | the driver resets the system         | the reset is refused     |

    Scenario Outline: The train brakes above the tolerated speed, and <event>
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell, bell, bell"
      When ERTMS reports a speed of 95 km/h
      And 1 min passes
      And <event>
      Then <answer>
      When the antenna reads Speed80
      And ERTMS reports a speed of 85 km/h
      And 119.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "bell, bell, bell"

      Examples:
        | event                             | answer                   |
        | ERTMS reports a speed of 80 km/h  | the ATP requests nothing |
        | ERTMS reports a speed of 90 km/h  | the ATP requests nothing |
        | ERTMS reports a speed of 120 km/h | the ATP requests nothing |
        | the antenna reads Speed60         | the ATP requests nothing |

    Scenario: The brake is applied again
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell, bell, bell"
      When ERTMS reports the brake off
      And 1 min passes
      And ERTMS reports the brake on
      And 119.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "bell, bell, bell"

    Scenario Outline: The next overspeed gets a full warning though <event>
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell, bell, bell"
      When <event>
      Then <answer>
      When 1 s passes
      And ERTMS reports the brake off
      And ERTMS reports a speed of 95 km/h
      Then the ATP requests "bell"
      When 2.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "ebrake"

      Examples:
        | event                            | answer                   |
        | ERTMS reports a speed of 80 km/h | the ATP requests nothing |
        | ERTMS reports a speed of 85 km/h | the ATP requests nothing |
        | ERTMS reports a speed of 90 km/h | the ATP requests nothing |
        | ERTMS reports the brake on       | the ATP requests nothing |
        | the antenna reads Speed80        | the ATP requests nothing |
        | the driver resets the system     | the reset is refused     |

    Scenario Outline: The train slows to <speed> km/h with the brake off, and speeds up again
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell, bell, bell"
      When ERTMS reports the brake off
      And ERTMS reports a speed of <speed> km/h
      Then the ATP requests nothing
      When ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell"

      Examples:
        | speed |
        | 0     |
        | 70    |

    Scenario: A train that has slowed below Vm is still known to move
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell, bell, bell"
      When ERTMS reports a speed of 70 km/h
      And the driver resets the system
      Then the reset is refused
      And the ATP requests nothing

  @req:ATP-1.2.3 @req:ATP-1.1.1b @req:ATP-5
  Rule: Tolerating and warning

    Scenario Outline: The warning ends on time though <event>
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      And ERTMS reports the brake off
      And ERTMS reports a speed of 95 km/h
      Then the ATP requests "bell, bell, bell, bell"
      When 1 s passes
      And <event>
      Then <answer>
      When 1.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "ebrake"

      Examples:
        | event                             | answer                   |
        | ERTMS reports a speed of 120 km/h | the ATP requests nothing |
        | ERTMS reports the brake off       | the ATP requests nothing |
        | the antenna reads Speed80         | the ATP requests nothing |
        | the antenna reads Speed60         | the ATP requests nothing |
        | the driver resets the system      | the reset is refused     |

    Scenario Outline: The warning ends on time though, for a moment, <event>
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      And ERTMS reports the brake off
      And ERTMS reports a speed of 95 km/h
      Then the ATP requests "bell, bell, bell, bell"
      When 1 s passes
      And <event>
      Then <answer>
      When ERTMS reports the brake off
      And ERTMS reports a speed of 95 km/h
      And 1.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "ebrake"

      Examples:
        | event                            | answer                   |
        | ERTMS reports a speed of 80 km/h | the ATP requests nothing |
        | ERTMS reports a speed of 85 km/h | the ATP requests nothing |
        | ERTMS reports a speed of 90 km/h | the ATP requests nothing |
        | ERTMS reports the brake on       | the ATP requests nothing |

    Scenario: The tolerance ends on time though the brake is on while the speed and the signal go up and down
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      And ERTMS reports the brake off
      And ERTMS reports a speed of 95 km/h
      Then the ATP requests "bell, bell, bell, bell"
      When ERTMS reports the brake on
      And 1 s passes
      And ERTMS reports the brake on
      And ERTMS reports a speed of 120 km/h
      And the antenna reads Speed60
      And the antenna reads Speed80
      And the antenna reads Speed80
      And the driver resets the system
      Then the reset is refused
      When ERTMS reports a speed of 90 km/h
      And ERTMS reports a speed of 85 km/h
      And ERTMS reports a speed of 80 km/h
      And ERTMS reports the brake off
      And ERTMS reports a speed of 95 km/h
      And ERTMS reports a speed of 85 km/h
      And 178.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "bell"

    Scenario: The warning ends on time though the brake is on while the speed and the signal go up and down
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      And ERTMS reports the brake off
      And ERTMS reports a speed of 95 km/h
      Then the ATP requests "bell, bell, bell, bell"
      When ERTMS reports the brake on
      And 1 s passes
      And ERTMS reports the brake on
      And ERTMS reports a speed of 120 km/h
      And the antenna reads Speed60
      And the antenna reads Speed80
      And the antenna reads Speed80
      And the driver resets the system
      Then the reset is refused
      When ERTMS reports a speed of 90 km/h
      And ERTMS reports a speed of 85 km/h
      And ERTMS reports a speed of 80 km/h
      And ERTMS reports a speed of 70 km/h
      And ERTMS reports the brake off
      And ERTMS reports a speed of 85 km/h
      And 1.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "ebrake"

    Scenario Outline: The tolerance ends on time though <event>
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      And ERTMS reports the brake off
      And ERTMS reports a speed of 95 km/h
      Then the ATP requests "bell, bell, bell, bell"
      When 1 s passes
      And <event>
      Then <answer>
      When the antenna reads Speed80
      And ERTMS reports a speed of 85 km/h
      And 178.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "bell"

      Examples:
        | event                             | answer                   |
        | ERTMS reports a speed of 80 km/h  | the ATP requests nothing |
        | ERTMS reports a speed of 120 km/h | the ATP requests nothing |
        | ERTMS reports the brake off       | the ATP requests nothing |
        | the antenna reads Speed80         | the ATP requests nothing |
        | the antenna reads Speed60         | the ATP requests nothing |
        | the driver resets the system      | the reset is refused     |

    Scenario Outline: The brake is still known to be on when <event>
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      And ERTMS reports the brake off
      And ERTMS reports a speed of 95 km/h
      Then the ATP requests "bell, bell, bell, bell"
      When ERTMS reports the brake on
      And <event>
      Then <answer>
      When ERTMS reports a speed of 150 km/h
      And 3 s pass
      Then the ATP requests nothing

      Examples:
        | event                             | answer                   |
        | ERTMS reports a speed of 0 km/h   | the ATP requests nothing |
        | ERTMS reports a speed of 70 km/h  | the ATP requests nothing |
        | ERTMS reports a speed of 80 km/h  | the ATP requests nothing |
        | ERTMS reports a speed of 90 km/h  | the ATP requests nothing |
        | ERTMS reports a speed of 120 km/h | the ATP requests nothing |
        | the antenna reads Speed80         | the ATP requests nothing |
        | the antenna reads Speed60         | the ATP requests nothing |
        | the antenna reads Speed130        | the ATP requests nothing |
        | the driver resets the system      | the reset is refused     |

    Scenario Outline: The brake is still known to be on when the ATP takes charge again after <charge is lost>
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      And ERTMS reports the brake off
      And ERTMS reports a speed of 95 km/h
      Then the ATP requests "bell, bell, bell, bell"
      When ERTMS reports the brake on
      And <charge is lost>
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests nothing
      When the antenna reads Speed80
      Then the ATP requests "ertms-standby, bell, bell, bell"

      Examples:
        | charge is lost                |
        | the antenna reads BD          |
        | ERTMS reports an ERTMS signal |

    Scenario Outline: Slowing to <speed> km/h averts the emergency brake, and the train is still known to move
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      And ERTMS reports the brake off
      And ERTMS reports a speed of 95 km/h
      Then the ATP requests "bell, bell, bell, bell"
      When ERTMS reports a speed of <speed> km/h
      And 3 s pass
      Then the ATP requests nothing
      When the driver resets the system
      Then the reset is refused
      And the ATP requests nothing

      Examples:
        | speed |
        | 70    |
        | 80    |

    Scenario: A lower signal counts as the warning ends
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      And ERTMS reports the brake off
      And ERTMS reports a speed of 95 km/h
      Then the ATP requests "bell, bell, bell, bell"
      When ERTMS reports a speed of 85 km/h
      And the antenna reads Speed60
      And 2.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "ebrake"
