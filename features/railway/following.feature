Feature: One train follows another
  Train A reaches 72 km/h at 4950 m after 40 s. Its rear leaves TTD20 after 52.5 s and VSS31 after 102.5 s, which it
  reports after 55 s and 105 s.

  Background:
    Given the layout "three-ttd-line"
    And train A of 200 m is placed 550 m into VSS23
    And train B of 200 m is placed 550 m into VSS12

  @req:LINE-follow-ttd
  Scenario: By TTD, the follower stays a whole TTD behind
    Given the railway runs with authorities from TTD states
    And train A starts its mission with integrity monitoring
    And train B starts its mission with integrity monitoring
    And train B holds full supervision to the end of TTD10
    When the driver of train A drives at up to 72 km/h
    And the driver of train B drives at up to 72 km/h
    Then train A really stands 980 m into VSS33 within 4 min
    And train B really stands 980 m into VSS23 within 2 min
    And VSS31 is free
    And train B holds full supervision to the end of TTD20

  @req:LINE-no-integrity
  Scenario: Behind a train without integrity monitoring, the follower must sweep on sight
    Given the railway runs with authorities from VSS states
    And train A starts its mission without integrity monitoring
    And train B starts its mission with integrity monitoring
    When the driver of train A drives at up to 72 km/h
    And the driver of train B drives at up to 72 km/h
    Then train B really stands 980 m into VSS23 within 5 min
    And the sections are
      | VSS22 | VSS23    | VSS31   | VSS32   | VSS33     |
      | free  | occupied | unknown | unknown | ambiguous |
    When the driver of train B asks to go on sight
    Then train B holds on sight to the end of VSS31
    And train B really stands 980 m into VSS31 within 3 min
    When the driver of train B asks to go on sight
    Then train B really stands 980 m into VSS32 within 3 min
    And the sections are
      | VSS31 | VSS32    | VSS33     |
      | free  | occupied | ambiguous |

  Rule: By VSS, behind a train that has confirmed its integrity in VSS31

    Background:
      Given the railway runs with authorities from VSS states
      And train A starts its mission with integrity monitoring
      And train B starts its mission with integrity monitoring
      And the driver of train A drives at up to 72 km/h
      And the driver of train B drives at up to 72 km/h
      And 70 s pass
      And VSS31 is occupied

    @req:LINE-follow-vss
    Scenario: The follower enters the same TTD and stops one VSS behind
      When 34.9 s pass
      Then train B holds full supervision to the end of VSS23
      When 0.1 s passes
      Then train B holds full supervision to the end of VSS31
      And train B really stands 980 m into VSS32 within 6 min
      And train A is really 980 m into VSS33
      And the sections are
        | VSS23 | VSS31 | VSS32    | VSS33    |
        | free  | free  | occupied | occupied |

    @req:LINE-no-integrity
    Scenario: A monitor that fails frees nothing more
      When the integrity monitor of train A fails
      And 55 s pass
      Then the sections are
        | VSS31    | VSS32    | VSS33 |
        | occupied | occupied | free  |
      When 10 s pass
      Then the sections are
        | VSS31   | VSS32     | VSS33 |
        | unknown | ambiguous | free  |
      And train B holds full supervision to the end of VSS23

    # The portion's front starts at 5450 m. From 20 m/s its brake, of 1.2 m/s² after 0.5 s and a rise of 1 s, takes
    # 29.8 m + 19.4² / 2.4 m = 186.6 m.
    @req:LINE-split
    Scenario: A portion that breaks away holds the follower back
      When the rear 100 m of train A breaks away as train C
      Then train C really stands at 5636.6 m within 20 s
      And train B really stands 980 m into VSS23 within 4 min
      And the sections are
        | VSS31   | VSS32   | VSS33     |
        | unknown | unknown | ambiguous |
      When the driver of train B asks to go on sight
      Then train B really stands at 5516.6 m within 2 min
      And train B holds on sight to the end of VSS31

    @req:LINE-split
    Scenario: Confirming the new length does not free the portion's VSS
      When the rear 100 m of train A breaks away as train C
      And the driver of train A enters its new length
      Then train A really stands 980 m into VSS33 within 3 min
      And VSS31 is unknown
      And train B holds full supervision to the end of VSS23
