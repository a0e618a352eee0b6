documents:
  HL3G: "Hybrid ERTMS/ETCS Level 3 Case Study: Goal Diagrams Description"

# A block is a VSS or a TTD, whichever the RBC works from. The sources say that authorities are computed from the
# states of these, but not how, so most of these requirements are readings.
requirements:
  - id: RBC-vss
    title: Full supervision from VSS states
    text: >-
      Working from VSS states, the RBC grants full supervision to the end of the train's own VSS and on over every
      following VSS that is free, in either direction, as far as the track goes. It ignores TTD states.
    sources: [HL3G ma-vss]
    interpretation: A VSS whose state the RBC has not been told is not free.

  - id: RBC-ttd
    title: Full supervision from TTD states alone
    text: >-
      Working from TTD states, the RBC grants full supervision to the end of the train's own TTD and on over every
      following TTD that is free. It ignores VSS states.
    sources: [HL3G ma-ttd]

  - id: RBC-start
    title: An authority covers the whole train
    text: >-
      Each authority begins at the train's rear: its min safe front end, as last reported, less its length.
    sources: [HL3G movement]
    interpretation: >-
      The goal diagrams keep a train's front and rear inside its authority, and do not say where that begins.

  - id: RBC-extension
    title: An authority grows as the track clears, and never shrinks
    text: >-
      When the block at the end of an authority turns free, the RBC extends the authority at once. It sends nothing when
      a block inside the authority stops being free, and extends nothing over such a block ahead of the train.
    sources: [HL3G ma-vss, HL3G ma-ttd]
    interpretation: >-
      The goal diagrams assume that a train always keeps to its authority. A shortened one could be impossible to keep
      to, so none is shortened.

  - id: RBC-reach
    title: An authority has a limited reach
    text: The RBC takes a block into an authority only if it begins less than the reach ahead of the train's front.
    sources: [HL3G ma-vss]
    interpretation: The sources set no limit. Without one, the first train would reserve the whole line. It is 10 km.

  - id: RBC-own-block
    title: The train's own block
    text: >-
      A train that holds no full supervision gets it only when its driver has confirmed free track to the end of the
      block that the train has certainly reached. A train under full supervision needs no confirmation, and the blocks
      of its authority up to its max safe front count as its own.
    sources: [HL3G ma-vss]
    interpretation: >-
      No VSS state tells whether something stands ahead of a train in its own VSS. The confirmation, known in ETCS as
      "track ahead free", closes that gap.

  - id: RBC-claims
    title: No full supervision over another train or its authority
    text: >-
      Whatever its state, a block is not granted under full supervision while a train ahead covers it with its reported
      body or its authority. A train behind holds nothing back, unless its full supervision reaches past this one's front.
    sources: [HL3G ma-vss, HL3G ma-ttd]
    interpretation: >-
      A free block may be inside an authority, so states alone would let two trains meet head on. A train whose last
      report is old may be anywhere in its full supervision, so it may be ahead of one that reports a position further on.

  - id: RBC-silent-claims
    title: A disconnected train keeps its track until that clears
    text: >-
      The blocks of a disconnected train and of its authority stay reserved. They are given up from the rear, as each
      turns free.
    sources: [HL3G trains]
    interpretation: The sources leave open when the authority of a disconnected train may be forgotten.

  - id: RBC-connected
    title: Authorities go to connected trains only
    text: >-
      The RBC grants an authority only to a train that has started a mission, has reported its position in it, and has
      since neither ended it nor been disconnected. Silence for the mute time disconnects a train, and its next position
      report connects it again.
    sources: [HL3G ma-vss, HL3G trains]

  - id: RBC-withdrawal
    title: An authority ends with the mission or the direction
    text: >-
      When a train ends its mission, starts another or reports the opposite direction, the RBC withdraws its authority
      and gives the track ahead of it to others.
    sources: [HL3G trains]

  - id: RBC-on-sight
    title: On sight into the next block
    text: >-
      On request, the RBC grants on sight to the end of the block after the train's own, whatever its state. It does not
      if that would not lengthen the authority, or would lead into the authority of an oncoming train.
    sources: [HL3G ma-vss]
    interpretation: One block at a time keeps the distance short that is run with no protection but the driver's eyes.

  - id: RBC-repetition
    title: A lost authority can be asked for again
    text: >-
      On request, the RBC sends a connected train its authority again. It repeats full supervision only while all the
      track ahead in it is still free.
    sources: [HL3G ma-vss]
    interpretation: If the first copy was lost, the repetition is a new authority to the train, and must be as safe.

  - id: RBC-moving-block
    title: Following a train within a TTD
    text: >-
      With moving block, the RBC grants free TTDs within its reach. It grants an occupied one only up to the confirmed
      rear of the nearest train ahead, over track which that train has run through, and only if one of the two trains
      explains the occupation.
    sources: [HL3G ma-ttd]
    interpretation: The goal diagrams know whole blocks only. This is the same rule with the train ahead as the block's end.

  - id: RBC-routes
    title: Authorities over routes
    text: >-
      With an interlocking, the RBC lets a train past a signal only while that shows proceed and its route is locked. A
      new mission begins again before the first signal.
    sources: [HL3G ma-ttd]
    interpretation: The goal diagrams have no points or signals.

  - id: RBC-signal-closes
    title: Who has closed a signal
    text: >-
      When a signal closes, the RBC cuts the authority back to it, unless the train has reported beyond it, or the TTD
      beyond is occupied and the train can have got there. In that case the next report decides.
    sources: [HL3G ma-ttd]
    interpretation: Since its last report the train may have accelerated by 1.5 m/s².

  - id: RBC-routes-needed
    title: Routes that a train may still run into
    text: >-
      The RBC tells the interlocking that it needs a route from the grant until the train has entered it, has given its
      authority up, or has acknowledged a shorter one and can stop before the signal, or until the route is released.
    sources: [HL3G ma-ttd]
    interpretation: >-
      A train that stood 3 s ago can stop. Any other may have accelerated by 0.5 m/s² since its report, runs on for 15 s,
      and then brakes by 0.3 m/s².
