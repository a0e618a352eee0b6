documents:
  HL3: Hybrid ERTMS/ETCS Level 3 Principles, 16E042 version 1C (EEIG ERTMS Users Group, 2018)
  HL3G: "Hybrid ERTMS/ETCS Level 3 Case Study: Goal Diagrams Description"

# Q1 to Q11 are the open questions that docs/hybrid-level-3.md lists.
requirements:
  - id: VSS-START-UP
    title: Nothing is known at start-up
    text: >-
      The VSSs of a TTD fill it without a gap. At start-up every VSS is unknown, and it turns free only when its TTD is
      reported free.
    sources: [HL3 5.1.1, HL3G track]
    interpretation: A TTD counts as occupied until it is reported free.

  - id: VSS-ORDER
    title: The front moves before the rear
    text: >-
      Events are processed one at a time. A report or a TTD change moves the front of a location, runs the state
      machine, moves the rear and runs it again.
    sources: [HL3 5.1.1]
    interpretation: >-
      Q1: a run is one pass with at most one transition for each VSS. Further runs follow until nothing changes, so the
      order within a pass has no effect on the result. Q3: the integrity status is updated before the front moves. Q7:
      if a TTD turns occupied before a train without full supervision reports on it, #1A fires. Q10: a train has one
      location, whose rear never moves back. Q11: an end of mission is processed like a timer's expiry. A timer that
      ends as a message arrives comes first.

  - id: VSS-PRIORITY
    title: One transition has priority
    text: >-
      Where several transitions hold for a VSS, the first in this order fires. From free: #1, #2, #3. From unknown: #4,
      #12, #5. From occupied: #7, #6, #8. From ambiguous: #9, #10, #11.
    sources: [HL3 5.1.1]
    interpretation: >-
      Q2: the source gives only #2 over #3, #4B and #12 over #5, #4B over #12, and #7 over #6 and #8. The rest follows
      the Electrum model of Cunha and Macedo. Of rows with one number the first letter is named, but #10B before #10A.
      #4B never meets #5 or #12, because a VSS with a located train does not stay unknown; nor does #10, which needs no
      train, meet #11. #9 meets #11 only after #8B, while shadow timer B still runs.

  - id: VSS-WITH-TTD
    title: A free TTD is trusted
    text: Every VSS of a free TTD is free.
    sources: [HL3G vss-with-ttd, HL3G free-vss]
    interpretation: >-
      Q11: no row of the table frees an occupied VSS merely because its TTD is free. #6A is read as doing so.

  - id: VSS-WITHOUT-TTD
    title: VSS states can be computed without TTD states
    text: >-
      When the logic is set to use no TTD states, it ignores them and computes the VSS states from reports, authorities
      and timers alone.
    sources: [HL3G vss-without-ttd]
    interpretation: >-
      The goal diagrams name this alternative and give no rules for it. The same transitions apply, with every TTD taken
      as occupied.

  - id: VSS-DIRECTION
    title: The rules hold in either direction
    text: Front, rear, ahead and behind follow the direction that the train reports.
    sources: [HL3 3.3.1]
    interpretation: >-
      A train that changes ends keeps its sections, with front and rear exchanged. Its authority stands until it is
      replaced or withdrawn, but no longer lies ahead of it for #4B. If its new rear is outside those sections, on an
      occupied TTD, it is located anew.

  - id: VSS-1A
    title: "#1A: an unexplained occupation"
    text: >-
      A free VSS turns unknown when its TTD turns occupied while no full-supervision authority reaches onto that TTD and
      no train is located on it.
    sources: [HL3 transition-1A, HL3G free-vss]
    interpretation: >-
      An authority that ends on a border does not reach beyond it. It is forgotten when it is withdrawn, when the
      session ends and when the train leaves the area.

  - id: VSS-VERSION-1A
    title: "The first form of #1A is a setting"
    text: >-
      With the settings "version-1a", a free VSS turns unknown while its TTD is occupied and has no full-supervision
      authority on it, or no train. With the standard settings it does not.
    sources: [HL3G free-vss, HL3 transition-1A]
    interpretation: >-
      A disconnected train counts on its memorised location, as in the goal diagrams. Their formula takes a train to be
      off a TTD as soon as its front is; that is read as a slip, and the rear counts too.

  - id: VSS-1B
    title: "#1B: the authority of a mute train"
    text: >-
      A free VSS on an occupied TTD turns unknown when it lies in the authority of a train whose mute timer has expired,
      ahead of that train's memorised location.
    sources: [HL3 transition-1B]
    interpretation: >-
      Q9: the table is followed, so the whole authority counts. Clauses 3.9.1.3 and 4.2.1.3 would stop at another train
      or at a free TTD. The table leaves out the memorised location, and the authority keeps #1A from firing there. So
      once its TTD has cleared, that location stays free when the TTD turns occupied again while the authority stands.

  - id: VSS-1C
    title: "#1C: disconnect propagation within a TTD"
    text: >-
      A free VSS on an occupied TTD turns unknown when the disconnect propagation timer of a VSS on the same TTD expires
      and every VSS between them is free or unknown.
    sources: [HL3 transition-1C]

  - id: VSS-1D
    title: "#1D: disconnect propagation to other TTDs"
    text: >-
      A free VSS that is on an occupied TTD and in no authority turns unknown when the disconnect propagation timer of a
      VSS on another TTD expires, and every VSS between them is free or unknown and on an occupied TTD.
    sources: [HL3 transition-1D]
    interpretation: "Q9: the table is followed, so any authority counts. Clause 4.2.1.4 names only another train's."

  - id: VSS-1E
    title: "#1E: integrity loss propagation"
    text: >-
      A free VSS on an occupied TTD turns unknown when the integrity loss propagation timer of a VSS on the same TTD
      expires and every VSS between them is free or unknown.
    sources: [HL3 transition-1E]
    interpretation: "Q9: the table is followed, so it spreads both ways. Clause 4.3.1.1 spreads only rearwards."

  - id: VSS-1F
    title: "#1F: ghost train propagation"
    text: >-
      A free VSS on an occupied TTD turns unknown when the ghost train propagation timer of another TTD expires and
      every VSS between them is free or unknown.
    sources: [HL3 transition-1F]
    interpretation: "Q9: the table is followed, so it crosses a free TTD. Clause 4.2.2.1 would stop there."

  - id: VSS-2A
    title: "#2A: a train comes from an occupied VSS"
    text: >-
      A free VSS on an occupied TTD turns occupied when a train is located on it whose previous VSS was occupied.
    sources: [HL3 transition-2A, HL3G free-vss]
    interpretation: >-
      Q3: the previous VSS is that of the train's front just before the event, for every VSS that the event adds.

  - id: VSS-3A
    title: "#3A: any other train on a free VSS"
    text: "A free VSS on an occupied TTD turns ambiguous when a train is located on it and #2A does not hold."
    sources: [HL3 transition-3A]

  - id: VSS-4A
    title: "#4A: an unknown VSS on a free TTD"
    text: An unknown VSS turns free when its TTD is free.
    sources: [HL3 transition-4A]

  - id: VSS-4B
    title: "#4B: the authority ahead of a reconnecting train"
    text: >-
      An unknown VSS turns free when a train reconnects and the VSS lies ahead of its location, in its still valid
      full-supervision authority.
    sources: [HL3 transition-4B]
    interpretation: >-
      An authority is valid until it is withdrawn. The transition fires in the report's first run only, so that #1B of
      another mute train has the last word.

  - id: VSS-5A
    title: "#5A: a train on an unknown VSS"
    text: "An unknown VSS turns ambiguous when a train is located on it and #12 does not hold."
    sources: [HL3 transition-5A]

  - id: VSS-6A
    title: "#6A: an integer train has left"
    text: >-
      An occupied VSS turns free when an integer train has left it, by a report or by the clearing of its TTD.
    sources: [HL3 transition-6A]
    interpretation: >-
      The rear of a train that is not integer waits until #8A has made the VSS ambiguous, so that it is left unknown.

  - id: VSS-7A
    title: "#7A: the train on an occupied VSS disconnects"
    text: An occupied VSS turns unknown when the mute timer of the train on it expires, or its session ends.
    sources: [HL3 transition-7A, HL3G trains]
    interpretation: >-
      Q11: the source never drops a memorised location. #7A and #10B fire only as the train disconnects, and not for a
      later train. A start of mission ends any session that is still open.

  - id: VSS-8A
    title: "#8A: the train is not integer"
    text: An occupied VSS turns ambiguous when a train on it is not treated as integer.
    sources: [HL3 transition-8A]

  - id: VSS-8B
    title: "#8B: propagation reaches the rear"
    text: >-
      An occupied VSS turns ambiguous when the VSS behind the location of its train turns unknown by propagation, or has
      a propagation timer expire.
    sources: [HL3 transition-8B]
    interpretation: >-
      Q9: the table is followed, so the change waits for propagation; clause 4.5.1.2 would make it as the train behind
      disconnects. The ghost train propagation timer of the TTD behind counts as a timer of the VSS behind, unless the
      train's rear is on that TTD too. A VSS behind that is unknown already does not turn unknown, so it counts only if
      its own timer expires, even where propagation passes through it.

  - id: VSS-8C
    title: "#8C: two trains share a VSS"
    text: An occupied VSS turns ambiguous when its train shares any VSS with another located train.
    sources: [HL3 transition-8C]

  - id: VSS-9A
    title: "#9A: an ambiguous VSS on a free TTD"
    text: An ambiguous VSS turns free when its TTD is free.
    sources: [HL3 transition-9A]

  - id: VSS-10A
    title: "#10A: all reporting trains have left"
    text: An ambiguous VSS turns unknown when the assumed rear end of every reporting train has left it.
    sources: [HL3 transition-10A]

  - id: VSS-10B
    title: "#10B: the train on an ambiguous VSS disconnects"
    text: >-
      An ambiguous VSS turns unknown when the mute timer of a train on it expires or its session ends, and no other
      connected train is located on it.
    sources: [HL3 transition-10B]

  - id: VSS-11A
    title: "#11A: the shadow train check with timer A"
    text: >-
      An ambiguous VSS turns occupied when an integer train that is alone on it sends a report stamped while shadow
      timer A of the TTD behind was running, with its min safe rear end no further from that TTD than the reported speed
      covers in the timer's duration.
    sources: [HL3 transition-11A]
    interpretation: >-
      Q3: it is evaluated only while that train's report is processed. Q10: it does not fire where #8 would undo it. A
      report that does not confirm integrity counts with its assumed rear end.

  - id: VSS-11B
    title: "#11B: the shadow train check with timer B"
    text: >-
      An ambiguous VSS turns occupied when an integer train is alone on it, and the TTD behind is free while its shadow
      timer B is running.
    sources: [HL3 transition-11B]
    interpretation: >-
      Q10: it does not fire where #8 would undo it. After #8B it waits for the next event that concerns the train, such
      as its next report.

  - id: VSS-12A
    title: "#12A: a train reconnects with nothing behind it"
    text: >-
      An unknown VSS turns occupied when an integer train of unchanged length reconnects alone on it with a valid
      authority, and a free VSS on an occupied TTD lies behind the stretch that the loss of connection made unknown.
    sources: [HL3 transition-12A]
    interpretation: >-
      The stretch is the unbroken run of unknown VSSs from this one back to, at most, the rear of the memorised
      location. The table does not ask whether the VSS was occupied or ambiguous before the train fell mute, and it is
      followed. So a vehicle that already stood behind the train in that VSS goes unnoticed, although 3.9.2.1 asks for
      no risk of a shadow train.

  - id: VSS-12B
    title: "#12B: sweeping"
    text: >-
      An unknown VSS turns occupied when a train that is not reconnecting is located alone on it, and its previous VSS
      was occupied.
    sources: [HL3 transition-12B]
    interpretation: "Q3: the previous VSS is read as for #2A."

  - id: VSS-LOCATION
    title: A disconnected train's location is memorised
    text: >-
      A train has a location only while it is connected. When its mute timer expires the location is memorised, and a
      reconnection in the same session restores it.
    sources: [HL3 3.3.1, HL3G trains]
    interpretation: "Q11: the memorised location is dropped when the session ends."

  - id: VSS-ODD-REPORTS
    title: A report that does not fit frees nothing
    text: >-
      A report with an earlier time stamp than the train's last is ignored. A train that reports its front behind its
      location, on an occupied TTD, is located anew, and its old sections turn unknown.
    sources: [HL3 3.3.1]
    interpretation: >-
      The source is silent on both. A train that rolls back with its front still inside its location is not followed.

  - id: VSS-FRONT
    title: The front follows the max safe front end
    text: >-
      The front of a location moves to the VSS of the max safe front end. It is held at the end of authority until the
      min safe front end has passed that, and before a TTD while that is free.
    sources: [HL3 3.3.2]
    interpretation: >-
      A front on a border has not entered the VSS ahead. The front moves back only off a TTD that clears. A free TTD
      does not hold it once the min safe front end is on an occupied TTD beyond.

  - id: VSS-CONFIRMED-REAR
    title: The confirmed rear end
    text: >-
      The rear of an integer train on an occupied VSS moves to its estimated front end less its safe length, with each
      report of a leading train that confirms integrity, and off a TTD that clears.
    sources: [HL3 3.3.3, HL3G trains]
    interpretation: >-
      A rear on a border has left the VSS behind. A driver's confirmation counts as no information, unless the settings
      accept it.

  - id: VSS-ASSUMED-REAR
    title: The assumed rear end
    text: >-
      The rear of a train that is not integer, or is on an ambiguous VSS, moves to its min safe front end less its
      length, and off a TTD that clears. It frees no VSS.
    sources: [HL3 3.3.4, HL3G trains]

  - id: VSS-JUMPING
    title: A jumping train
    text: >-
      When the clearing of a TTD leaves a train no VSS, it is located on the first VSS of the next occupied TTD.
    sources: [HL3 3.3.3, HL3 3.3.4]
    interpretation: >-
      Q11: that TTD must adjoin, or lie in the train's authority. If there is none, the train keeps its authority and is
      located when the adjoining TTD turns occupied.

  - id: VSS-ENTERING
    title: An entering train is ambiguous
    text: The first VSS on which an entering train is located turns ambiguous.
    sources: [HL3 3.11]
    interpretation: >-
      The source leaves its promotion to the implementation. Here only the shadow train check at the next TTD border
      promotes it.

  - id: VSS-LEAVING
    title: A train that has left is forgotten
    text: >-
      A train loses its location, authority and timers when its rear has left the last VSS, or the last TTD clears.
    sources: [HL3 3.11]

  - id: VSS-INTEGRITY
    title: When a train is integer
    text: >-
      A train becomes integer when it confirms integrity with an unchanged length. It stops being integer when it
      reports integrity lost or a changed length.
    sources: [HL3 3.5, HL3G trains]

  - id: VSS-WAIT-INTEGRITY
    title: The wait integrity timer
    text: >-
      Each confirmation restarts the wait integrity timer. A report without integrity information ends a train's being
      integer only once that timer has expired.
    sources: [HL3 3.4.1.3, HL3 3.5]
    interpretation: >-
      Q9: the expiry alone changes nothing, as in 3.5.1.3; clause 3.8.3.2 would make the VSS ambiguous at once. A timer
      that the mute timer's expiry has stopped counts as expired.

  - id: VSS-MUTE
    title: The mute timer
    text: >-
      Each report restarts a train's mute timer, and the end of its session stops it. Once expired, it stays so until
      the train reports.
    sources: [HL3 3.4.1.2]

  - id: VSS-MUTE-NOTICE
    title: A mute train is declared disconnected
    text: The logic declares a train disconnected each time that its mute timer expires, and at no other time.
    sources: [HL3 3.4.1.2, HL3G trains]
    interpretation: The source has no such message. The RBC needs it, so as to grant that train nothing more.

  - id: VSS-SHADOW-A
    title: Shadow timer A
    text: >-
      Shadow timer A starts when a TTD turns free while its last VSS is ambiguous, and counts only for the trains that
      were on that VSS.
    sources: [HL3 3.4.1.4]
    interpretation: >-
      Q6: operational scenario 3 starts it in step 7, although the last VSS is unknown. The rule is followed.

  - id: VSS-SHADOW-B
    title: Shadow timer B
    text: >-
      Shadow timer B starts when an integer train's report makes the last VSS of a TTD go from ambiguous to unknown,
      shortened by the report's age and by the time from the border to the min safe rear end at the reported speed.
    sources: [HL3 3.4.1.5]
    interpretation: >-
      Q6: a timer with no time left has expired, which is what step 6 of operational scenario 3 calls not started.

  - id: VSS-DISCONNECT
    title: The disconnect propagation timer
    text: >-
      A VSS's disconnect propagation timer starts when it turns unknown in a mute train's authority, or a train on it
      ends its mission or falls mute with no authority there. It is not restarted, expires once, and stops when all
      those trains are connected again or the VSS turns occupied, ambiguous or free.
    sources: [HL3 3.4.2.2]
    interpretation: >-
      Q5: #4A does not stop it, because operational scenario 6 lets the timer of VSS12 expire after TTD10 has cleared.

  - id: VSS-GHOST
    title: The ghost train propagation timer
    text: >-
      A TTD's ghost train propagation timer starts when it turns occupied with no location and no full-supervision
      authority on it. It expires once: when its time is over, or as soon as the TTD turns free.
    sources: [HL3 3.4.2.3]

  - id: VSS-INTEGRITY-LOSS
    title: The integrity loss propagation timer
    text: >-
      A VSS's integrity loss propagation timer starts when a train on it stops being integer. It is not restarted, and
      stops when all those trains confirm integrity again or the VSS turns occupied, ambiguous or free.
    sources: [HL3 3.4.2.4]
    interpretation: >-
      Q4: read literally, the timer cancels itself, against operational scenarios 2 and 5. So the changes of the event
      that starts it do not stop it, and a train must confirm the length that it had before.

  - id: VSS-A1
    title: "Operational scenario 1: normal running"
    text: The VSS states are those of the source at all eight steps, as an integer train runs along the line.
    sources: [HL3 A.1]
    interpretation: >-
      Q8: step 1 has the entering train on an occupied VSS, against 3.11.1.1, and is taken as a given state. The source
      gives no distances, speeds or times for its nine scenarios, so these and the order of events within a step are
      ours.

  - id: VSS-A2
    title: "Operational scenario 2: splitting"
    text: >-
      The VSS states are those of the source at all eight steps, as a train splits and its front unit leaves.
    sources: [HL3 A.2]

  - id: VSS-A3
    title: "Operational scenario 3: shadow train"
    text: >-
      The VSS states are those of the source at all eight steps, as a train with no connection follows another.
    sources: [HL3 A.3]

  - id: VSS-A4
    title: "Operational scenario 4: start and end of mission"
    text: >-
      The VSS states are those of the source at all eight steps, as a train starts a mission, runs and ends it.
    sources: [HL3 A.4]

  - id: VSS-A5
    title: "Operational scenario 5: integrity lost"
    text: >-
      The VSS states are those of the source at all eight steps, as a coupling breaks and the front unit goes on.
    sources: [HL3 A.5]

  - id: VSS-A6
    title: "Operational scenario 6: connection lost and reconnect"
    text: >-
      The VSS states are those of the source at all eight steps, as a train falls silent and reconnects late.
    sources: [HL3 A.6]
    interpretation: >-
      Q8: the source ends the authority at VSS33 in step 1 and at VSS22 in step 4. Only VSS22 fits its figure. Q7: in
      step 8 the report comes before the TTD change, or #1A would fire.

  - id: VSS-A7
    title: "Operational scenario 7: reconnect with release of VSS"
    text: >-
      The VSS states are those of the source at all eight steps, as a train falls silent and reconnects in time.
    sources: [HL3 A.7]
    interpretation: >-
      Q8: the source ends the authority at VSS33 in step 1 and at VSS32 in step 5. Only VSS32 fits its figure.

  - id: VSS-A8
    title: "Operational scenario 8: sweeping, jumping and two trains in a VSS"
    text: >-
      The VSS states are those of the source at all eight steps, as a second train closes up, sweeps and jumps.
    sources: [HL3 A.8]
    interpretation: >-
      Q8: in step 3 train 1 passes its end of authority, as in the source. Q7: its report comes before the TTD change,
      or #1A would fire. Step 6 lies between the two runs of one report, so the logic must send short-lived states too.

  - id: VSS-A9
    title: "Operational scenario 9: ghost train"
    text: >-
      The VSS states are those of the source at all eight steps, as an unannounced train enters behind another.
    sources: [HL3 A.9]
