documents:
  ETCS97: "ETCS Phase I, Band 1: Modellbildung, Simulation und Schnittstellenbetrachtung (TU Braunschweig, 1997)"

requirements:
  - id: OPS-DESK-1
    title: Closing the desk
    text: >-
      When the desk is closed the mode becomes PO. If the vehicle has a movement detector, the on-board activates it.
    sources: [ETCS97 1, ETCS97 1.1]

  - id: OPS-DESK-2
    title: Opening a desk
    text: >-
      Opening a desk in PO gives SU. A self test follows, unless the same desk is opened within 15 min and the power
      has stayed on.
    sources: [ETCS97 1, ETCS97 1.1]
    interpretation: >-
      Exactly 15 min is still within the time, since net 1.2 says "more than". A desk may be opened before the
      movement detector has confirmed, where the net would wait for ever.

  - id: OPS-DESK-3
    title: Changing desks
    text: >-
      Opening the other desk deletes the linking and the authority. Opening the same desk keeps both.
    sources: [ETCS97 1.1]
    interpretation: >-
      The net deletes only the linking. The authority goes too, since it lies ahead of the desk that was closed. So do
      orders that wait for a place, and axle load limits.

  - id: OPS-POWER-1
    title: Switching off and on
    text: >-
      The power can be switched off once the desk is closed and the movement detector, if there is one, is active. The
      on-board then hears and sends nothing until a desk is opened, and a self test follows.
    sources: [ETCS97 1.1, ETCS97 1.1.1]

  - id: OPS-POWER-2
    title: What survives power-off
    text: >-
      Level, position, train data, national values, speed profiles and linking are kept across power-off. The
      authority and what the train's equipment has reported are not.
    sources: [ETCS97 1.1.1]
    interpretation: >-
      The net's second paragraph prints t7 and t14 for the stores f7 and f14.

  - id: OPS-TEST-1
    title: The self test passes
    text: >-
      The on-board starts the self test and waits for its result. If no device is faulty it tells the driver and
      wakes. Until then data entry is not possible.
    sources: [ETCS97 1, ETCS97 1.2]
    interpretation: >-
      A test that was cut short by closing the desk runs again, even within 15 min. The net would take the vehicle as
      sound.

  - id: OPS-TEST-2
    title: The self test fails
    text: >-
      After a failed test with attempts left, the on-board tells the driver, who may repeat the test or select
      isolation.
    sources: [ETCS97 1.2]
    interpretation: >-
      Nets 1.2 and 5.2.1 read the same device status, so a failed test would also give SF and could never be repeated.
      The result is therefore a message of its own. On return from isolation the test runs again.

  - id: OPS-TEST-3
    title: The last attempt
    text: >-
      If the last permitted attempt fails, the on-board changes to IS without asking the driver.
    sources: [ETCS97 1.2, ETCS97 5.4.1]
    interpretation: >-
      The source gives no number. It is 3 unless the configuration says otherwise. The net only marks the place from
      which isolation goes on, and is read as entering IS.

  - id: OPS-WAKE-1
    title: Awakening in the stored level
    text: >-
      With safe stored data the on-board wakes in its stored level and lets the driver begin data entry. In level 2 or
      3 it reports to the RBC.
    sources: [ETCS97 1.3]
    interpretation: >-
      The net names levels 0, 1 and 3 and omits level 2, which is treated like level 3. The report is added, because
      nets 4.1.2 and 4.1.3 have the RBC speak first on awakening.

  - id: OPS-WAKE-2
    title: Awakening without safe data
    text: >-
      If the stored data is not safe, the driver selects the level before data entry can begin.
    sources: [ETCS97 1]
    interpretation: >-
      The source has no net for this, and does not say when data is safe. It is unsafe once the movement detector has
      reported a movement, and after a power-off on a vehicle without a detector. Linking and authority are then
      deleted. It is also unsafe after a movement in SL, NL or IS, in which the on-board follows no border.

  - id: OPS-FAIL-1
    title: System failure
    text: >-
      A report of a faulty device gives SF, except in IS and PO. In SF the emergency brake is held.
    sources: [ETCS97 5.2.1]
    interpretation: >-
      The net sets only the mode. The brake is added, since nothing else is supervised in SF. SF is left by isolation or
      by closing the desk. A fault in any mode calls for a self test at the next start-up. The authority is deleted.

  - id: OPS-ISO-1
    title: Isolation
    text: >-
      The driver can select IS, and is told of it once. In IS, and only there, each device that the driver names is
      isolated by a command to the train. In IS the on-board commands no brake.
    sources: [ETCS97 5.4.1]
    interpretation: >-
      The net says nothing of brakes. Their demands are kept, and hold again after the return.

  - id: OPS-ISO-2
    title: The return from isolation
    text: >-
      When the train reports that no device is faulty, the on-board returns to the mode that was interrupted, without
      an authority.
    sources: [ETCS97 5.4.1]
    interpretation: >-
      Read to the letter, the net would return to SF after a failure, and would leave IS at once where there is no
      fault. It returns to the mode before the failure, on the next report without a fault. The authority is deleted
      because the track is not heard in IS.

  - id: OPS-MODE-1
    title: Changes of mode
    text: >-
      Every mode but PO can change to SF, and every mode with an open desk to IS and PO. Data entry can interrupt SU,
      FS, OS, SR, SH, UN and NL. An authority can raise OS, SR and SH to FS.
    sources: [ETCS97 1.1, ETCS97 2.2, ETCS97 3.1, ETCS97 5.2.1, ETCS97 5.4.1]
    interpretation: >-
      The source has no table of modes. This one is put together from the changes that its nets make.

  - id: OPS-MODE-2
    title: Modes in which a train must stand
    text: >-
      In PO, SU and DE the permitted speed is zero, and in SF the train is braked. In NL, SL and IS nothing is
      supervised.
    sources: [ETCS97 1.1, ETCS97 2.2, ETCS97 3.1]
    interpretation: >-
      The source does not say what is supervised in these modes. A train with no mission and no other unit in charge
      must stand.

  - id: OPS-MODE-3
    title: Messages that are invalid in the mode
    text: >-
      In PO, SF and IS a packet from the track is recorded and changes nothing. Nor does an authority in SU, PT, NL or
      SL, or an acknowledgement at a closed desk.
    sources: [ETCS97 1, ETCS97 5.4.1]
    interpretation: >-
      The nets simply do not take such messages.

  - id: OPS-L0-1
    title: Level 0
    text: >-
      In level 0 and mode UN the on-board supervises the train's top speed and nothing else.
    sources: [ETCS97 2]
    interpretation: >-
      Net 3, which describes level 1, opens by saying level 0.

  - id: OPS-L0-2
    title: UN ends with level 0
    text: >-
      A train that has left level 0, and whose authority cannot come into force yet, changes from UN to SR.
    sources: [ETCS97 2, ETCS97 2.1.1, ETCS97 2.1.2]
    interpretation: >-
      The nets change the level whatever becomes of the authority. If that waits for a lower speed or has no curves,
      the train would run on in UN with nothing of the line supervised.

  - id: OPS-DATA-1
    title: Data entry in levels 0 and 1
    text: >-
      When the driver selects data entry, the mode becomes DE and the stored train data is shown. The validated data
      replaces it, and the earlier mode returns. The RBC is not told.
    sources: [ETCS97 2.2, ETCS97 3.1]

  - id: OPS-DATA-2
    title: Data entry needs standstill
    text: >-
      Data entry begins only at standstill, and train data is taken only during data entry.
    sources: [ETCS97 2.2, ETCS97 3.1, ETCS97 4.1.1, ETCS97 4.1.2, ETCS97 4.1.3]
    interpretation: >-
      Nets 4.1.1 and 4.1.3 demand standstill, and nets 2.2, 3.1 and 4.1.2 do not mention it. It holds for all, since a
      moving train would otherwise shed its supervision. Net 4.1.2 also forgets to enter DE.

  - id: OPS-DATA-3
    title: Starting without an RBC
    text: >-
      After data entry from SU, SH or NL in level 0 or 1, the driver may select "train", which gives UN in level 0 and
      SR in level 1.
    sources: [ETCS97 2.2, ETCS97 3.1]
    interpretation: >-
      The nets return to the earlier mode and show no way on from there. The choice is modelled on net 4.1.6.

  - id: OPS-DATA-4
    title: The driver begins data entry
    text: >-
      In level 2 or 3, selecting data entry gives DE, deletes the authority and asks the RBC for train data. The
      driver is shown the RBC's data, or the stored data if the RBC has none. The validated data is stored and sent to
      the RBC.
    sources: [ETCS97 4.1.1]
    interpretation: >-
      The net calls telegram 6 a position report. It is a request of its own here. It and telegram 1 are repeated
      until the RBC has them, since the radio may lose them.

  - id: OPS-DATA-5
    title: The RBC sends train data first
    text: >-
      On awakening, and for joining or splitting, train data from the RBC is kept and the driver is told. It is shown
      when the driver selects data entry, with no request. At other times it changes nothing.
    sources: [ETCS97 4.1.2]
    interpretation: >-
      The source names "a certain case" of awakening for this net and another for net 4.1.3. Both are open on every
      awakening, and net 4.1.1 applies if the driver comes first.

  - id: OPS-DATA-6
    title: The RBC says first that it has no train data
    text: >-
      On awakening only, the RBC may say that it has no train data. The driver is told, and on selecting data entry is
      shown the stored data.
    sources: [ETCS97 4.1.3]

  - id: OPS-DATA-7
    title: Until the RBC agrees
    text: >-
      Each time the RBC answers validated data with data of its own, the driver validates again. This ends when the
      RBC agrees, or when an authority changes the mode.
    sources: [ETCS97 4.1.4]
    interpretation: >-
      An agreement or an authority that comes while the driver has yet to validate changes nothing.

  - id: OPS-DATA-8
    title: After joining or splitting
    text: >-
      After joining or splitting with no awakening, the RBC cannot send the validated data back. The driver is offered
      "train", which brings the earlier mode back and requests an authority.
    sources: [ETCS97 4.1.5, ETCS97 4.1.4]
    interpretation: >-
      The net may or may not request an authority, and does not say what decides. It always does, since data entry has
      deleted the old one.

  - id: OPS-DATA-9
    title: The choice after data entry
    text: >-
      Once the RBC has agreed, a train that has woken or shunted offers "train", "shunting" and "non leading", sends
      the RBC the matching request, and stays in DE until it is granted. Any other train offers only "train", which
      brings the earlier mode back with no request.
    sources: [ETCS97 4.1.6]
    interpretation: >-
      The net prints 17, 18 and 11 for t7, t8 and f1. It gives the request for non-leading the number 9, which
      elsewhere is the position report. A train that was non-leading has all three choices too.

  - id: OPS-01-1
    title: From level 0 to level 1
    text: >-
      The announcing balise informs the driver. The entry balise, announced or not, asks for an acknowledgement, which
      brings its authority into force. After that the level becomes 1 at the border.
    sources: [ETCS97 2.1.1]
    interpretation: >-
      The net says that it runs in level 1, and means level 0. It has no reaction to a missing acknowledgement, and none
      is added, so the train stays in level 0 until the driver acknowledges. A later order before the border replaces
      the authority without asking again.

  - id: OPS-01-2
    title: The entry balise is missed
    text: >-
      If the announced entry balise is not found, the driver is asked to acknowledge level 1 in SR. The train then
      runs in SR under the announcing balise's authority.
    sources: [ETCS97 2.1.1]
    interpretation: >-
      The balise counts as missed when the min safe antenna is more than Q_NVLOCACC past it. SR begins with the
      acknowledgement, whatever the speed. If the balise is found before that, its order replaces the announced one.

  - id: OPS-01-3
    title: Where no entry to level 1 runs
    text: >-
      Announcement and order count only from a balise or loop, for a train that runs in level 0. Closing the desk
      abandons the entry. So does another level.
    sources: [ETCS97 2.1.1]

  - id: OPS-02-1
    title: Registering from level 0
    text: >-
      On the announcement of level 2 or 3 the on-board tells the driver, and sends the RBC its train data once a cycle
      until that answers. A second announcement is ignored.
    sources: [ETCS97 2.1.2]

  - id: OPS-02-2
    title: The first authority changes the level
    text: >-
      A normal or optimised authority from the RBC is taken by a registered train, is acknowledged if it asks for
      that, and changes the level to the announced one.
    sources: [ETCS97 2.1.2]

  - id: OPS-02-3
    title: The RBC refuses
    text: >-
      A refusal from the RBC ends the entry. The on-board acknowledges it and tells the driver.
    sources: [ETCS97 2.1.2]
    interpretation: >-
      The acknowledgement is repeated until the RBC has it.

  - id: OPS-02-4
    title: The entry is aborted
    text: >-
      If the driver changes to DE, FS or SH during the entry, the on-board ends it and tells the RBC.
    sources: [ETCS97 2.1.2]
    interpretation: >-
      SU, PO, IS and SF abort it too. SH cannot be reached in level 0, and is shown for the entry from level 1.

  - id: OPS-02-5
    title: Data entry during the entry
    text: >-
      A change to DE that the RBC's train data has caused counts as the RBC's answer. The registration stops and the
      entry goes on.
    sources: [ETCS97 2.1.2]

  - id: OPS-L1-1
    title: Main and infill authorities
    text: >-
      In level 1 an authority from a balise or loop is taken in FS, SR and OS, and an infill authority in FS and SR.
      In any other mode or level it is recorded and dropped.
    sources: [ETCS97 3.4]
    interpretation: >-
      The source says that the mode decides, but its table was in the figure. Infill counts in SR because net 5.1.7
      has to bar it there after a time-out. In OS the main signal must be seen first.

  - id: OPS-SHUNT-1
    title: The driver selects shunting
    text: >-
      In level 1, at standstill and in FS or DE, the driver can select SH. Otherwise the selection is dropped.
    sources: [ETCS97 3.2]
    interpretation: >-
      The authority is deleted when shunting begins.

  - id: OPS-SHUNT-2
    title: A balise switches to shunting
    text: >-
      In level 1 and FS, a switch to shunting brings its first authority into force and asks the driver. The
      acknowledgement gives OS and the authority on sight.
    sources: [ETCS97 3.2]
    interpretation: >-
      A newer authority or another level calls the switch off, since the stored authority on sight must not undo either.

  - id: OPS-SHUNT-3
    title: From OS to SH
    text: >-
      After that the mode becomes SH at the end of the authority on sight, or earlier at a balise that gives the
      area's boundary.
    sources: [ETCS97 3.2]
    interpretation: >-
      The end is reached by the max safe front, since supervision keeps the estimated front short of it.

  - id: OPS-SHUNT-4
    title: The boundary of the shunting area
    text: >-
      In SH the on-board keeps the latest list of boundary balises. Passing one gives the emergency brake and PT. At
      standstill the driver is told why, and the brake is released when PT is left.
    sources: [ETCS97 3.2]
    interpretation: >-
      A boundary balise counts even if linking does not announce it. The notice of the trip comes at once, as for every
      trip. The list is kept until the unit runs as a train again.

  - id: OPS-10-1
    title: The exit to level 0 is ordered
    text: >-
      In level 1 and FS, the infill balise is stored and the driver is told. The main balise replaces it, brings its
      authority into force and asks the driver. If the main balise is missed, the infill balise's authority and border
      count.
    sources: [ETCS97 3.6.1]
    interpretation: >-
      The balise counts as missed when the min safe antenna is more than Q_NVLOCACC past it.

  - id: OPS-10-2
    title: The exit is acknowledged in time
    text: >-
      An acknowledgement up to the border gives UN and level 0 at once.
    sources: [ETCS97 3.6.1]
    interpretation: >-
      The net calls the limit a position twice and a time once. It is a position. The change does not wait for the
      border, as the net says, although that ends supervision early. The authority is deleted.

  - id: OPS-10-3
    title: The exit is not acknowledged in time
    text: >-
      Passing the border without an acknowledgement gives the emergency brake. An acknowledgement then takes effect at
      standstill, and releases the brake.
    sources: [ETCS97 3.6.1]
    interpretation: >-
      One that is given while braking is kept until standstill. The net does not say what follows the release. The
      train goes on in level 0 and UN.

  - id: OPS-10-4
    title: The exit is aborted
    text: >-
      The exit begins only in FS, and is aborted at any stage when FS is left.
    sources: [ETCS97 3.6.1]
    interpretation: >-
      A brake that the exit has applied is held until standstill.

  - id: OPS-12-1
    title: From level 1 to level 2 or 3
    text: >-
      A balise names three places. The on-board sends its train data at the first, reports its position at the second,
      and changes level at the third.
    sources: [ETCS97 3.6.3]

  - id: OPS-12-2
    title: The RBC's answer on the way from level 1
    text: >-
      The train data is repeated every 5 s until the RBC answers, and its authority counts before the border. A
      refusal, or a change to SH, drops the remaining orders.
    sources: [ETCS97 3.6.3, ETCS97 2.1.2]
    interpretation: >-
      Net 3.6.3 shows no answer and no abort. They follow net 2.1.2, so data entry after the registration aborts too.

  - id: OPS-2X-1
    title: The exit authority is acknowledged
    text: >-
      An exit authority counts only from the RBC. One to level 0 is acknowledged if it asks for that, and one to level
      1 always.
    sources: [ETCS97 4.9.1, ETCS97 4.9.3]
    interpretation: >-
      Net 4.9.1 prints t2 for both branches.

  - id: OPS-2X-2
    title: The three orders of the exit
    text: >-
      The driver is told at the first place and asked at the second. The acknowledgement brings the exit authority
      into force. After it, the level changes at the border.
    sources: [ETCS97 4.9.1, ETCS97 4.9.3]
    interpretation: >-
      The nets have no reaction to a missing acknowledgement. The earlier authority stays supervised. A later exit
      authority for the same border replaces the first without asking again.

  - id: OPS-2X-3
    title: The mode after the exit
    text: >-
      In level 1 the train keeps FS and its authority. In level 0 it runs in UN, with no authority.
    sources: [ETCS97 4.9.1, ETCS97 4.9.3]
    interpretation: >-
      Net 4.9.1 does not set the mode. It follows net 3.6.1.

  - id: OPS-2X-4
    title: The last report
    text: >-
      At the border the on-board reports its position, and repeats that until the RBC acknowledges. It then releases
      the radio.
    sources: [ETCS97 4.9.1, ETCS97 4.9.3]
    interpretation: >-
      Net 4.9.1 has the repetition and net 4.9.3 the release. Both hold for both. The source gives no cycle, and it is
      5 s.

  - id: OPS-2X-5
    title: Balise authorities during the exit
    text: >-
      During an exit to level 1, authorities from balises are admitted as in level 1.
    sources: [ETCS97 4.9.3]

  - id: OPS-2X-6
    title: What holds an exit back
    text: >-
      A newer and shorter authority, or a mode other than FS, OS and SR, calls the exit off. During an emergency the
      level does not change. An exit authority that arrives after such a newer one is dropped.
    sources: [ETCS97 4.9.1, ETCS97 4.9.3]
    interpretation: >-
      The nets show none of this. The exit authority must not undo a restriction, and beyond the border no emergency
      could be revoked.

  - id: OPS-JOURNEY-1
    title: From power-on to power-off
    text: >-
      A train goes from power-on through levels 0, 1 and 2/3 to power-off, by all six transitions, also over a radio
      that delays, loses and repeats messages.
    sources: [ETCS97 1, ETCS97 2.1.1, ETCS97 2.1.2, ETCS97 3.6.1, ETCS97 3.6.3, ETCS97 4.9.1, ETCS97 4.9.3]

  - id: OPS-02-6
    title: A registered train is under the RBC
    text: >-
      From its registration on, a train takes the RBC's emergencies, axle load limits and other orders, and can make an
      emergency call, though it is still in level 0 or 1. In level 0 it takes no space-critical stop.
    sources: [ETCS97 2.1.2, ETCS97 3.6.3, ETCS97 4.4.2]
    interpretation: >-
      The source has these in level 2 and 3 only. But the RBC's authority counts before the border, so all that
      restricts it must count there too.

  - id: OPS-12-3
    title: An entry that ends early
    text: >-
      If an entry is refused or aborted after the RBC has given an authority, the on-board deletes its authority.
    sources: [ETCS97 3.6.3, ETCS97 2.1.2]
    interpretation: >-
      The nets show no such case. The RBC gives that track to other trains once the entry has ended.

  - id: OPS-MODE-4
    title: Late acknowledgements
    text: >-
      An acknowledgement that would change the mode is not taken in SU, IS or SF, nor in DE before the train data is
      validated. Its prompt stays open. A balise error does not end SH.
    sources: [ETCS97 2.1.1, ETCS97 2.2, ETCS97 3.1, ETCS97 3.2]
    interpretation: >-
      The nets run side by side, and would let such an acknowledgement start a train whose data nobody has validated.

  - id: OPS-DESK-4
    title: No authority at desk B
    text: >-
      While desk B is open the on-board brings no authority into force.
    sources: [ETCS97 1.1, ETCS97 5.6.2]
    interpretation: >-
      Positions rise towards desk A whichever desk is open, as in net 5.6.2, and the source does not say how supervision
      turns round. An authority would lie behind the driver, and leave the track ahead unsupervised in FS.
