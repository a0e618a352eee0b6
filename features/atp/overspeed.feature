Feature: Too fast with the brake off
  The bell warns the driver, who has 3 s to brake or to be back at the limit.

  @req:ATP-1.4 @req:ATP-signals
  Rule: At or below the limit, the ATP is silent

    Scenario Outline: <speed> km/h is allowed under <signal>, with or without the brake
      Given the ATP is in charge under <signal>
      When ERTMS reports a speed of <speed> km/h
      And 10 min pass
      Then the ATP requests nothing
      When ERTMS reports the brake on
      And 10 min pass
      Then the ATP requests nothing

      Examples:
        | signal   | speed  |
        | Speed40  | 0      |
        | Speed40  | 40     |
        | Speed60  | 60     |
        | Speed80  | 79.999 |
        | Speed80  | 80     |
        | Speed130 | 130    |
        | Speed140 | 140    |

    Scenario: Each higher signal allows its own speed
      Given the ATP is in charge under Speed40
      When the antenna reads Speed60
      And ERTMS reports a speed of 60 km/h
      And the antenna reads Speed80
      And ERTMS reports a speed of 80 km/h
      And the antenna reads Speed130
      And ERTMS reports a speed of 130 km/h
      And the antenna reads Speed140
      And ERTMS reports a speed of 140 km/h
      And 10 min pass
      Then the ATP requests nothing

  @req:ATP-1.1.1
  Rule: Above the limit, one bell is followed by the emergency brake after 3 s

    @req:ATP-signals
    Scenario Outline: <speed> km/h is too fast under <signal>
      Given the ATP is in charge under <signal>
      When ERTMS reports a speed of <speed> km/h
      Then the ATP requests "bell"
      When 2.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "ebrake"

      Examples:
        | signal   | speed   |
        | Speed40  | 40.001  |
        | Speed60  | 60.001  |
        | Speed80  | 80.001  |
        | Speed80  | 90      |
        | Speed80  | 90.001  |
        | Speed80  | 400     |
        | Speed130 | 130.001 |
        | Speed140 | 140.001 |

    @req:ATP-signals
    Scenario Outline: A change from <first> to <second> makes <speed> km/h too fast
      Given the ATP is in charge under <first>
      When ERTMS reports a speed of <speed> km/h
      Then the ATP requests nothing
      When the antenna reads <second>
      Then the ATP requests "bell"
      And the ATP requests "ebrake" within 3 s

      Examples:
        | first    | second   | speed   |
        | Speed140 | Speed130 | 130.001 |
        | Speed130 | Speed80  | 80.001  |
        | Speed80  | Speed60  | 60.001  |
        | Speed60  | Speed40  | 40.001  |

    Scenario: A higher signal that is still too low does not avert the emergency brake
      Given the ATP is in charge under Speed40
      When ERTMS reports a speed of 150 km/h
      Then the ATP requests "bell"
      When the antenna reads Speed60
      And the antenna reads Speed80
      And the antenna reads Speed130
      And the antenna reads Speed140
      And 2.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "ebrake"

    Scenario: Releasing the brake while too fast starts the warning
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 95 km/h
      And 10 s pass
      Then the ATP requests nothing
      When ERTMS reports the brake off
      Then the ATP requests "bell"
      When 2.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "ebrake"

    Scenario: A jump from within the limit to far above it starts the warning
      Given the ATP is in charge under Speed80
      When ERTMS reports a speed of 70 km/h
      Then the ATP requests nothing
      When ERTMS reports a speed of 120 km/h
      Then the ATP requests "bell"
      When 2.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "ebrake"

    Scenario: Every new overspeed gets its own warning
      Given the ATP is in charge under Speed80
      When ERTMS reports a speed of 85 km/h
      And ERTMS reports a speed of 80 km/h
      And 3 s pass
      Then the ATP requests "bell"
      When ERTMS reports a speed of 85 km/h
      And ERTMS reports a speed of 80 km/h
      And 3 s pass
      Then the ATP requests "bell"
      When ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell"
      When 2.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "ebrake"

  @req:ATP-1.1.1a
  Rule: The warning is judged only as it ends

    Scenario: Braking at the last moment averts the emergency brake, and a later release is warned anew
      Given the ATP is in charge under Speed80
      When ERTMS reports a speed of 95 km/h
      Then the ATP requests "bell"
      When 2.999 s pass
      And ERTMS reports the brake on
      And 1 ms passes
      Then the ATP requests nothing
      When ERTMS reports the brake off
      Then the ATP requests "bell"
      When 2.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "ebrake"

    Scenario: A touch of the brake does not count
      Given the ATP is in charge under Speed80
      When ERTMS reports a speed of 95 km/h
      Then the ATP requests "bell"
      When 1 s passes
      And ERTMS reports the brake on
      And 1 s passes
      And ERTMS reports the brake off
      And 999 ms pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "ebrake"

    Scenario Outline: A dip to <speed> km/h does not count
      Given the ATP is in charge under Speed80
      When ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell"
      When 1 s passes
      And ERTMS reports a speed of <speed> km/h
      And 1 s passes
      And ERTMS reports a speed of 85 km/h
      And 999 ms pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "ebrake"

      Examples:
        | speed |
        | 80    |
        | 70    |
        | 0     |

    @req:ATP-1.4
    Scenario Outline: A train that has slowed to <speed> km/h is not braked
      Given the ATP is in charge under Speed80
      When ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell"
      When 2.999 s pass
      And ERTMS reports a speed of <speed> km/h
      And 1 ms passes
      Then the ATP requests nothing
      When ERTMS reports a speed of 80.001 km/h
      Then the ATP requests "bell"

      Examples:
        | speed  |
        | 80     |
        | 79.999 |
        | 0      |

    Scenario: Slowing to just above the limit is not enough
      Given the ATP is in charge under Speed80
      When ERTMS reports a speed of 95 km/h
      Then the ATP requests "bell"
      When ERTMS reports a speed of 80.001 km/h
      And 2.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "ebrake"

    @req:ATP-1.4
    Scenario: A higher signal that allows the speed averts the emergency brake
      Given the ATP is in charge under Speed80
      When ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell"
      When 1 s passes
      And the antenna reads Speed130
      And 10 min pass
      Then the ATP requests nothing
      When the antenna reads Speed80
      Then the ATP requests "bell"

    Scenario: A lower signal counts against a train that has slowed to the old limit
      Given the ATP is in charge under Speed80
      When ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell"
      When 1 s passes
      And ERTMS reports a speed of 80 km/h
      And the antenna reads Speed60
      And 1.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "ebrake"

    Scenario: A brake that is on as the warning ends is still known afterwards
      Given the ATP is in charge under Speed80
      When ERTMS reports a speed of 95 km/h
      And ERTMS reports the brake on
      Then the ATP requests "bell"
      When 10 min pass
      Then the ATP requests nothing
      When ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell, bell, bell"
