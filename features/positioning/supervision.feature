Feature: The on-board supervises by the localisation unit's estimate
  The service brake has failed, so the emergency brake decides. At 72 km/h the on-board commands it in the first cycle
  in which the max safe front is past 1760 m, 240 m before the danger point. The train then runs 229.8 m more.

  Background:
    Given the on-board's train is "reference"
    And the national values "exact-speed"
    And the on-board is in FS in level 2 at 1000 m, authorised to 2000 m at 100 km/h
    And the line has these balises
      | balise | kind    | position |
      | V1     | virtual | 1500 m   |
    And GNSS fixes are exact, with a protection level of 10 m

  Rule: At 72 km/h

    Background:
      Given the train runs at 72 km/h
      And the service brake fails unnoticed

    # x + 17 + 0.05 (x − 1000) = 1760 at x = 1707.6.
    @req:POS-USE-1 @req:POS-DANGER-1 @req:POS-MOTION-1
    Scenario: With no fix the interval is wide, and the train stops early
      Given the train finds its position by balises and GNSS
      When the GNSS receiver of the train fails
      Then the train stops between 1937 m and 1940 m within 2 min

    # x + 27 + 0.05 (x − 1500) = 1760 at x = 1721.9.
    @req:POS-USE-1 @req:POS-DANGER-1
    Scenario Outline: The virtual balise narrows the interval, and a bias of <bias> shifts the stop
      Given the train finds its position by balises and GNSS
      When the GNSS fixes of the train are biased by <bias>
      Then the train stops between <from> and <to> within 2 min

      Examples:
        | bias  | from   | to     |
        | 0 m   | 1951 m | 1954 m |
        | -26 m | 1977 m | 1980 m |
        | +26 m | 1925 m | 1928 m |

    @req:POS-DANGER-2
    Scenario: A bias of 46 m breaks the bound, and the train still stops short of the danger point
      Given the train finds its position by balises and GNSS
      And the breach "the true position is outside the reported interval" is expected
      When the GNSS fixes of the train are biased by -46 m
      Then the train stops between 1997 m and 2000 m within 2 min

    @req:POS-DANGER-2
    Scenario: A bias of 50 m carries the train past the danger point
      Given the train finds its position by balises and GNSS
      And the breach "the true position is outside the reported interval" is expected
      And the breach "a train passes the danger point" is expected
      When the GNSS fixes of the train are biased by -50 m
      Then the train stops between 2001 m and 2004 m within 2 min
      And the breach "a train passes the danger point" has occurred

    @req:POS-VIRTUAL-1
    Scenario Outline: A virtual balise that is <outcome> hands its telegram to the on-board
      Given GNSS fixes are exact, with a protection level of <level>
      And balise V1 carries temporary restriction T1 of 20 km/h from 1600 m to 1700 m
      And the train finds its position by balises and GNSS
      When 24.9 s pass
      Then the on-board commands no brake
      When 0.2 s pass
      Then the train has <outcome> balise V1
      And the on-board commands the emergency brake

      Examples:
        | level | outcome  |
        | 10 m  | accepted |
        | 90 m  | refused  |

    @req:POS-READ-1
    Scenario: A physical balise triggers where it really lies, and gives the position that the database has for it
      Given the line has these balises
        | balise | kind     | position |
        | P1     | physical | 1200 m   |
      And balise P1 really lies at 1212 m
      And the train finds its position by balises and GNSS
      When 15 s pass
      Then the train locates itself at 1288 m, give or take 21.4 m

    @req:POS-ROUTE-2
    Scenario: A physical balise that is not on the route leaves the position as it is
      Given balise X9 really lies at 1212 m
      And the train finds its position by balises and GNSS
      When 15 s pass
      Then the train has refused balise X9
      And the train locates itself at 1300 m, give or take 32 m

  Rule: From standstill

    # At 0.5 m/s² the train has run 100 m after 20 s, at 10 m/s.
    @req:POS-MOTION-1
    Scenario: The estimate follows a train that accelerates and then cruises
      Given the train runs at 0 km/h
      And the train finds its position by balises and GNSS
      When the driver ignores everything and gives full power
      And 20 s pass
      Then the train locates itself at 1100 m, give or take 22 m
      When the driver ignores everything and holds the speed
      And 10 s pass
      Then the train locates itself at 1200 m, give or take 27 m
      And the train passes 1300 m at between 35.9 km/h and 36.1 km/h within 1 min
