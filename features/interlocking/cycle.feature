@req:IXL-CYCLE-1
Feature: The whole cycle
  Real trains work the track circuits and wheel detectors. All run at 72 km/h, which is 20 m/s.

  Scenario: A train takes the branch
    It enters Z1 after 100 m, and its rear leaves Z1 after 250 m and ZB after 750 m. The clear delay is 2 s.

    Given the layout "junction"
    And the interlocking is running
    And train A of 100 m is placed 100 m before signal A
    When the signaller sets route A-C
    Then the interlocking drives "P1 reverse"
    And signal A shows proceed within 4 s
    When train A runs at 72 km/h
    And 5 s pass
    Then signal A shows proceed
    And signal A shows stop within 0.1 s
    When 9.3 s pass
    Then route A-C is formed
    And route A-C is idle within 0.1 s
    And the locked transits are "ZB up"
    When 25 s pass
    Then no transit is locked

  Scenario: Two trains cross at a passing loop, on commands that were all given beforehand
    Given the layout "passing-loop"
    And the interlocking is running
    And train A of 100 m is placed 100 m before signal A
    And train B of 100 m is placed 100 m before signal D
    And route A-B2 has been set
    And route D-E1 has been set
    And the signaller sets route B2-C
    And the signaller sets route E1-F
    When train A runs at 72 km/h
    And train B runs at 72 km/h
    Then signal B2 shows stop
    And signal E1 shows stop
    When 20 s pass
    Then signal B2 shows proceed
    And signal E1 shows proceed
    When 20 s pass
    Then the locked transits are "ZE up, ZW down"
    When 25 s pass
    Then no transit is locked

  Scenario: In a station, a stored route forms behind a train as soon as the points that it needs are free
    The rear leaves Z1 after 12.5 s, Z2 after 15 s, Z3 after 17.5 s and Z6 after 20 s.

    Given the layout "station"
    And the interlocking is running
    And train A of 100 m is placed 100 m before signal HW
    And route HW-E4 has been set
    And the signaller sets route W1-AW
    When train A runs at 72 km/h
    And 19.4 s pass
    Then route W1-AW is held by "transit of Z3 taken, zone Z3 occupied, point P3 out of position"
    And route W1-AW is formed within 0.1 s
    And the locked transits are "Z6 up, T4 up, Z5 down, Z4 down, Z3 down, Z2 down, ZAW down"
    And signal W1 shows proceed within 4 s

  Scenario: A train turns in a reversing loop, over a point that moves behind it
    Given the layout "crossing-loop"
    And the interlocking is running
    And train A of 100 m is placed 100 m before signal B
    And route B-C has been set
    And the signaller sets route C-D
    When train A runs at 72 km/h
    Then route C-D is formed within 15 s
    And signal C shows proceed within 4 s
    And route C-D is idle within 30 s
    And the locked transits are "ZB down"
