documents:
  ETCS97: "ETCS Phase I, Band 1: Modellbildung, Simulation und Schnittstellenbetrachtung (TU Braunschweig, 1997)"
  GNSS: "A model-oriented approach to evaluate the safety of railway signalling systems using GNSS"

requirements:
  - id: EXP-atp-safety
    title: The ATP says what is due in every state
    text: >-
      Whatever the order of its inputs, the ATP requests the emergency brake, rings, requests standby and answers a
      reset exactly when its requirements say so.
    sources: [GNSS III.B]
    interpretation: >-
      The source checks a model against temporal logic. Here the code itself is searched, with one speed for each
      class of speeds that the rules tell apart, and with short timers.

  - id: EXP-interlocking-safety
    title: No order of commands and movements defeats the interlocking
    text: >-
      In no reachable state does a point move under or in front of a train, are conflicting routes formed, or does a
      signal show proceed into danger.
    sources: [GNSS III.B]
    interpretation: It is shown for the layouts, trains and times that the scenarios name, and for no others.

  - id: EXP-vss-safety
    title: A VSS that can be given to a train is empty
    text: >-
      In no reachable state is a VSS free under a vehicle, unless it lies in that train's own authority ahead of its
      last report. Every VSS of a free TTD is free.
    sources: [GNSS III.B]

  - id: EXP-counterexample
    title: A property that fails gives a counterexample
    text: >-
      A search finds by itself that a silent follower can stand on a free VSS under an extended authority, as Cunha and
      Macedo published for Hybrid Level 3.
    sources: [GNSS III.B]

  - id: EXP-deadlock
    title: No subsystem is ever deadlocked
    text: From every reachable state, some sequence of moves makes the subsystem act again, and none makes it crash.
    sources: [ETCS97 ch5]
    interpretation: >-
      The source's deadlock is a marking in which no transition can fire. A subsystem can always be given an input, so
      here it is a state after which it never does more than answer.

  - id: EXP-return
    title: The start can be reached from every state
    text: From every reachable state, some sequence of moves leads back to the subsystem's state of rest.
    sources: [ETCS97 ch5]
    interpretation: This is the source's reversibility. For the VSS logic, the state of rest is an empty line.

  - id: EXP-rules
    title: Every rule can be reached
    text: Each named rule fires in some reachable state, unless the search's bounds leave out what it needs.
    sources: [ETCS97 ch5]

  - id: EXP-mended
    title: What a search has found stays mended
    text: No counterexample that a search or a random campaign has found in the built-in railway comes back.
    sources: [GNSS III.B]
