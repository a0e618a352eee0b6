Feature: Beacon stop and the emergency brake
  Once the ATP has requested the emergency brake, it no longer supervises the speed. Only a reset ends that.

  @req:ATP-1.3
  Rule: A beacon stop makes the ATP in charge request the emergency brake at once

    Scenario Outline: A beacon stops a train at <speed> km/h under <signal>, with the brake <brake>
      Given the ATP is in charge under <signal>
      When ERTMS reports the brake <brake>
      And ERTMS reports a speed of <speed> km/h
      And a beacon signals stop
      Then the ATP requests "ebrake"
      When 10 min pass
      Then the ATP requests nothing

      Examples:
        | signal   | speed | brake |
        | Speed40  | 0     | on    |
        | Speed60  | 30    | off   |
        | Speed80  | 80    | on    |
        | Speed130 | 140   | on    |
        | Speed140 | 140   | off   |

    Scenario: Each beacon stop gets its own request
      Given the ATP is in charge under Speed80
      When a beacon signals stop
      Then the ATP requests "ebrake"
      When a beacon signals stop
      Then the ATP requests "ebrake"
      When 1 min passes
      And a beacon signals stop
      Then the ATP requests "ebrake"

    Scenario: A beacon stop is answered after an emergency brake for overspeed
      Given the ATP is in charge under Speed80
      When ERTMS reports a speed of 85 km/h
      And 3 s pass
      Then the ATP requests "bell, ebrake"
      When a beacon signals stop
      Then the ATP requests "ebrake"

    @req:ATP-note-4
    Scenario Outline: A beacon stop during a warning brakes at once, and only once: <speed> km/h, brake <brake>
      Given the ATP is in charge under Speed80
      When ERTMS reports a speed of 95 km/h
      Then the ATP requests "bell"
      When ERTMS reports a speed of <speed> km/h
      And ERTMS reports the brake <brake>
      And 1 s passes
      And a beacon signals stop
      Then the ATP requests "ebrake"
      When ERTMS reports the brake off
      And 10 min pass
      And the antenna reads Speed80
      Then the ATP requests nothing
      When the driver resets the system
      Then the reset is refused
      And the ATP requests nothing

      Examples:
        | speed | brake |
        | 95    | on    |
        | 95    | off   |
        | 85    | off   |
        | 70    | off   |

    @req:ATP-note-4
    Scenario Outline: A beacon stop during tolerance brakes at once, and no bell follows, with the brake <brake>
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell, bell, bell"
      When ERTMS reports the brake <brake>
      And a beacon signals stop
      Then the ATP requests "ebrake"
      When 10 min pass
      And the antenna reads Speed80
      Then the ATP requests nothing
      When the driver resets the system
      Then the reset is refused
      And the ATP requests nothing

      Examples:
        | brake |
        | on    |
        | off   |

    @req:ATP-note-4
    Scenario Outline: A beacon stop during both a tolerance and a warning brakes only once, with the brake <brake>
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      And ERTMS reports the brake off
      And ERTMS reports a speed of 95 km/h
      Then the ATP requests "bell, bell, bell, bell"
      When ERTMS reports the brake <brake>
      And a beacon signals stop
      Then the ATP requests "ebrake"
      When ERTMS reports the brake off
      And 10 min pass
      And the antenna reads Speed80
      Then the ATP requests nothing
      When the driver resets the system
      Then the reset is refused
      And the ATP requests nothing

      Examples:
        | brake |
        | on    |
        | off   |

  @req:ATP-note-4
  Rule: The emergency brake is latched until a reset

    Scenario: After an emergency brake for overspeed, no second warning follows
      Given the ATP is in charge under Speed80
      When ERTMS reports a speed of 85 km/h
      And 3 s pass
      Then the ATP requests "bell, ebrake"
      When ERTMS reports a speed of 120 km/h
      And the antenna reads Speed80
      And 10 min pass
      Then the ATP requests nothing
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests nothing

    Scenario: After an emergency brake during tolerance, the end of Δt brings no bell
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      And ERTMS reports the brake off
      And ERTMS reports a speed of 95 km/h
      And 3 s pass
      Then the ATP requests "bell, bell, bell, bell, ebrake"
      When 10 min pass
      And the antenna reads Speed80
      Then the ATP requests nothing
      When the driver resets the system
      Then the reset is refused
      And the ATP requests nothing

    Scenario: Stopping the train and releasing the brake do not clear the latch
      Given the ATP is in charge under Speed80
      When ERTMS reports a speed of 70 km/h
      And a beacon signals stop
      Then the ATP requests "ebrake"
      When ERTMS reports the brake on
      And ERTMS reports a speed of 0 km/h
      And 1 h passes
      And ERTMS reports the brake off
      And ERTMS reports a speed of 85 km/h
      And 10 s pass
      Then the ATP requests nothing

    Scenario: Braking from far above the limit to a stand clears neither the latch nor the charge
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 120 km/h
      And a beacon signals stop
      Then the ATP requests "ebrake"
      When ERTMS reports a speed of 110 km/h
      And ERTMS reports a speed of 90 km/h
      And ERTMS reports a speed of 85 km/h
      And ERTMS reports a speed of 80 km/h
      And ERTMS reports a speed of 70 km/h
      And ERTMS reports the brake on
      And the antenna reads Speed130
      And the antenna reads Speed60
      And ERTMS reports a speed of 0 km/h
      And a beacon signals stop
      Then the ATP requests "ebrake"
      When ERTMS reports the brake off
      And ERTMS reports a speed of 85 km/h
      And 10 s pass
      Then the ATP requests nothing

    @req:ATP-def-1
    Scenario Outline: With the brake on, the latch outlasts all that happens after <charge is lost>
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 70 km/h
      And a beacon signals stop
      Then the ATP requests "ebrake"
      When <charge is lost>
      And ERTMS reports the brake on
      And ERTMS reports an ERTMS signal
      And a beacon signals stop
      And ERTMS reports a speed of 30 km/h
      And ERTMS reports a speed of 0 km/h
      And ERTMS reports the brake off
      And ERTMS reports the brake on
      Then the ATP requests nothing
      When the antenna reads Speed80
      Then the ATP requests "ertms-standby"
      When ERTMS reports a speed of 85 km/h
      Then the ATP requests nothing
      When a beacon signals stop
      Then the ATP requests "ebrake"

      Examples:
        | charge is lost                |
        | the antenna reads BD          |
        | ERTMS reports an ERTMS signal |

    @req:ATP-def-1
    Scenario Outline: The latch outlasts a change of charge after <charge is lost>
      Given the ATP is in charge under Speed80
      When ERTMS reports a speed of 85 km/h
      And 3 s pass
      Then the ATP requests "bell, ebrake"
      When <charge is lost>
      And a beacon signals stop
      Then the ATP requests nothing
      When the antenna reads Speed80
      Then the ATP requests "ertms-standby"
      When 10 s pass
      Then the ATP requests nothing
      When a beacon signals stop
      Then the ATP requests "ebrake"

      Examples:
        | charge is lost                |
        | the antenna reads BD          |
        | ERTMS reports an ERTMS signal |

    Scenario Outline: At standstill too, the latch outlasts a change of charge after <charge is lost>
      Given the ATP is in charge under Speed80
      When a beacon signals stop
      Then the ATP requests "ebrake"
      When <charge is lost>
      And the antenna reads Speed60
      Then the ATP requests "ertms-standby"
      When ERTMS reports a speed of 85 km/h
      And 10 s pass
      Then the ATP requests nothing

      Examples:
        | charge is lost                |
        | the antenna reads BD          |
        | ERTMS reports an ERTMS signal |
