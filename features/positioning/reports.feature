Feature: Position reports carry the localisation unit's estimate
  Train A reaches 72 km/h at 4950 m after 40 s, and reports every 5 s. Its rear is at 6050 m after 105 s, and at 6150 m
  after 110 s. VSS31 ends at 6000 m, and train B waits for it.

  Background:
    Given the layout "virtual-balise-line"
    And GNSS fixes are exact, with a protection level of 10 m
    And train A of 200 m is placed 550 m into VSS23
    And train B of 200 m is placed 550 m into VSS12
    And train A finds its position by balises and GNSS
    And the railway runs with authorities from VSS states
    And train A starts its mission with integrity monitoring
    And train B starts its mission with integrity monitoring
    And train B finds its position by balises and GNSS
    And the driver of train A drives at up to 72 km/h
    And the driver of train B drives at up to 72 km/h

  @req:POS-USE-2 @req:POS-VIRTUAL-2
  Scenario: After the virtual balise the doubt is 39.5 m, so the report after 105 s frees the block
    When 104.9 s pass
    Then train B holds full supervision to the end of VSS23
    When 0.1 s passes
    Then train A has accepted balises P5, V6
    And train B holds full supervision to the end of VSS31
    And the detection of TTD30 shows occupied

  @req:POS-USE-2 @req:POS-VIRTUAL-2
  Scenario: With no fix the doubt is 79.5 m, so the block waits for the next report
    When the GNSS receiver of train A fails
    And 109.9 s pass
    Then train B holds full supervision to the end of VSS23
    When 0.1 s passes
    Then train B holds full supervision to the end of VSS31

  # The estimate is 20 m short: 6030 m less a doubt of 38.5 m is still in VSS31.
  @req:POS-USE-2
  Scenario: The report carries the estimate, and not the truth
    When the GNSS fixes of train A are biased by -20 m
    And 109.9 s pass
    Then train B holds full supervision to the end of VSS23
    When 0.1 s passes
    Then train B holds full supervision to the end of VSS31
