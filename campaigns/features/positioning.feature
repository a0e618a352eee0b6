Feature: Positioning, in campaigns of full size
  Each limit lies around a probability that is worked out by hand. Φ is the standard normal distribution.

  Rule: Train A runs at 50 m/s

    Background:
      Given the layout "three-ttd-line"
      And train A of 200 m is placed at 500 m
      And train A runs at 180 km/h
      And the line has these balises
        | balise | kind    | position |
        | V1     | virtual | 1500 m   |

    # The bound at V1 is 55 m, so the probability is 1 − Φ((55 − mean) / deviation).
    @req:CAMPAIGN-refusal
    Scenario Outline: In the published model, "<environment>" refuses the first virtual balise with probability <p>
      Given the positioning accuracies "published-model"
      And the GNSS environment is "<environment>"
      And train A finds its position by balises and GNSS
      When 20.1 s pass
      Then over <runs> runs the probability that "train A has refused balise V1" is <claim> with 95 % confidence

      Examples:
        | environment | p      | runs   | claim                     |
        | level-30-20 | 0.1056 | 30000  | between 0.096 and 0.115   |
        | level-40-10 | 0.0668 | 30000  | between 0.059 and 0.075   |
        | level-30-10 | 0.0062 | 30000  | between 0.004 and 0.009   |

    # Half of all trains meet a bias, and it exceeds the bound with probability 2 Φ(−27.1 / 50).
    @req:CAMPAIGN-interval
    Scenario: Under unnoticed bias the train leaves its interval with probability 0.294
      Given the GNSS environment is "multipath"
      And train A finds its position by balises and GNSS
      When 24 s pass
      Then over 20000 runs the probability of leaving the reported interval is between 0.277 and 0.311 with 95 % confidence

    # 2 Φ(−10.12 / 5), where the 0.12 m is the odometry of half a cycle.
    @req:CAMPAIGN-interval
    Scenario: A protection level of two deviations is wrong with probability 0.043
      Given the positioning accuracies "published-model"
      And the GNSS environment is "overconfident"
      And train A finds its position by balises and GNSS
      When 21 s pass
      Then over 20000 runs the probability of leaving the reported interval is between 0.035 and 0.051 with 95 % confidence

    # After 200 m at e % the error is 2 e, and the bound is 17 + 0.1 (100 + e). It breaks above 14.21 and below −12.86.
    @req:CAMPAIGN-interval
    Scenario: An odometer that errs by up to 20 % breaks the bound within 200 m with probability 0.323
      Given train A finds its position by balises and GNSS
      And the odometer of train A errs at random by up to 20 %
      When 4 s pass
      Then over 20000 runs the probability of leaving the reported interval is between 0.306 and 0.34 with 95 % confidence

    @req:CAMPAIGN-availability
    Scenario Outline: In "<environment>" there is no fix with probability <p>
      Given the GNSS environment is "<environment>"
      And train A finds its position by balises and GNSS
      When 10 s pass
      Then over 50000 runs the probability that "train A is without a GNSS fix" is <claim> with 95 % confidence

      Examples:
        | environment | p   | claim                   |
        | forest      | 0.1 | between 0.093 and 0.107 |
        | urban       | 0.2 | between 0.19 and 0.21   |

    # One unit is down with probability λ / (λ + μ) × (1 − exp(−(λ + μ) t)), and two units with its square.
    @req:CAMPAIGN-availability
    Scenario Outline: If <receivers> is repaired at <rate>, there is no fix after 5 s with probability <p>
      Given train A finds its position by balises and GNSS
      And <receivers> of train A fails at 360/h and is repaired at <rate>
      When 5 s pass
      Then over 50000 runs the probability that "train A is without a GNSS fix" is <claim> with 95 % confidence

      Examples:
        | receivers                | rate  | p     | claim                   |
        | the GNSS receiver        | 0/h   | 0.393 | between 0.381 and 0.406 |
        | the GNSS receiver        | 720/h | 0.259 | between 0.248 and 0.27  |
        | each of 2 GNSS receivers | 720/h | 0.067 | between 0.061 and 0.073 |

  Rule: A train under supervision stops some 48 m short of the danger point when its estimate is right

    Background:
      Given the on-board's train is "reference"
      And the national values "exact-speed"
      And the on-board is in FS in level 2 at 1200 m, authorised to 2000 m at 100 km/h
      And the line has these balises
        | balise | kind    | position |
        | V1     | virtual | 1500 m   |
      And the train runs at 72 km/h
      And the service brake fails unnoticed

    @req:CAMPAIGN-danger-point
    Scenario: Under open sky the danger point holds
      Given the train finds its position by balises and GNSS
      And the odometer of the train errs at random by up to 2 %
      When 52 s pass
      Then over 5000 runs the probability of passing the danger point is below 0.001 with 95 % confidence

    # Half of Φ(−47.3 / 50): 48.3 m, less the 1 m that the train runs in half a cycle.
    @req:CAMPAIGN-danger-point
    Scenario: Under unnoticed bias the danger point is passed with probability 0.086
      Given the GNSS environment is "multipath"
      And the train finds its position by balises and GNSS
      And the breach "the true position is outside the reported interval" is expected
      When 52 s pass
      Then over 5000 runs the probability of passing the danger point is between 0.066 and 0.107 with 95 % confidence
