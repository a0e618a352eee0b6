Feature: How likely positioning is to go wrong
  Each limit lies around a probability that is worked out by hand. Φ is the standard normal distribution.
  The runs are few and short, so the limits are wide. The suite in campaigns/ has narrow ones.

  Rule: Train A runs at 200 m/s, which keeps the runs short

    Background:
      Given the layout "three-ttd-line"
      And train A of 200 m is placed at 500 m
      And train A runs at 720 km/h
      And the line has these balises
        | balise | kind    | position |
        | V1     | virtual | 1500 m   |

    # The bound at V1 is 55 m, so the probability is 1 − Φ((55 − mean) / deviation).
    @req:POS-BOUND-3
    Scenario Outline: In the published model, "<environment>" refuses the first virtual balise with probability <p>
      Given the positioning accuracies "published-model"
      And the GNSS environment is "<environment>"
      And train A finds its position by balises and GNSS
      When 5.1 s pass
      Then over <runs> runs the probability that "train A has refused balise V1" is <claim> with 95 % confidence

      Examples:
        | environment | p      | runs         | claim                 |
        | level-30-20 | 0.1056 | 300          | between 0.03 and 0.21 |
        | level-30-10 | 0.0062 | at most 1000 | below 0.05            |

    # Half of all trains meet a bias, and it exceeds the bound with probability 2 Φ(−27.5 / 50).
    @req:POS-ENV-2 @req:POS-TRUTH-1
    Scenario: Under unnoticed bias the train leaves its interval with probability 0.291
      Given the GNSS environment is "multipath"
      And train A finds its position by balises and GNSS
      When 6 s pass
      Then over 150 runs the probability of leaving the reported interval is between 0.12 and 0.5 with 95 % confidence

    # After 200 m at e % the error is 2 e, and the bound is 17 + 0.1 (100 + e). It breaks above 14.21 and below −12.86.
    @req:POS-TRUTH-1
    Scenario: An odometer that errs by up to 20 % breaks the bound within 200 m with probability 0.323
      Given train A finds its position by balises and GNSS
      And the odometer of train A errs at random by up to 20 %
      When 1 s passes
      Then over 150 runs the probability of leaving the reported interval is between 0.14 and 0.53 with 95 % confidence

    @req:POS-ENV-1
    Scenario Outline: In "<environment>" there is no fix with probability <p>
      Given the GNSS environment is "<environment>"
      And train A finds its position by balises and GNSS
      When 0.1 s passes
      Then over 500 runs the probability that "train A is without a GNSS fix" is <claim> with 95 % confidence

      Examples:
        | environment | p   | claim                 |
        | forest      | 0.1 | between 0.04 and 0.18 |
        | urban       | 0.2 | between 0.12 and 0.30 |

    # One unit is down with probability λ / (λ + μ) × (1 − exp(−(λ + μ) t)), and two units with its square.
    @req:POS-FAULT-2
    Scenario Outline: If <receivers> is repaired at <rate>, there is no fix after 1 s with probability <p>
      Given train A finds its position by balises and GNSS
      And <receivers> of train A fails at 1800/h and is repaired at <rate>
      When 1 s passes
      Then over 400 runs the probability that "train A is without a GNSS fix" is <claim> with 95 % confidence

      Examples:
        | receivers                | rate   | p     | claim                 |
        | the GNSS receiver        | 0/h    | 0.393 | between 0.27 and 0.52 |
        | the GNSS receiver        | 3600/h | 0.259 | between 0.15 and 0.38 |
        | each of 2 GNSS receivers | 3600/h | 0.067 | between 0.01 and 0.14 |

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

    @req:POS-DANGER-1
    Scenario: Under open sky the danger point holds
      Given the train finds its position by balises and GNSS
      And the odometer of the train errs at random by up to 2 %
      When 52 s pass
      Then over 40 runs the probability of passing the danger point is below 0.1 with 95 % confidence

    # Half of Φ(−47.3 / 50): 48.3 m, less the 1 m that the train runs in half a cycle.
    @req:POS-DANGER-2
    Scenario: Under unnoticed bias the danger point is passed with probability 0.086
      Given the GNSS environment is "multipath"
      And the train finds its position by balises and GNSS
      And the breach "the true position is outside the reported interval" is expected
      When 52 s pass
      Then over at most 500 runs the probability of passing the danger point is above 0.02 with 95 % confidence
