Feature: The start of tolerance, and its limit
  A driver who brakes less than 10 km/h (ΔV) above the signal's speed (Vm) hears three bells,
  and may then release the brake. For up to 3 min (Δt), the limit is Vm + ΔV.

  @req:ATP-1.1.2
  Rule: Braking less than ΔV above Vm starts tolerance with three bells

    Scenario Outline: Braking at <speed> km/h under <signal> starts tolerance
      Given the ATP is in charge under <signal>
      When ERTMS reports the brake on
      And ERTMS reports a speed of <speed> km/h
      Then the ATP requests "bell, bell, bell"
      When ERTMS reports the brake off
      And 10 s pass
      Then the ATP requests nothing

      Examples:
        | signal   | speed   |
        | Speed40  | 40.001  |
        | Speed40  | 49.999  |
        | Speed60  | 60.001  |
        | Speed60  | 69.999  |
        | Speed80  | 80.001  |
        | Speed80  | 89.999  |
        | Speed130 | 130.001 |
        | Speed130 | 139.999 |
        | Speed140 | 140.001 |
        | Speed140 | 149.999 |

    Scenario: Braking at exactly Vm starts no tolerance
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 80 km/h
      And ERTMS reports the brake off
      Then the ATP requests nothing
      When ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell"

    Scenario: A lower signal starts tolerance for a train that is braking already
      Given the ATP is in charge under Speed80
      When ERTMS reports a speed of 65 km/h
      And ERTMS reports the brake on
      Then the ATP requests nothing
      When the antenna reads Speed60
      Then the ATP requests "bell, bell, bell"
      When 179.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "bell, bell, bell"

    Scenario: A higher signal starts tolerance for a train that is braking far above the old limit
      Given the ATP is in charge under Speed60
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests nothing
      When the antenna reads Speed80
      Then the ATP requests "bell, bell, bell"
      When 179.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "bell, bell, bell"

    Scenario Outline: During a warning, a change from <first> to <second> starts tolerance for a braking train
      Given the ATP is in charge under <first>
      When ERTMS reports a speed of 150 km/h
      Then the ATP requests "bell"
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests nothing
      When the antenna reads <second>
      Then the ATP requests "bell, bell, bell"

      Examples:
        | first    | second  |
        | Speed60  | Speed80 |
        | Speed130 | Speed80 |

    Scenario: During a warning, slowing below Vm + ΔV starts tolerance for a braking train
      Given the ATP is in charge under Speed80
      When ERTMS reports a speed of 95 km/h
      Then the ATP requests "bell"
      When ERTMS reports the brake on
      Then the ATP requests nothing
      When ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell, bell, bell"

    Scenario: Braking in answer to the bell starts tolerance, which outlasts the warning
      Given the ATP is in charge under Speed80
      When ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell"
      When 1 s passes
      And ERTMS reports the brake on
      Then the ATP requests "bell, bell, bell"
      When ERTMS reports the brake off
      And 179.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "bell"

    @req:ATP-1.1.1a
    Scenario: The start of tolerance does not end a running warning
      Given the ATP is in charge under Speed80
      When ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell"
      When 1 s passes
      And ERTMS reports the brake on
      Then the ATP requests "bell, bell, bell"
      When ERTMS reports the brake off
      And ERTMS reports a speed of 95 km/h
      And 1.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "ebrake"

  @req:ATP-1.1.3
  Rule: Braking ΔV or more above Vm starts no tolerance

    Scenario Outline: Braking at <speed> km/h under <signal> is met with silence, and a release with the bell
      Given the ATP is in charge under <signal>
      When ERTMS reports the brake on
      And ERTMS reports a speed of <speed> km/h
      And 10 s pass
      Then the ATP requests nothing
      When ERTMS reports the brake off
      Then the ATP requests "bell"

      Examples:
        | signal   | speed  |
        | Speed40  | 50     |
        | Speed60  | 70     |
        | Speed80  | 90     |
        | Speed80  | 90.001 |
        | Speed80  | 400    |
        | Speed130 | 140    |
        | Speed140 | 150    |

    Scenario: Braking at exactly Vm + ΔV in answer to the bell starts no tolerance
      Given the ATP is in charge under Speed80
      When ERTMS reports a speed of 90 km/h
      Then the ATP requests "bell"
      When ERTMS reports the brake on
      And 10 min pass
      Then the ATP requests nothing
      When ERTMS reports the brake off
      Then the ATP requests "bell"

    @req:ATP-1.1.2
    Scenario: Tolerance starts once the speed falls below Vm + ΔV
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 100 km/h
      And ERTMS reports a speed of 90 km/h
      And 1 min passes
      Then the ATP requests nothing
      When ERTMS reports a speed of 89.999 km/h
      Then the ATP requests "bell, bell, bell"
      When 179.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "bell, bell, bell"

  @req:ATP-1.2.3
  Rule: While the ATP tolerates, the limit is Vm + ΔV

    @req:ATP-1.4 @req:ATP-1.1.1
    Scenario Outline: Under <signal>, <limit> km/h is tolerated and <too fast> km/h is not
      Given the ATP is in charge under <signal>
      When ERTMS reports the brake on
      And ERTMS reports a speed of <start> km/h
      Then the ATP requests "bell, bell, bell"
      When ERTMS reports the brake off
      And ERTMS reports a speed of <limit> km/h
      And 10 s pass
      Then the ATP requests nothing
      When ERTMS reports a speed of <too fast> km/h
      Then the ATP requests "bell"
      When 2.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "ebrake"

      Examples:
        | signal   | start | limit | too fast |
        | Speed40  | 45    | 50    | 50.001   |
        | Speed60  | 65    | 70    | 70.001   |
        | Speed80  | 85    | 90    | 90.001   |
        | Speed130 | 135   | 140   | 140.001  |
        | Speed140 | 145   | 150   | 150.001  |

    Scenario: Braking above Vm + ΔV neither rings the bell nor ends tolerance
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell, bell, bell"
      When ERTMS reports a speed of 95 km/h
      And 10 s pass
      And ERTMS reports a speed of 85 km/h
      And ERTMS reports the brake off
      And 169.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "bell"

    @req:ATP-1.1.1a
    Scenario: Slowing to Vm + ΔV answers a warning, and tolerance goes on
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell, bell, bell"
      When ERTMS reports a speed of 95 km/h
      And 1 s passes
      And ERTMS reports the brake off
      Then the ATP requests "bell"
      When ERTMS reports a speed of 90 km/h
      And 178.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "bell"

    @req:ATP-1.1.1a
    Scenario: Braking answers a warning, and tolerance goes on
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell, bell, bell"
      When ERTMS reports the brake off
      And ERTMS reports a speed of 95 km/h
      Then the ATP requests "bell"
      When ERTMS reports the brake on
      And 3 s pass
      And ERTMS reports a speed of 85 km/h
      And 176.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "bell, bell, bell"

    @req:ATP-1.1.1
    Scenario: A second overspeed within one tolerance gets its own warning
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell, bell, bell"
      When ERTMS reports the brake off
      And ERTMS reports a speed of 95 km/h
      And ERTMS reports a speed of 85 km/h
      And 3 s pass
      Then the ATP requests "bell"
      When ERTMS reports a speed of 95 km/h
      Then the ATP requests "bell"
      When 2.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "ebrake"
