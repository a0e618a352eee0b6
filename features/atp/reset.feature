Feature: Reset
  The driver may reset the system at standstill, and at no other speed.

  @req:ATP-4
  Rule: At standstill, a reset is accepted

    Scenario: A reset is accepted before any report, and again after that
      Given the ATP is switched on
      When the driver resets the system
      Then the reset is accepted
      When the driver resets the system
      Then the reset is accepted
      And the ATP requests nothing

    Scenario Outline: A reset is accepted once the train has stopped, with the brake <brake>
      Given the ATP is in charge under Speed80
      When ERTMS reports a speed of 70 km/h
      And a beacon signals stop
      Then the ATP requests "ebrake"
      When ERTMS reports the brake <brake>
      And the driver resets the system
      Then the reset is refused
      When ERTMS reports a speed of 0 km/h
      And the driver resets the system
      Then the reset is accepted
      And the ATP requests nothing

      Examples:
        | brake |
        | on    |
        | off   |

  @req:ATP-4a
  Rule: An accepted reset clears the latch and the timers, and ends the ATP's charge

    Scenario: After a reset, the ATP waits for a signal
      Given the ATP is in charge under Speed80
      When the driver resets the system
      Then the reset is accepted
      When ERTMS reports a speed of 85 km/h
      And a beacon signals stop
      Then the ATP requests nothing
      When the antenna reads Speed80
      Then the ATP requests "ertms-standby, bell"
      When 2.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "ebrake"

    Scenario: A train that has braked to a stand is supervised again after a reset
      Given the ATP is in charge under Speed80
      When ERTMS reports a speed of 70 km/h
      And ERTMS reports the brake on
      And ERTMS reports a speed of 0 km/h
      And the driver resets the system
      Then the reset is accepted
      When the antenna reads Speed80
      Then the ATP requests "ertms-standby"
      When ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell, bell, bell"

    @req:ATP-note-4
    Scenario: A reset clears the latch each time
      Given the ATP is in charge under Speed80
      When ERTMS reports a speed of 85 km/h
      And 3 s pass
      Then the ATP requests "bell, ebrake"
      When ERTMS reports a speed of 0 km/h
      And the driver resets the system
      Then the reset is accepted
      When the antenna reads Speed80
      And ERTMS reports a speed of 85 km/h
      And 3 s pass
      Then the ATP requests "ertms-standby, bell, ebrake"
      When ERTMS reports a speed of 0 km/h
      And the driver resets the system
      Then the reset is accepted
      When the antenna reads Speed80
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "ertms-standby, bell"
      When 2.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "ebrake"

    @req:ATP-note-4
    Scenario Outline: A reset clears the latch after <charge is lost>
      Given the ATP is in charge under Speed80
      When a beacon signals stop
      Then the ATP requests "ebrake"
      When <charge is lost>
      And the driver resets the system
      Then the reset is accepted
      When ERTMS reports a speed of 85 km/h
      Then the ATP requests nothing
      When the antenna reads Speed80
      Then the ATP requests "ertms-standby, bell"

      Examples:
        | charge is lost                |
        | the antenna reads BD          |
        | ERTMS reports an ERTMS signal |

    Scenario Outline: A reset with the brake <brake> drops a running warning
      Given the ATP is in charge under Speed80
      When ERTMS reports a speed of 95 km/h
      Then the ATP requests "bell"
      When ERTMS reports the brake <brake>
      And 1 s passes
      And ERTMS reports a speed of 0 km/h
      And the driver resets the system
      Then the reset is accepted
      When ERTMS reports the brake off
      And ERTMS reports a speed of 85 km/h
      And the antenna reads Speed80
      Then the ATP requests "ertms-standby, bell"
      When 2.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "ebrake"

      Examples:
        | brake |
        | on    |
        | off   |

    @req:ATP-note-1
    Scenario: A reset during a warning leaves the brake known to be off
      Given the ATP is in charge under Speed80
      When ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell"
      When ERTMS reports a speed of 0 km/h
      And the driver resets the system
      Then the reset is accepted
      When the antenna reads Speed80
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests "ertms-standby, bell"

    Scenario: A reset leaves nothing of a warning and a tolerance that a beacon stop cut short
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      And ERTMS reports the brake off
      And ERTMS reports a speed of 95 km/h
      And 1 s passes
      And a beacon signals stop
      Then the ATP requests "bell, bell, bell, bell, ebrake"
      When ERTMS reports a speed of 0 km/h
      And the driver resets the system
      Then the reset is accepted
      When ERTMS reports a speed of 85 km/h
      And the antenna reads Speed80
      Then the ATP requests "ertms-standby, bell"
      When 2.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "ebrake"

    Scenario: After a reset, a new tolerance gets its full 3 min
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      And 1 min passes
      And a beacon signals stop
      Then the ATP requests "bell, bell, bell, ebrake"
      When ERTMS reports a speed of 0 km/h
      And the driver resets the system
      Then the reset is accepted
      When ERTMS reports a speed of 85 km/h
      And the antenna reads Speed80
      Then the ATP requests "ertms-standby, bell, bell, bell"
      When 179.999 s pass
      Then the ATP requests nothing
      When 1 ms passes
      Then the ATP requests "bell, bell, bell"

    @req:ATP-note-1
    Scenario Outline: The brake status is kept through a reset while <situation>
      Given the ATP is switched on
      When <first>
      And <second>
      And <third>
      Then <so far>
      When ERTMS reports the brake on
      And the driver resets the system
      Then the reset is accepted
      When the driver resets the system
      Then the reset is accepted
      When the antenna reads Speed80
      Then the ATP requests "ertms-standby"
      When ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell, bell, bell"

      Examples:
        | situation                 | first                     | second                           | third                           | so far                                   |
        | not in charge             | the antenna reads Speed80 | ERTMS reports a speed of 0 km/h  | the antenna reads BD            | the ATP requests "ertms-standby"         |
        | supervising               | the antenna reads Speed80 | ERTMS reports a speed of 70 km/h | ERTMS reports a speed of 0 km/h | the ATP requests "ertms-standby"         |
        | warning                   | the antenna reads Speed80 | ERTMS reports a speed of 85 km/h | ERTMS reports a speed of 0 km/h | the ATP requests "ertms-standby, bell"   |
        | latched                   | the antenna reads Speed80 | a beacon signals stop            | ERTMS reports a speed of 0 km/h | the ATP requests "ertms-standby, ebrake" |
        | latched and not in charge | the antenna reads Speed80 | a beacon signals stop            | the antenna reads BD            | the ATP requests "ertms-standby, ebrake" |

  @req:ATP-5
  Rule: While the train moves, a reset is refused

    Scenario Outline: A reset is refused at <speed> km/h with the brake <brake>
      Given the ATP is in charge under Speed80
      When a beacon signals stop
      Then the ATP requests "ebrake"
      When ERTMS reports the brake <brake>
      And ERTMS reports a speed of <speed> km/h
      And the driver resets the system
      Then the reset is refused
      When the driver resets the system
      Then the reset is refused
      And the ATP requests nothing

      Examples:
        | speed | brake |
        | 0.001 | on    |
        | 0.001 | off   |
        | 80    | on    |

    Scenario: A reset is refused at a crawl while the ATP is not in charge
      Given the ATP is switched on
      When ERTMS reports a speed of 0.001 km/h
      And the driver resets the system
      Then the reset is refused
      And the ATP requests nothing

    Scenario: A reset is refused at a crawl while the ATP supervises
      Given the ATP is in charge under Speed80
      When ERTMS reports a speed of 0.001 km/h
      And the driver resets the system
      Then the reset is refused
      And the ATP requests nothing

    Scenario: A refused reset is not carried out later, when the train stops
      Given the ATP is in charge under Speed80
      When ERTMS reports a speed of 70 km/h
      And a beacon signals stop
      Then the ATP requests "ebrake"
      When the driver resets the system
      Then the reset is refused
      When ERTMS reports a speed of 0 km/h
      And 1 min passes
      And the antenna reads Speed80
      And ERTMS reports a speed of 85 km/h
      Then the ATP requests nothing
