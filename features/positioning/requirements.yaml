documents:
  GNSS: "A model-oriented approach to evaluate the safety of railway signalling systems using GNSS"

requirements:
  - id: POS-ROUTE-1
    title: A route is a list of balises
    text: >-
      The localisation unit awaits the physical and virtual balises that lie ahead on its route, in the order of travel.
    sources: [GNSS V.A]

  - id: POS-ROUTE-2
    title: Only the balises of the present route give a position
    text: >-
      A new route replaces the balises that the unit awaits. A physical balise that is not on the route is refused, and
      leaves the position as it is.
    sources: [GNSS V.A]
    interpretation: >-
      The paper fixes the list before the journey, and has no balise outside it. Here a route can change.

  - id: POS-READ-1
    title: A physical balise triggers on the true position
    text: >-
      A physical balise is read when the antenna really passes it, whatever the train believes. The position then counts
      from its place in the database.
    sources: [GNSS V.B]

  - id: POS-READ-2
    title: A virtual balise triggers on the GNSS position
    text: >-
      A virtual balise is detected when the position from GNSS reaches it, wherever the train really is. The position
      then counts from its place in the database.
    sources: [GNSS V.B, GNSS II.C.1]
    interpretation: >-
      The estimate that the paper means is that of the GNSS antenna, not that of odometry. A balise lies between two
      fixes, so the odometer reading at the balise is worked back from the later one.

  - id: POS-READ-3
    title: A balise that is not detected is reported as missed
    text: >-
      A physical balise is missed once the min safe antenna is more than Q_LOCACC beyond it. A virtual one is missed
      when, with no fix, the min safe antenna reaches it, or when the first fix after a gap lies at or beyond it.
    sources: [GNSS V.B]
    interpretation: >-
      The paper models nominal behaviour only, in which every balise is detected.

  - id: POS-VIRTUAL-1
    title: A virtual balise carries a telegram
    text: >-
      When a virtual balise is detected, the on-board gets its data as it would those of a physical balise.
    sources: [GNSS II.C.1]
    interpretation: >-
      A balise that is refused for the position still delivers its data, which may be restrictive.

  - id: POS-VIRTUAL-2
    title: Virtual balises make shorter blocks work
    text: >-
      With virtual balises at the borders of virtual blocks, a train frees a block for its follower inside one detection
      section, and sooner than by odometry alone.
    sources: [GNSS II.C.1]

  - id: POS-BOUND-1
    title: The bound after a physical balise
    text: >-
      After a physical balise L_doubt is Q_LOCACC and the error of odometry since that balise.
    sources: [GNSS V.C]
    interpretation: >-
      The paper gives no figures. Q_LOCACC is 12 m, as in SUBSET-026, and odometry adds 5 m and 5 % of the distance
      counted, as in SUBSET-041. A train starts as if it were at a physical balise.

  - id: POS-BOUND-2
    title: The bound after a virtual balise
    text: >-
      After a virtual balise L_doubt is max(0, VbdDynAcc − EVbdAcc) + EVbdAcc + Q_LOCACC + OdoAcc.
    sources: [GNSS V.C]
    interpretation: >-
      The paper gives an inequality, and the unit reports its upper limit. VbdDynAcc is the protection level of the fix
      that detects the balise. EVbdAcc is assumed to be 5 m.

  - id: POS-BOUND-3
    title: A virtual balise never widens the bound
    text: >-
      A virtual balise is accepted only if L_doubt with it is no greater than without it.
    sources: [GNSS V.C]
    interpretation: >-
      The rule is not in the paper. It comes from its authors' model of 2023.

  - id: POS-TRUTH-1
    title: A wrong bound is seen
    text: >-
      The true front stays within the reported interval while each error is within its stated accuracy. When it leaves
      the interval, a monitor reports that.
    sources: [GNSS V.C, GNSS III.C.3]

  - id: POS-USE-1
    title: Supervision works from the estimate
    text: >-
      The on-board brakes by the max safe front that the localisation unit gives.
    sources: [GNSS V.C]

  - id: POS-USE-2
    title: Position reports carry the estimate
    text: >-
      A position report gives the estimate and L_doubt of the localisation unit, and the VSS logic frees track by them.
    sources: [GNSS V.C]

  - id: POS-ENV-1
    title: Signals are blocked by the surroundings
    text: >-
      Each stretch of line has a GNSS environment. A train has no fix in a tunnel, and loses it elsewhere for the share
      of time that the environment gives.
    sources: [GNSS III.C.3]
    interpretation: >-
      No published figures tell forest from town. The outages and biases of those fixtures are assumptions.

  - id: POS-ENV-2
    title: Signals are biased without notice
    text: >-
      A bias shifts the estimate at the next virtual balise, and leaves the protection level and L_doubt as they would
      be.
    sources: [GNSS III.C.3]

  - id: POS-FAULT-1
    title: Faults can be injected
    text: >-
      A failed GNSS receiver gives no fix, a failed balise reader reads no physical balise, and a failed odometer counts
      nothing, until each is repaired.
    sources: [GNSS III.C.2]
    interpretation: >-
      The paper names no failure modes. That of the odometer goes unnoticed, which is the worst case.

  - id: POS-FAULT-2
    title: Components fail and are repaired at given rates
    text: >-
      A component fails and is repaired at constant rates. Of redundant units, one that works is enough.
    sources: [GNSS III.C.2]

  - id: POS-MOTION-1
    title: A train accelerates, cruises and brakes
    text: >-
      Speed follows from acceleration and position from speed, under power, at a steady speed and under the on-board's
      brake command.
    sources: [GNSS V.D]

  - id: POS-DANGER-1
    title: The danger point is not passed
    text: >-
      A train whose true position is within its interval stops before the danger point.
    sources: [GNSS VI.A]
    interpretation: >-
      The paper asks a model checker whether the state can be reached. Here a monitor judges each run, and many runs
      bound the probability.

  - id: POS-DANGER-2
    title: Passing the danger point is seen
    text: >-
      When an unnoticed bias exceeds the interval and the brakes' reserve, the train passes the danger point, and a
      monitor reports that.
    sources: [GNSS VI.A, GNSS III.C.3]
