Feature: The ATP and ERTMS on one real train
  The reference train gathers speed at 0.5 m/s², so it passes 40 km/h after 22.2 s.

  Rule: Under the ATP

    Background:
      Given the layout "headway-line"
      And the ATP code is Speed40 from 0 m to 3000 m
      And an ATP beacon at 700 m signals stop
      And train A of the type "reference" is placed at 300 m
      And the whole railway runs with VSS
      And train A wakes in level 0
      And the on-board of train A is in level 0 and mode UN within 10 s

    @req:RAIL-atp-requests
    Scenario: The bell rings above the code's speed, and the brake follows after 3 s
      When the driver of train A ignores everything and gives full power
      And 22 s pass
      Then the bell of train A has rung 0 times
      When 0.5 s pass
      Then the bell of train A has rung 1 time
      When 2.5 s pass
      Then the emergency brake of train A is off
      And the emergency brake of train A is on within 0.5 s

    @req:RAIL-atp-requests
    Scenario: A driver who brakes at the bell is not braked
      When the driver of train A ignores everything and gives full power
      And 23 s pass
      And the driver of train A drives at up to 0 km/h
      And 4 s pass
      Then the bell of train A has rung 4 times
      And the emergency brake of train A is off

    # At 38 km/h, which is 2 km/h below the code, the brake takes 10.56 × 1.5 + 10.56² / 2 = 72 m.
    @req:RAIL-atp-requests @req:RAIL-atp-reset
    Scenario: The brake holds through a refused reset and at a standstill, until a reset is accepted
      When the driver of train A drives at up to 100 km/h
      Then train A really passes 700 m within 1 min
      And the emergency brake of train A is on
      When the driver of train A resets the ATP
      Then the emergency brake of train A is on
      And train A really stands less than 10 m before 777 m within 15 s
      When the driver of train A ignores everything and gives full power
      And 10 s pass
      Then train A really stands less than 10 m before 777 m
      When the driver of train A resets the ATP
      Then the emergency brake of train A is off
      And train A really passes 800 m within 15 s

  Rule: At the borders

    @req:RAIL-handover @req:RAIL-atp-reset
    Scenario: ERTMS takes charge, and the ATP's brake still holds
      Given the layout "headway-line"
      And the ATP code is Speed40 from 0 m to 600 m
      And an ATP beacon at 580 m signals stop
      And the line is level 1 from 600 m to 7500 m
      And train A of the type "reference" is placed at 300 m
      And the whole railway runs with VSS
      And train A wakes in level 0
      When the driver of train A drives at up to 100 km/h
      Then ERTMS is in charge of train A within 1 min
      And train A really stands less than 20 m before 660 m within 15 s
      And the emergency brake of train A is on
      When the driver of train A resets the ATP
      Then train A really passes 700 m within 30 s

    @req:RAIL-handover
    Scenario: With ERTMS in charge, a beacon of the ATP does nothing
      Given the layout "headway-line"
      And an ATP beacon at 1200 m signals stop
      And train A of the type "reference" is placed at 1100 m
      And the whole railway runs with VSS
      And train A wakes in level 3
      When the driver of train A drives at up to 60 km/h
      Then train A really passes 1250 m within 1 min
      And ERTMS is in charge of train A
      And the emergency brake of train A is off

    @req:RAIL-handover
    Scenario Outline: From level <level> the train goes to the ATP and back
      Given the layout "headway-line"
      And the line is level <level> from 0 m to 1000 m
      And the ATP code is Speed60 from 1000 m to 1600 m
      And the line is level <level> from 1600 m to 7500 m
      And train A of the type "reference" is placed at 300 m
      And the whole railway runs with TTD blocks
      And train A wakes in level <level>
      When the driver of train A drives at up to 55 km/h
      Then the on-board of train A is in level <level> and mode FS within 15 s
      And ERTMS is in charge of train A
      And train A really passes 1050 m within 2 min
      And the on-board of train A is in level 0 and mode UN
      And ERTMS stands by on train A
      And train A really passes 1650 m within 1 min
      And the on-board of train A is in level <level> and mode FS
      And ERTMS is in charge of train A

      Examples:
        | level |
        | 1     |
        | 2     |
