@req:LINE-movement
Feature: A train moves inside its authority
  A train accelerates at 0.5 m/s², so it reaches 72 km/h after 40 s and 400 m.

  Background:
    Given the layout "three-ttd-line"

  Scenario: A train runs to the end of the line and stops short of it
    Given train A of 200 m is placed at 1550 m
    And the railway runs with authorities from VSS states
    When train A starts its mission with integrity monitoring
    Then train A holds full supervision to the end of VSS33
    When the driver of train A drives at up to 72 km/h
    And 40 s pass
    Then train A is really at 1950 m
    And train A really stands 980 m into VSS33 within 6 min

  Scenario: The rear leaves a TTD one train length after the front
    Given train A of 200 m is placed at 1990 m
    When train A runs at 36 km/h
    And 1 s passes
    Then the detection of TTD20 shows free
    When 0.1 s passes
    Then the detection of TTD20 shows occupied
    When 19.8 s pass
    Then the detection of TTD10 shows occupied
    When 0.1 s passes
    Then the detection of TTD10 shows free

  Scenario: A train with no authority stays where it is
    Given train A of 200 m is placed at 1550 m
    And train B of 100 m is placed at 1900 m
    And the railway runs with authorities from VSS states
    When train A starts its mission with integrity monitoring
    And the driver of train A drives at up to 72 km/h
    And 1 min passes
    Then train A holds no authority
    And train A is really at 1550 m

  Scenario: A train changes ends and runs down the line
    Given train A of 200 m is placed 650 m into VSS31
    And the railway runs with authorities from VSS states
    And train A starts its mission with integrity monitoring
    And train A holds full supervision to the end of VSS31
    When train A changes ends
    Then train A is really 550 m into VSS31 facing down
    And train A holds no authority
    And train A holds full supervision to the end of VSS11 within 5 s
    When the driver of train A drives at up to 144 km/h
    Then train A really stands 980 m into VSS11 facing down within 4 min
    And the detection of TTD20 shows free

  Scenario: With its service brake failed, a train still stops before the end of its authority
    Given train A of 200 m is placed at 1550 m
    And the detection of TTD30 sticks at occupied
    And the railway runs with authorities from VSS states
    And train A starts its mission with integrity monitoring
    And the driver of train A drives at up to 72 km/h
    And 40 s pass
    When the service brake of train A fails
    And the driver of train A drives at up to 36 km/h
    And 100 s pass
    Then train A is really at 3950 m
    And train A holds full supervision to the end of TTD20
    When 3 min pass
    And the detection of TTD30 is repaired
    Then the detection of TTD30 shows free
    And the detection of TTD20 shows occupied
