Feature: What ERTMS reports
  ERTMS passes on the speed and the brake status. The ATP remembers both, in charge or not.

  @req:ATP-note-1
  Rule: The ATP works with the last speed and brake status that ERTMS reported

    Scenario: Before any report, the brake counts as off
      Given the ATP is in charge under Speed40
      When 1 min passes
      Then the ATP requests nothing
      When ERTMS reports a speed of 45 km/h
      Then the ATP requests "bell"

    Scenario: Reports count while the ATP is not in charge, and the last one wins
      Given the ATP is switched on
      When ERTMS reports a speed of 200 km/h
      And ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      And ERTMS reports the brake off
      Then the ATP requests nothing
      When the antenna reads Speed80
      Then the ATP requests "ertms-standby, bell"

    Scenario Outline: A braking train is still known as such after <charge is lost>
      Given the ATP is in charge under Speed130
      When ERTMS reports a speed of 85 km/h
      And ERTMS reports the brake on
      And <charge is lost>
      Then the ATP requests nothing
      When the antenna reads Speed80
      Then the ATP requests "ertms-standby, bell, bell, bell"

      Examples:
        | charge is lost                |
        | the antenna reads BD          |
        | ERTMS reports an ERTMS signal |

    Scenario Outline: A train that does not brake is still known as such after <charge is lost>
      Given the ATP is in charge under Speed130
      When ERTMS reports a speed of 85 km/h
      And <charge is lost>
      Then the ATP requests nothing
      When the antenna reads Speed80
      Then the ATP requests "ertms-standby, bell"

      Examples:
        | charge is lost                |
        | the antenna reads BD          |
        | ERTMS reports an ERTMS signal |

    Scenario Outline: A brake applied during a warning is still known after <charge is lost>
      Given the ATP is in charge under Speed80
      When ERTMS reports a speed of 95 km/h
      And ERTMS reports the brake on
      Then the ATP requests "bell"
      When <charge is lost>
      And the antenna reads Speed80
      Then the ATP requests "ertms-standby"
      When ERTMS reports a speed of 85 km/h
      Then the ATP requests "bell, bell, bell"

      Examples:
        | charge is lost                |
        | the antenna reads BD          |
        | ERTMS reports an ERTMS signal |

    Scenario Outline: A brake released during tolerance is still known after <charge is lost>
      Given the ATP is in charge under Speed80
      When ERTMS reports the brake on
      And ERTMS reports a speed of 85 km/h
      And ERTMS reports the brake off
      Then the ATP requests "bell, bell, bell"
      When <charge is lost>
      And the antenna reads Speed80
      Then the ATP requests "ertms-standby, bell"

      Examples:
        | charge is lost                |
        | the antenna reads BD          |
        | ERTMS reports an ERTMS signal |
