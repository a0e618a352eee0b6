Feature: Other values for ΔV, the warning and Δt
  These are the only scenarios that do not use 10 km/h, 3 s and 3 min.

  @req:ATP-values
  Rule: The ATP works with the values that it is given

    Scenario: A speed margin of 2.5 km/h
      Given the ATP's speed margin is 2.5 km/h
      And the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 82.5 km/h
      Then the ATP requests nothing
      When ERTMS reports a speed of 82.499 km/h
      Then the ATP requests "bell, bell, bell"
      When ERTMS reports the brake off
      And ERTMS reports a speed of 82.5 km/h
      Then the ATP requests nothing
      When ERTMS reports a speed of 82.501 km/h
      Then the ATP requests "bell"

    Scenario: A speed margin of zero leaves no room for tolerance
      Given the ATP's speed margin is 0 km/h
      And the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 80.001 km/h
      Then the ATP requests nothing
      When ERTMS reports the brake off
      Then the ATP requests "bell"

    Scenario: A warning time of 4.5 s
      Given the ATP's warning time is 4.5 s
      And the ATP is in charge under Speed80
      When ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell"
      When 4.499 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "ebrake"

    Scenario: The shortest warning time, 1 ms
      Given the ATP's warning time is 1 ms
      And the ATP is in charge under Speed80
      When ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell"
      When 1 ms passes
      Then the ATP requests "ebrake"

    Scenario: The shortest tolerance period, 1 ms
      Given the ATP's tolerance period is 1 ms
      And the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell, bell, bell"
      When 1 ms passes
      Then the ATP requests "bell, bell, bell"

    Scenario: A tolerance period of 1.5 s, which runs out for the second time as a warning ends
      Given the ATP's tolerance period is 1.5 s
      And the ATP is in charge under Speed80
      When ERTMS reports a speed of 85 km/h
      And ERTMS reports the brake on
      Then the ATP requests "bell, bell, bell, bell"
      When 1.499 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "bell, bell, bell"
      When ERTMS reports the brake off
      And 1.499 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "ebrake"

    Scenario: The strict settings (5 km/h, 2 s, 1 min) still hold after a reset
      Given the ATP settings "strict"
      And the ATP is switched on
      When the driver resets the system
      Then the reset is accepted
      When the antenna reads Speed80
      And ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "ertms-standby"
      When ERTMS reports a speed of 84.999 km/h
      Then the ATP requests "bell, bell, bell"
      When 59.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "bell, bell, bell"
      When ERTMS reports the brake off
      And ERTMS reports a speed of 85.001 km/h
      Then the ATP requests "bell"
      When 1.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "ebrake"
