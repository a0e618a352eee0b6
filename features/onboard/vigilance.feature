Feature: Vigilance

  Background:
    Given the on-board's train is "reference"
    And the national values "exact-speed"
    And the national value V_NVVIGIL is 10 km/h
    And the national value T_NVVIGIL is 30 s
    And the national value D_NVVIGIL is 1000 m

  @req:ONB-VIG-1
  Scenario: The driver is asked when the time is up, counted from the last reaction
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the odometer reports 36 km/h at 1100 m
    When 29999 ms pass
    Then the on-board asks the driver to acknowledge nothing
    When 1 ms passes
    Then the on-board asks the driver to acknowledge "vigilance"
    When 2 s pass
    And the driver acknowledges "vigilance"
    And 29999 ms pass
    Then the on-board asks the driver to acknowledge nothing
    When 1 ms passes
    Then the on-board asks the driver to acknowledge "vigilance"

  @req:ONB-VIG-1
  Scenario: The driver is asked when the distance is run, counted from the last reaction
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    When the odometer reports 36 km/h at 1999 m
    Then the on-board asks the driver to acknowledge nothing
    When the odometer reports 36 km/h at 2000 m
    Then the on-board asks the driver to acknowledge "vigilance"
    When the odometer reports 36 km/h at 2020 m
    And the driver acknowledges "vigilance"
    And the odometer reports 36 km/h at 3019 m
    Then the on-board asks the driver to acknowledge nothing
    When the odometer reports 36 km/h at 3020 m
    Then the on-board asks the driver to acknowledge "vigilance"

  @req:ONB-VIG-1
  Scenario: Only above the national speed
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the odometer reports 10 km/h at 1100 m
    When 1 min passes
    Then the on-board asks the driver to acknowledge nothing
    When the odometer reports 10.1 km/h at 1300 m
    Then the on-board asks the driver to acknowledge "vigilance"

  @req:ONB-VIG-1
  Scenario: Any action at the desk is a reaction, asked for or not
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the odometer reports 36 km/h at 1100 m
    And 20 s pass
    When the driver acknowledges "warning"
    And 29 s pass
    Then the on-board asks the driver to acknowledge nothing
    When 2 s pass
    And the driver acknowledges "warning"
    Then the on-board asks the driver to acknowledge nothing
    When 10 s pass
    Then the on-board commands no brake

  @req:ONB-VIG-1
  Scenario: An isolated on-board does not ask
    Given the on-board starts in level 2 and mode IS at 1000 m
    And the odometer reports 36 km/h at 1100 m
    When 32 s pass
    Then the on-board asks the driver to acknowledge nothing

  @req:ONB-VIG-2
  Scenario: In FS the on-board reacts for the driver, if the nation allows it
    Given the national value Q_NVVIGILSIM is 1
    And the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the odometer reports 30 km/h at 2500 m
    When 70 s pass
    Then the on-board asks the driver to acknowledge nothing
    And the on-board commands no brake
    When the radio carries this authority
      | end    | mode |
      | 5000 m | OS   |
    And 19 s pass
    Then the on-board asks the driver to acknowledge nothing
    When 1 s passes
    Then the on-board asks the driver to acknowledge "vigilance"

  @req:ONB-VIG-3
  Scenario: An answer within 5 s is in time
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the odometer reports 36 km/h at 2000 m
    When 4999 ms pass
    And the driver acknowledges "vigilance"
    And 10 s pass
    Then the on-board's strongest command so far is no brake
    And the on-board is in mode FS

  @req:ONB-VIG-3
  Scenario: After 5 s come the emergency brake and PT, even if the train has slowed down
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the odometer reports 36 km/h at 2000 m
    And 3 s pass
    And the odometer reports 36 km/h at 2030 m
    And the odometer reports 5 km/h at 2040 m
    When 2 s pass
    Then the on-board commands the emergency brake
    And the on-board tells the driver "trip"
    And the on-board is in mode PT
    And the on-board asks the driver to acknowledge nothing
    When the driver acknowledges "vigilance"
    Then the on-board commands the emergency brake
