Feature: The end of tolerance
  Tolerance ends when the speed falls below the signal's speed (Vm), or after 3 min (Δt).

  @req:ATP-1.2.1
  Rule: Tolerance ends below Vm

    Scenario Outline: Under <signal>, tolerance holds at <Vm> km/h and ends at <below> km/h
      Given the ATP is in charge under <signal>
      When ERTMS reports the brake on
      And ERTMS reports a speed of <above> km/h
      Then the ATP requests "bell, bell, bell"
      When ERTMS reports the brake off
      And ERTMS reports a speed of <Vm> km/h
      And ERTMS reports a speed of <above> km/h
      Then the ATP requests nothing
      When ERTMS reports a speed of <below> km/h
      Then the ATP requests nothing
      When ERTMS reports a speed of <above> km/h
      Then the ATP requests "bell"

      Examples:
        | signal   | above | Vm  | below   |
        | Speed40  | 45    | 40  | 39.999  |
        | Speed60  | 65    | 60  | 59.999  |
        | Speed80  | 85    | 80  | 79.999  |
        | Speed130 | 135   | 130 | 129.999 |
        | Speed140 | 145   | 140 | 139.999 |

    Scenario Outline: After slowing to <speed> km/h, a new tolerance gets its full 3 min
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell, bell, bell"
      When 1 min passes
      And ERTMS reports a speed of <speed> km/h
      Then the ATP requests nothing
      When ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell, bell, bell"
      When 179.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "bell, bell, bell"

      Examples:
        | speed  |
        | 79.999 |
        | 0      |

    @req:ATP-1.1.1a
    Scenario Outline: Slowing to <speed> km/h ends tolerance, but not a running warning
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell, bell, bell"
      When ERTMS reports the brake off
      And ERTMS reports a speed of 95 km/h
      Then the ATP requests "bell"
      When 1 s passes
      And ERTMS reports a speed of <speed> km/h
      And ERTMS reports a speed of 85 km/h
      And 1.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "ebrake"

      Examples:
        | speed  |
        | 79.999 |
        | 0      |

  @req:ATP-1.2.2
  Rule: Tolerance ends after Δt, and the rules apply at once

    Scenario: With the brake off, a warning follows
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell, bell, bell"
      When ERTMS reports the brake off
      And 179.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "bell"
      When 2.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "ebrake"

    Scenario: With the brake on, tolerance starts again, time after time
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell, bell, bell"
      When 179.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "bell, bell, bell"
      When 179.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "bell, bell, bell"
      When ERTMS reports the brake off
      And 179.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "bell"

    Scenario Outline: At <speed> km/h with the brake <brake>, tolerance ends in silence
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell, bell, bell"
      When ERTMS reports a speed of <speed> km/h
      And ERTMS reports the brake <brake>
      And 3 min pass
      Then the ATP requests nothing
      When ERTMS reports the brake off
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell"

      Examples:
        | speed | brake |
        | 80    | off   |
        | 80    | on    |
        | 90    | on    |
        | 95    | on    |

    Scenario: The warning counts from the end of tolerance, though no report comes in between
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell, bell, bell"
      When ERTMS reports the brake off
      And 182.999 s pass
      Then the ATP requests "bell"
      When 1 ms passes
      Then the ATP requests "ebrake"

    Scenario: Tolerance and then the warning run out within one stretch of time
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell, bell, bell"
      When ERTMS reports the brake off
      And 1 h passes
      Then the ATP requests "bell, ebrake"

    Scenario: Tolerance is renewed several times within one stretch of time
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell, bell, bell"
      When 539.999 s pass
      Then the ATP requests "bell, bell, bell, bell, bell, bell"
      When 1 ms passes
      Then the ATP requests "bell, bell, bell"

  @req:ATP-1.2.2a
  Rule: A warning that runs as tolerance ends is judged by the limit at its own end

    Scenario: The warning ends 1 ms before tolerance: the train is within the limit, and is then warned anew
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell, bell, bell"
      When ERTMS reports the brake off
      And 176.999 s pass
      And ERTMS reports a speed of 95 km/h
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell"
      When 3.001 s pass
      Then the ATP requests "bell"
      When 2.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "ebrake"

    Scenario: Both end together: tolerance goes first, so the train is too fast
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell, bell, bell"
      When ERTMS reports the brake off
      And 177 s pass
      And ERTMS reports a speed of 95 km/h
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell"
      When 2.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "ebrake"

    Scenario: The warning ends 1 ms after tolerance: no second bell, and the train is too fast
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell, bell, bell"
      When ERTMS reports the brake off
      And 177.001 s pass
      And ERTMS reports a speed of 95 km/h
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell"
      When 2.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "ebrake"

    Scenario: Tolerance is renewed during a warning, which goes on
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell, bell, bell"
      When ERTMS reports the brake off
      And 178 s pass
      And ERTMS reports a speed of 95 km/h
      Then the ATP requests "bell"
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      And 2 s pass
      Then the ATP requests "bell, bell, bell"
      When ERTMS reports the brake off
      And ERTMS reports a speed of 95 km/h
      And 999 ms pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "ebrake"

  @req:ATP-1.2.3a
  Rule: A new signal changes Vm, and tolerance goes on unless the speed is below it

    Scenario Outline: A lower signal, read with the brake <brake>, leaves tolerance and its timer running
      Given the ATP is in charge under Speed140
      When ERTMS reports the brake on
      And ERTMS reports a speed of 145 km/h
      Then the ATP requests "bell, bell, bell"
      When ERTMS reports a speed of 140 km/h
      And ERTMS reports the brake <brake>
      And 1 min passes
      And the antenna reads Speed130
      And ERTMS reports the brake off
      And 119.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "bell"

      Examples:
        | brake |
        | on    |
        | off   |

    Scenario: A lower signal lowers the tolerated speed at once
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell, bell, bell"
      When ERTMS reports the brake off
      And the antenna reads Speed60
      Then the ATP requests "bell"
      When ERTMS reports a speed of 70.001 km/h
      And 2.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "ebrake"

    Scenario: A higher signal at exactly the train's speed leaves tolerance and its timer running
      Given the ATP is in charge under Speed130
      When ERTMS reports the brake on
      And ERTMS reports a speed of 135 km/h
      Then the ATP requests "bell, bell, bell"
      When 1 min passes
      And ERTMS reports a speed of 140 km/h
      And the antenna reads Speed140
      And ERTMS reports the brake off
      And ERTMS reports a speed of 150 km/h
      And 119.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "bell"

    @req:ATP-1.2.1
    Scenario: A higher signal above the train's speed ends tolerance
      Given the ATP is in charge under Speed130
      When ERTMS reports the brake on
      And ERTMS reports a speed of 139.999 km/h
      Then the ATP requests "bell, bell, bell"
      When ERTMS reports the brake off
      And the antenna reads Speed140
      Then the ATP requests nothing
      When the antenna reads Speed130
      Then the ATP requests "bell"

    @req:ATP-1.2.1
    Scenario: After a higher signal has ended tolerance, a new one gets its full 3 min
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell, bell, bell"
      When 1 min passes
      And the antenna reads Speed130
      Then the ATP requests nothing
      When ERTMS reports a speed of 135 km/h
      Then the ATP requests "bell, bell, bell"
      When 179.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "bell, bell, bell"

    @req:ATP-1.2.1
    Scenario: A higher signal ends tolerance, but not a running warning
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell, bell, bell"
      When ERTMS reports the brake off
      And ERTMS reports a speed of 95 km/h
      Then the ATP requests "bell"
      When 1 s passes
      And the antenna reads Speed130
      And ERTMS reports a speed of 135 km/h
      And 1.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "ebrake"
