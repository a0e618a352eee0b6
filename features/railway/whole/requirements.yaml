documents:
  ATP: Global requirements for an ATP beside ERTMS (Xiao, Xue, Wang, Zhang, 2014)
  GNSS: "A model-oriented approach to evaluate the safety of railway signalling systems using GNSS"

# All subsystems together, on real trains.
requirements:
  - id: RAIL-journey
    title: A train makes a whole journey
    text: >-
      A train wakes under the ATP, enters level 1 and then level 3, follows another through a station, loses GNSS in a
      tunnel, obeys an emergency stop until it is revoked, and ends its mission, with no breach.
    sources: [GNSS II.C.1, GNSS III.C.3, GNSS VI.A, ATP def-2]

  - id: RAIL-routes
    title: Authority is granted only over locked routes
    text: >-
      An authority passes a signal only if its route is locked and it shows proceed, and only for the first train in
      line.
    sources: [GNSS VI.A]
    interpretation: >-
      The paper names a junction as a danger point, and leaves routes to the interlocking. The danger point is the signal
      itself: there is no overlap. A point that no signal protects is never granted.

  - id: RAIL-any-way
    title: A train can take any route
    text: >-
      Reports, authorities, balises and VSS states follow a train over whichever route is set, in either direction and
      from any platform.
    sources: [GNSS V.A]
    interpretation: >-
      The VSS logic knows one line. To it, a train that turns off ends its mission, and one that joins starts a new one.

  - id: RAIL-signal-closes
    title: A signal that closes cuts the authority back
    text: If a signal goes back to stop before the train has entered its route, the train's authority ends at it again.
    sources: [GNSS VI.A]
    interpretation: >-
      The train counts as having entered if the TTD beyond the signal is occupied and the train can have got there since
      its last report. If the next report shows it short of the signal after all, the authority is cut back then.

  - id: RAIL-release-waits
    title: A route is not released under an authority
    text: >-
      A manual or timed release of a route that a train has been let into closes the signal. The route stays locked until
      the train has acknowledged the shorter authority and can stop short of the signal, or has entered the route.
    sources: [GNSS VI.A]
    interpretation: >-
      The RBC does not know the train's brakes. It reckons with 0.3 m/s² after 15 s, from the last report.

  - id: RAIL-driver-signals
    title: The driver keeps to signals that the display does not cover
    text: >-
      A driver stops at a signal that has closed within the train's authority, and without full supervision at every signal
      at stop.
    sources: [GNSS VI.A]
    interpretation: A signal is seen from braking distance, as if it had repeaters.

  - id: RAIL-level-1
    title: Level 1 grants free TTDs over locked routes
    text: >-
      An authority of level 1 passes only signals at proceed, covers no TTD that is occupied or that another train has been
      granted, and is cut back when a signal closes. The RBC grants its TTDs to no other train.
    sources: [GNSS VI.A, GNSS VI.B]
    interpretation: Detection cannot tell what else is in the train's own TTD, so there the driver looks.

  - id: RAIL-on-sight
    title: A driver on sight stops short of vehicles
    text: Without full supervision a train stops short of the vehicle ahead, and that is no breach of spacing.
    sources: [GNSS VI.B]

  - id: RAIL-coupling
    title: Coupling and splitting are no breach
    text: >-
      A train that is to couple becomes a part of the other if it touches it at up to 5 km/h. A portion that breaks away
      does not run into the train that it has left.
    sources: [GNSS VI.B]
    interpretation: The train that is touched keeps its name and its mission, and its driver enters the new length.

  - id: RAIL-changing-ends
    title: A train can go back
    text: After its mission a train can change ends, wake again, and get authorities in the other direction.
    sources: [GNSS V.A]

  - id: RAIL-jammed-point
    title: A jammed point holds a train
    text: A train waits at its signal for as long as a point of its route does not reach its position.
    sources: [GNSS VI.A, GNSS III.C.2]

  - id: RAIL-atp-requests
    title: The ATP's requests reach the real train
    text: >-
      While ERTMS is not in charge, it tells the ATP the train's speed and whether it brakes. It rings the bell and
      applies the emergency brake when the ATP asks.
    sources: [ATP note-1]
    interpretation: Speed and brake are polled every 0.1 s, and only changes are sent, since the ATP keeps the last values.

  - id: RAIL-atp-reset
    title: The ATP's brake holds until reset
    text: Nothing releases the emergency brake that the ATP has asked for, but a reset that the ATP accepts.
    sources: [ATP note-4]

  - id: RAIL-handover
    title: ERTMS and the ATP hand over to each other
    text: ERTMS is in charge from its signal to the ATP until the ATP asks it to stand by.
    sources: [ATP def-2, ATP note-1]
    interpretation: >-
      The ERTMS signal is given when the on-board enters level 1, 2 or 3, and when an ATP code ends in such a level. On
      standby the on-board still supervises what its level and mode ask for, so a code in the wrong place lifts no brake.

  - id: RAIL-headway
    title: Shorter blocks give shorter headways
    text: >-
      A place is granted to the following train once the leader has reported its safe rear beyond the place's TTD,
      beyond its VSS, or with moving block beyond the place itself.
    sources: [GNSS II.C.1, GNSS II.C.2]
    interpretation: >-
      The headway is counted to the moment when the follower's authority passes the place. One that is not to brake must
      keep its own braking distance on top of that, whichever way the trains are separated.

  - id: RAIL-moving-block
    title: Moving block grants up to the safe rear of the train ahead
    text: With moving block, an authority ends at the last confirmed rear of the train ahead.
    sources: [GNSS II.C.2]
    interpretation: The safe rear is the estimated front less the train's length and its confidence interval.

  - id: RAIL-moving-block-doubt
    title: Moving block grants only track that is known to be empty
    text: >-
      An authority enters an occupied TTD only if one of the two trains explains it, and only where the train ahead has
      run with its integrity confirmed.
    sources: [GNSS II.C.2]
    interpretation: The paper does without train detection. It is kept here, for vehicles that do not report.

  - id: RAIL-integrity-lost
    title: A train that parts is reported and protected
    text: The signaller is told when an equipped train parts, and the following train stops before the portion's VSS.
    sources: [GNSS VI.B]

  - id: RAIL-radio-lost
    title: A lost radio link stops trains safely
    text: >-
      A silent train keeps to the authority that it has. The train behind it gets no more until train detection frees the
      track.
    sources: [GNSS VI.A, GNSS VI.B]

  - id: RAIL-spacing
    title: A monitor sees spacing under the braking distance
    text: >-
      It is a breach if the track ahead of a train, as the points lie, is clear for less than its braking distance, unless
      the train is slow.
    sources: [GNSS VI.B]
    interpretation: >-
      The distance is that of the real emergency brake on level track. Slow is up to 40 km/h, unless a step says
      otherwise. Two trains that run at each other need the sum of their distances. A portion that has broken away is not judged until it has stood.

  - id: RAIL-collision
    title: A monitor sees a collision
    text: It is a breach if two trains overlap, at any speed.
    sources: [GNSS VI.B]

  - id: RAIL-danger-point
    title: A monitor sees a train pass the end of its authority
    text: It is a breach if a train's true front passes the end of its authority.
    sources: [GNSS VI.A]
    interpretation: >-
      A shorter authority counts only if the train could still stop, with 3 s to react and the real emergency brake,
      and for an on-board not while its radio is down. One that is withdrawn leaves the danger point where it was.

  - id: RAIL-stop-signal
    title: A monitor sees a train pass a signal at stop
    text: It is a breach if a true front passes a signal at stop, unless the signal closed too late for the train to stop.
    sources: [GNSS VI.A]

  - id: RAIL-unsafe-authority
    title: A monitor sees an authority over occupied or unlocked track
    text: >-
      It is a breach if track is added to an authority that holds a signal at stop, a point that is not locked the right
      way or, under full supervision, a vehicle.
    sources: [GNSS VI.A, GNSS VI.B]

  - id: RAIL-derailment
    title: A monitor sees a derailment
    text: It is a breach if a train reaches a point that lies against it or between its positions.
    sources: [GNSS VI.A]

  - id: RAIL-point-under-train
    title: A monitor sees a point move under a train
    text: It is a breach if a point moves while a train is really in its zone, whatever detection shows.
    sources: [GNSS III.C.2]

  - id: RAIL-probabilities
    title: Spacing and collision have probabilities
    text: >-
      Repeated runs of two trains bound the probabilities of spacing under the braking distance and of a collision, and
      find the collisions that a wrong odometer causes.
    sources: [GNSS VI.B]
