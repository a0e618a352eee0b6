documents:
  SNCF: SNCF Model Reduction (Banci, 2004)

requirements:
  - id: IXL-ROUTE-1
    title: A commanded route forms
    text: A route is idle until it is commanded. It then forms as soon as nothing holds it.
    sources: [SNCF 2.2]
    interpretation: >-
      The source's five statecharts survive only as prose. They are rebuilt from it, and from public descriptions of
      French PRS signal boxes. No SNCF standard was available.
  - id: IXL-ROUTE-2
    title: A route forms only with all its points in position
    text: A commanded route does not form until the control of each of its points stands at the side that it needs.
    sources: [SNCF 2.2.1.2]
    interpretation: >-
      P_CAG_IT reads the point controls (CAG), not their detection. A route therefore forms, and locks its points, while
      they are still running. Its signal waits for the detection.
  - id: IXL-ROUTE-3
    title: A route does not form against an opposing origin signal
    text: A route does not form while a signal that it passes from behind is the origin of a formed route.
    sources: [SNCF 2.2.1.3]
  - id: IXL-ROUTE-4
    title: A route does not form over a zone that another route holds
    text: A route does not form while another route holds one of its zones, by being formed or by a transit.
    sources: [SNCF 2.2, SNCF 6.2]
    interpretation: >-
      This goes beyond the source, whose two conditions alone let conflicting routes form, for one through a double slip.
      The transits that a route's own last train has left do not hold it; its signal waits for the zones to clear.
  - id: IXL-ROUTE-5
    title: A command that cannot be served is stored
    text: A route that cannot form stays commanded, and forms once nothing holds it. Older commands are served first.
    sources: [SNCF 2.2]
    interpretation: A younger command may form first if it needs nothing that an older one asks for or holds.
  - id: IXL-ROUTE-6
    title: A permanent route stays for train after train
    text: A train does not release a route in permanent mode, and its signal opens again once the route is clear.
    sources: [SNCF 2.2, SNCF 5.2]
    interpretation: >-
      A second command for a stored or formed route replaces its mode. It is not stored for a second train, so it goes
      with the route when the first train releases that.
  - id: IXL-ROUTE-7
    title: A release-forbidden route cannot be released
    text: Neither a train nor the signaller releases a formed route in release-forbidden mode.
    sources: [SNCF 2.2]
    interpretation: >-
      The source only names INT_DESTR. Here the ban lasts until the route is commanded in another mode, and does not
      keep a stored command from being cancelled.
  - id: IXL-ROUTE-8
    title: The signaller can cancel a route
    text: A manual release makes a stored or formed route idle, closes its signal and frees its clear transits.
    sources: [SNCF 2.2]
    interpretation: The source has no manual release. It follows PRS practice.
  - id: IXL-ROUTE-9
    title: Approach locking
    text: The manual release of a formed route is refused while a train approaches its signal or is on it.
    sources: [SNCF 2.2]
    interpretation: >-
      Beyond the source. A train approaches while it occupies the starting section in rear of the signal, back to an
      earlier signal on that section, whether or not the signal has opened. For a signal at the very start of its
      section, the section before counts.
  - id: IXL-ROUTE-10
    title: Timed release
    text: A timed release closes the route's signal at once, and releases the route after a compulsory wait.
    sources: [SNCF 2.2]
    interpretation: >-
      Beyond the source. The wait is 3 min, a figure for a real PRS that is only weakly sourced. While it runs, the route
      cannot be commanded again.
  - id: IXL-ROUTE-11
    title: The interlocking follows the control table
    text: Two routes can be formed together exactly when the layout's written control table lists no conflict for them.
    sources: [SNCF 2.2, SNCF 2.2.1.3]
    interpretation: The tables have no flank protection and no overlaps.
  - id: IXL-ROUTE-12
    title: Routes that meet head on are never formed together
    text: >-
      A route does not form while a route that meets it head on is formed, or has a train between its signal and its
      first transit.
    sources: [SNCF 2.2.1.3]
    interpretation: >-
      This goes beyond the source, whose rule is enough only where each of the two routes passes the other's signal. Two
      routes also meet head on if only one does, or if each runs into the starting section of the other.
  - id: IXL-ROUTE-13
    title: The signaller's release waits for an authority to be given back
    text: >-
      While an authority stands over a formed route, a manual or timed release only closes its signal. The route goes
      when the authority is given back, or when its train releases it.
    sources: [SNCF 2.2]
    interpretation: Beyond the source, which has no RBC. An authority counts for one setting of the route.

  - id: IXL-POINT-1
    title: A point control starts from the detected position
    text: A point's control takes the position in which the point is first detected, and no later detection moves it.
    sources: [SNCF 3.2]
    interpretation: Left (G) is normal and right (D) is reverse.
  - id: IXL-POINT-2
    title: Points move on demand of a commanded route
    text: The interlocking drives each free point that a commanded route needs at its other side, and no other point.
    sources: [SNCF 3.2, SNCF 3.2.1.1]
  - id: IXL-POINT-3
    title: The older demand is served
    text: Of two commanded routes that ask for opposite sides of a point, the one that was commanded first has its way.
    sources: [SNCF 3.2.1.1]
    interpretation: The source does not say what happens when both demands are true.
  - id: IXL-POINT-4
    title: An occupied zone locks its points
    text: A point is not moved while its zone is occupied.
    sources: [SNCF 3.2.1.2]
  - id: IXL-POINT-5
    title: A transit locks its points
    text: A point is not moved while a transit of its zone is taken, in either direction.
    sources: [SNCF 3.2.1.2]
  - id: IXL-POINT-6
    title: The operator can block a point
    text: A blocked point is not moved until it is unblocked. Routes can still use it as it lies.
    sources: [SNCF 3.2]
  - id: IXL-POINT-7
    title: The signaller can move a free point
    text: A command for one point is carried out if nothing locks the point, and is otherwise refused and forgotten.
    sources: [SNCF 3.2]
    interpretation: The source names these commands (TT_DEMAND_CAG) and sets them aside. Here a stored route comes first.

  - id: IXL-SIGNAL-1
    title: A signal is an origin while a route from it is formed
    text: A signal's use is origin exactly while a route that starts at it is formed, whatever the signal shows.
    sources: [SNCF 4.2]
  - id: IXL-SIGNAL-2
    title: An intermediate signal opens with the route that runs past it
    text: An intermediate signal of a formed route protects the rest of that route, and stays open until the train reaches it.
    sources: [SNCF 4.2, SNCF 5.2]
    interpretation: >-
      The source names intermediate signals and does not define them. Here one faces the route's way and applies to its
      train. The route's wheel detector lies beyond it.
  - id: IXL-SIGNAL-3
    title: A straddled signal takes no part in the route that runs past it
    text: A straddled signal of a formed route stays at stop, starts no route, and is not announced by the signal before it.
    sources: [SNCF 4.2]
    interpretation: >-
      The source names straddled signals and does not define them. Here one faces the route's way and does not apply to
      its train, as a shunting signal does not apply to a main-line train.
  - id: IXL-SIGNAL-4
    title: A signal shows proceed only over a safe route
    text: A signal shows proceed only while its route is formed, with all points detected in position and all zones clear.
    sources: [SNCF 4.2]
    interpretation: The source has uses of signals and no aspects.
  - id: IXL-SIGNAL-5
    title: A signal closes behind the train
    text: >-
      A signal goes to stop when a train enters the first zone beyond it. Unless its route is permanent, it stays at stop
      until the route is commanded again.
    sources: [SNCF 4.2]
    interpretation: >-
      Beyond the source. Only a train that finds the signal open counts, so a route may be set behind a train that is
      still in the first zone.
  - id: IXL-SIGNAL-6
    title: A signal announces the next
    text: An open signal shows caution while the next signal is at stop, and otherwise clear.
    sources: [SNCF 4.2]
    interpretation: Beyond the source. The three aspects stand for carré, avertissement and voie libre.

  - id: IXL-RELEASE-1
    title: The train releases its route
    text: A formed route in automatic mode is released when its wheel detector has been hit and that detector's zone is clear again.
    sources: [SNCF 5.2]
    interpretation: >-
      Unless the layout places one, a route's detector lies in the middle of the first zone beyond its signal.
  - id: IXL-RELEASE-2
    title: Only the whole sequence releases a route
    text: A wheel counts only if it hits the route's own detector, in an occupied zone, while the route is formed in automatic mode.
    sources: [SNCF 5.2]
    interpretation: A hit in a clear zone is taken for a fault, since it could release the route in front of a train.
  - id: IXL-RELEASE-3
    title: Wheel detectors are directional
    text: A train that runs over a wheel detector the other way does not release its route.
    sources: [SNCF 5.2]

  - id: IXL-TRANSIT-1
    title: A formed route takes its transits
    text: A formed route takes the transit of each of its zones in its own direction, and keeps them while it is formed.
    sources: [SNCF 6.2, SNCF 6.2.1.1]
    interpretation: Up is the source's "impair" and down its "pair". In a reversing loop, the name changes at one joint.
  - id: IXL-TRANSIT-2
    title: Transits are freed in sequence
    text: A transit is freed when its route has been released, its upstream transit is free and its zone is clear.
    sources: [SNCF 6.2, SNCF 6.2.1.2]
    interpretation: >-
      The source leaves ZONE_TRANSIT undefined; it is read as "the zone is clear". An upstream transit that has been freed
      and taken again by another route counts as free.
  - id: IXL-TRANSIT-3
    title: Trailing points choose the upstream transit
    text: The upstream transit is that of the zone from which the positions of the zone's trailing points lead.
    sources: [SNCF 6.2.1.2]
    interpretation: Where points cannot show it, as on a crossing or double slip, the route that took the transit does.
  - id: IXL-TRANSIT-4
    title: No transit is upstream of an origin signal
    text: The first transit behind a route's origin signal waits for no transit in rear of that signal.
    sources: [SNCF 6.2.1.2]
    interpretation: It does wait for a train that has passed the signal and is still in the starting section.
  - id: IXL-TRANSIT-5
    title: The operator can block a transit
    text: While a transit is blocked, no point in its zone moves, no route forms over the zone and no signal opens into it.
    sources: [SNCF 6.2]
    interpretation: >-
      The source names the blocking and does not give its effect. Here it acts on its own zone, and leaves the chain of
      transits as it is.

  - id: IXL-CYCLE-1
    title: Command, form, pass, release
    text: A route that is commanded lets a train through, and its locking falls away behind the train with no further command.
    sources: [SNCF 7]

  - id: IXL-FAULT-1
    title: Points take time
    text: A signal stays at stop until the points that were driven for its route have finished running.
    sources: [SNCF 3.2, SNCF 4.2]
  - id: IXL-FAULT-2
    title: A jammed point is safe
    text: No signal opens over a point that has jammed away from the position that the route needs.
    sources: [SNCF 3.2, SNCF 4.2]
  - id: IXL-FAULT-3
    title: A point that loses its detection is safe
    text: When a point of a formed route loses its detection, the signal goes to stop and the route stays locked.
    sources: [SNCF 3.2, SNCF 4.2]
  - id: IXL-FAULT-4
    title: A track circuit that fails occupied is safe
    text: A zone that shows occupied with no train closes the signal over it, and keeps its points and transit locked.
    sources: [SNCF 3.2.1.2, SNCF 6.2]
  - id: IXL-FAULT-5
    title: A track circuit that flickers is safe
    text: A zone counts as occupied at once, and as clear only after it has shown clear for the whole of the clear delay.
    sources: [SNCF 5.2, SNCF 6.2]
    interpretation: >-
      Beyond the source, where a moment's false clear under a train would free every point ahead of it. The delay is 2 s.
  - id: IXL-FAULT-6
    title: A failed wheel detector is safe
    text: A route whose wheel detector misses the train stays locked, with its signal at stop, until the signaller releases it.
    sources: [SNCF 5.2]
  - id: IXL-FAULT-7
    title: The monitors see what the interlocking cannot
    text: When a track circuit hides a train for longer than the clear delay, the safety monitors report what follows.
    sources: [SNCF 3.2.1.2, SNCF 6.2]
    interpretation: >-
      The source trusts its track circuits, and no logic can make up for one that shows clear under a train for long.
      These scenarios mark that limit. Proving the sequence of zones is left out: the source frees a transit without it,
      and it cannot tell a false clear from a true one once the train's front is in the next zone.
