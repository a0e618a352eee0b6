Feature: The release speed
  No outside figures cover these cases, so each is worked out by hand.

  Background:
    Given the on-board's train is "reference"
    And the national values "exact-speed"

  @req:ONB-REL-1
  Scenario: Near the end a flat limit replaces the curves
    # At 18 km/h the service brake limit lies 12.5 m + 3 s × 5 m/s before the end.
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries this authority
      | end    | danger point | release speed |
      | 5000 m | 5100 m       | 18 km/h       |
    When the odometer reports 18 km/h at 4972.4 m
    Then the display shows target monitoring
    And the display shows the status normal
    When the odometer reports 18 km/h at 4972.6 m
    Then the display shows release speed monitoring
    And the display shows the status indication
    When the odometer reports 18 km/h at 4999 m
    Then the on-board commands no brake
    And the display shows a permitted speed of 0 km/h
    And the display shows an intervention speed of 18 km/h
    When the odometer reports 18.1 km/h at 4999.5 m
    Then the on-board commands the emergency brake
    And the on-board tells the driver "emergency brake"

  @req:ONB-REL-1
  Scenario: It begins earlier where the danger point is close
    # The limit for the danger point lies 12.5 m + 5 s × 5 m/s before it.
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries this authority
      | end    | release speed |
      | 5000 m | 18 km/h       |
    When the odometer reports 18 km/h at 4962.4 m
    Then the display shows target monitoring
    When the odometer reports 18 km/h at 4962.6 m
    Then the display shows release speed monitoring

  @req:ONB-REL-1 @req:ONB-LIM-3
  Scenario: That limit is met by the max safe front
    # 4773.81 m + 5 % of 3773.81 m = 4962.5 m.
    Given the on-board's train is "reference-inexact"
    And the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries this authority
      | end    | release speed |
      | 5000 m | 18 km/h       |
    When the odometer reports 18 km/h at 4773.7 m
    Then the display shows target monitoring
    When the odometer reports 18 km/h at 4773.9 m
    Then the display shows release speed monitoring

  @req:ONB-REL-1
  Scenario: Before it begins, the curves hold for any speed above it
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries this authority
      | end    | danger point | release speed |
      | 5000 m | 5100 m       | 18 km/h       |
    When the odometer reports 19 km/h at 4965 m
    Then the display shows the status warning

  @req:ONB-REL-2
  Scenario Outline: Release speed "<source>" for "<train>" under "<values>" in level <level>, with the danger point at <danger point>
    # The train may trip 2 × 12 m + 10 m + 10 % of 4000 m beyond the end. From there v² / 2 + 2 s × v must fit.
    Given the on-board's train is "<train>"
    And the national values "<values>"
    And the on-board is in FS in level <level> at 1000 m, authorised to 5000 m at 144 km/h
    When <carrier> carries this authority
      | end    | danger point   | release speed |
      | 5000 m | <danger point> | <source>      |
    Then the display shows a release speed of <speed> km/h

    Examples:
      | source     | train             | values      | level | danger point | speed | carrier   |
      | 25 km/h    | reference         | exact-speed | 2     | 5600 m       | 25    | the radio |
      | national   | reference         | exact-speed | 2     | 5600 m       | 40    | the radio |
      | national   | reference         | cautious    | 2     | 5600 m       | 15    | the radio |
      | calculated | reference         | exact-speed | 2     | 5600 m       | 58    | the radio |
      | calculated | reference         | cautious    | 2     | 5600 m       | 56    | the radio |
      | calculated | reference         | exact-speed | 2     | 5434 m       | 0     | the radio |
      | calculated | reference-inexact | exact-speed | 2     | 5600 m       | 58    | the radio |
      | calculated | reference-inexact | exact-speed | 1     | 5600 m       | 56    | the loop  |

  @req:ONB-REL-2
  Scenario: It is calculated again at a balise, where a wide confidence interval can replace the usual allowance
    # ± 100 m is more than 2 × 12 m + 10 m + 10 % of 1000 m, and leaves 166 m.
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries this linking
      | balise | at     | tolerance | reaction |
      | B1     | 4000 m | 100 m     | message  |
    And the radio carries this authority
      | end    | danger point | release speed |
      | 5000 m | 5366 m       | calculated    |
    And the display shows a release speed of 0 km/h
    When the odometer reports 36 km/h at 4000 m
    And the on-board reads balise B1
    Then the display shows a release speed of 58 km/h

  @req:ONB-REL-3
  Scenario Outline: A restriction of 15 km/h up to <to> m
    # Under 40 km/h the zone begins 95 m before the end. The train is 200 m long.
    Given the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h
    And the radio carries temporary restriction T1 of 15 km/h from 4000 m to <to> m
    When the radio carries this authority
      | end    | danger point | release speed |
      | 5000 m | 5100 m       | national      |
    Then the display shows a release speed of <speed> km/h

    Examples:
      | to   | speed |
      | 4704 | 40    |
      | 4706 | 15    |
