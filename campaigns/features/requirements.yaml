documents:
  GNSS: "A model-oriented approach to evaluate the safety of railway signalling systems using GNSS"

requirements:
  - id: CAMPAIGN-refusal
    title: Virtual balises are refused as often as calculated
    text: >-
      The first virtual balise is refused with the probability that its protection level exceeds the bound.
    sources: [GNSS V.C]

  - id: CAMPAIGN-interval
    title: Bounds are wrong as often as calculated
    text: >-
      The true position leaves the reported interval with the probability that follows from the errors of GNSS and
      odometry.
    sources: [GNSS V.C, GNSS III.C.3]

  - id: CAMPAIGN-availability
    title: Fixes are missing as often as calculated
    text: >-
      A train is without a fix with the probability that follows from the rates of outages, failures and repairs.
    sources: [GNSS III.C.2, GNSS III.C.3]

  - id: CAMPAIGN-danger-point
    title: The danger point is passed only under unnoticed bias
    text: >-
      Under open sky the probability of passing the danger point is below 0.001. Under unnoticed bias it is the
      calculated one.
    sources: [GNSS VI.A]

  - id: CAMPAIGN-search
    title: Larger worlds are safe in every state
    text: >-
      With the standard ATP, more trains, more routes and faults, no reachable state is unsafe or deadlocked, and the
      start can be reached from each.
    sources: [GNSS III.B]
