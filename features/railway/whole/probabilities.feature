Feature: How likely two trains are to come too close
  Train A runs 1500 m to the end of the line with no balise, and train B closes up by moving block.

  Background:
    Given the layout "headway-line"
    And train A of 200 m is placed at 5980 m
    And train B of 200 m is placed at 4480 m
    And train A finds its position by balises and GNSS
    And the whole railway runs with moving block
    And train A starts its mission with integrity monitoring
    And train B starts its mission with integrity monitoring
    And the driver of train A drives at up to 160 km/h
    And the driver of train B drives at up to 160 km/h

  @req:RAIL-probabilities
  Scenario: An odometer within its bound and a lossy radio keep the trains apart
    Given the odometer of train A errs at random by up to 4 %
    And the radio link of train B loses 20 % of its messages
    When 170 s pass
    Then over 20 runs the probability of spacing under the braking distance is below 0.2 with 95 % confidence
    And over 20 runs the probability of a collision is below 0.2 with 95 % confidence

  # With the error e, the confirmed rear is 1500 e - (17 + 75 (1 + e)) m too far ahead, and train B stops 20 m short of it.
  # The trains collide if e is above 7.86 %, which has the probability (20 - 7.86) / 40 = 0.30.
  @req:RAIL-probabilities
  Scenario: An odometer that errs beyond its bound leads to collisions
    Given the odometer of train A errs at random by up to 20 %
    And the breach "the true position is outside the reported interval" is expected
    And the breach "the spacing is under the braking distance" is expected
    And the breach "two trains collide" is expected
    And the breach "an authority covers occupied or unlocked track" is expected
    When 170 s pass
    Then over 60 runs the probability of a collision is above 0.1 with 95 % confidence
    And over 60 runs the probability of a collision is below 0.55 with 95 % confidence
