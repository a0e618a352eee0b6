documents:
  ETCS97: "ETCS Phase I, Band 1: Modellbildung, Simulation und Schnittstellenbetrachtung (TU Braunschweig, 1997)"

requirements:
  - id: ONB-ALERT-1
    title: An alert that is acknowledged in time
    text: >-
      The on-board shows an emergency alert, and asks for its acknowledgement. A driver who gives it within 5 s is left
      in charge.
    sources: [ETCS97 4.4.1]
    interpretation: >-
      The net has no answer to the alert itself. The on-board gives a receipt, so that the RBC can stop repeating it.

  - id: ONB-ALERT-2
    title: An alert that is not acknowledged
    text: >-
      After 5 s without an acknowledgement the on-board commands the emergency brake, and tells the driver and the RBC.
    sources: [ETCS97 4.4.1]
    interpretation: >-
      The "system brake" of nets 4.4.1 to 4.4.3 is read as the emergency brake. At exactly 5 s the time is over.
      Telegram 23 is read as the news of the braking. A second alert gives no more time.

  - id: ONB-ALERT-3
    title: National release of the alert's brake
    text: >-
      Only if Q_NVALERTRLS is 1 may the driver release the brake of an alert while the train moves.
    sources: [ETCS97 4.4.1]
    interpretation: >-
      The source does not name the national value. Its default is the restrictive one.

  - id: ONB-ALERT-4
    title: Standstill after an alert
    text: >-
      When the brake of an alert has stopped the train, the on-board reports the position once, and releases the brake
      on the driver's acknowledgement.
    sources: [ETCS97 4.4.1]

  - id: ONB-ALERT-5
    title: Revocation of an alert before braking
    text: >-
      A revocation that comes before the brake ends the alert, whether the driver has acknowledged it or not.
    sources: [ETCS97 4.4.1]
    interpretation: >-
      The deletion of the message on the display is a notice "emergency revoked".

  - id: ONB-ALERT-6
    title: Revocation of an alert during braking
    text: >-
      A revocation that comes while the braked train moves ends the message, and does not release the brake.
    sources: [ETCS97 4.4.1]
    interpretation: >-
      The net only deletes the message, so the driver's own ways of releasing the brake remain.

  - id: ONB-ALERT-7
    title: Revocation of an alert at standstill
    text: >-
      A revocation that comes when the braked train stands releases the brake and ends the message.
    sources: [ETCS97 4.4.1]
    interpretation: >-
      The text gives this to t8, which is the driver's release. It is read as t10.

  - id: ONB-STOP-1
    title: Time-critical stop
    text: >-
      On a time-critical stop the on-board commands the emergency brake at once, tells the driver, and reports the
      position once at standstill. The brake stays on.
    sources: [ETCS97 4.4.2]
    interpretation: >-
      The net has no answer to the stop itself. The on-board gives a receipt.

  - id: ONB-STOP-2
    title: Revocation of a time-critical stop
    text: >-
      The revocation releases the brake, whether the train moves or stands. The driver is told, and the RBC gets a
      receipt.
    sources: [ETCS97 4.4.2]
    interpretation: >-
      The net calls the answer mt147, a number of the RBC's range, and gives the revocation none. Between 146 and 148,
      147 is read as the revocation.

  - id: ONB-STOP-3
    title: A space-critical stop within reach
    text: >-
      The on-board gives a receipt for a space-critical stop and shows it. If the train is short of the emergency brake
      limit for that place, the place becomes its end of authority, and the driver is told so.
    sources: [ETCS97 4.4.3]
    interpretation: >-
      The net's mt45 is read as mt145. It does not say when a train can take the shortened authority, nor what a second
      stop does: the nearer counts. A stop beyond the end of authority waits until that authority is deleted.

  - id: ONB-STOP-4
    title: A space-critical stop out of reach
    text: >-
      If the train is past that limit, the on-board commands the emergency brake at once, and reports the position at
      standstill. The driver cannot release this brake.
    sources: [ETCS97 4.4.3]
    interpretation: >-
      The place is supervised all the same, so a train that passes it trips.

  - id: ONB-STOP-5
    title: Revocation of a space-critical stop before braking
    text: >-
      The revocation brings the old authority back. The driver is told, and the RBC gets a receipt.
    sources: [ETCS97 4.4.3.1]
    interpretation: >-
      Net 4.4.3 refers to "1" for the revocation, and means its subnet u1, which is 4.4.3.1.

  - id: ONB-STOP-6
    title: Revocation of a space-critical stop during and after braking
    text: >-
      The revocation releases the brakes that the stop caused: at once if Q_NVSTOPRLS is 1, and otherwise at standstill.
      It releases no other brake, and undoes no trip.
    sources: [ETCS97 4.4.3.1]
    interpretation: >-
      The source does not name the national value. The old authority returns at once even while the brake waits for
      standstill, so that the train does not trip at a stop that no longer exists.

  - id: ONB-STOP-7
    title: Override without radio
    text: >-
      If Q_NVOVERRIDE is 1, the train stands and the radio is lost, the driver may override an emergency stop. The brake
      is released, and the train goes on in SR with no authority.
    sources: [ETCS97 4.4.2, ETCS97 4.4.3.1]
    interpretation: >-
      The source does not name the national value. One override ends both kinds of stop. It is not offered in PT, SU or
      DE, which have their own ways out.

  - id: ONB-EMG-1
    title: Emergencies that overlap
    text: >-
      The brake stays on until every emergency that demands it has ended.
    sources: [ETCS97 4.4.1, ETCS97 4.4.2, ETCS97 4.4.3]
    interpretation: >-
      The three nets run side by side, and net 5.3.2 merges their brake commands.

  - id: ONB-EMG-2
    title: An authority during an emergency
    text: >-
      A new authority ends no emergency. It waits during a space-critical stop, and is taken during the other two.
    sources: [ETCS97 4.4.1, ETCS97 4.4.2, ETCS97 4.4.3]
    interpretation: >-
      Only net 4.4.3 sets the status that holds authorities back.

  - id: ONB-EMG-3
    title: A border during an emergency
    text: >-
      The on-board does not leave level 2 or 3 while a stop is in force, or an alert awaits the driver or brakes the
      train.
    sources: [ETCS97 4.4.1, ETCS97 4.4.2, ETCS97 4.4.3]
    interpretation: >-
      The source is silent. Beyond the border nothing could revoke the emergency.

  - id: ONB-EMG-4
    title: Emergencies that are not valid
    text: >-
      An emergency that does not come by radio, or comes in level 0 or 1, in a slave mode or out of service, is
      recorded, gets no receipt and changes nothing. A revocation with no emergency changes nothing.
    sources: [ETCS97 4.4.1, ETCS97 4.4.2, ETCS97 4.4.3]
    interpretation: >-
      Without a receipt the RBC repeats the order, which then acts as soon as it is valid. A train that has registered
      for an entry counts as being in level 2 or 3.

  - id: ONB-EMG-5
    title: A stop outlasts the desk
    text: >-
      Closing and opening the desk does not end an emergency stop. Nor does it end an alert, whose braking is not
      reported once the mission has ended.
    sources: [ETCS97 4.4.2]
    interpretation: >-
      The source is silent. The desk must not become an override.

  - id: ONB-RADIO-1
    title: Repeated and late telegrams
    text: >-
      A telegram acts at most once. An emergency or revocation is dropped if a later one of the same kind has come, and
      an authority if any later telegram has come.
    sources: [ETCS97 4.4.1, ETCS97 4.4.2, ETCS97 4.10]
    interpretation: >-
      The source assumes a perfect radio. Numbers and receipts are ours.

  - id: ONB-CALL-1
    title: The driver's emergency message
    text: >-
      In level 2 or 3 the on-board sends the driver's emergency call with a position report, repeats it each second
      until the RBC acknowledges it, and then tells the driver. It does not brake.
    sources: [ETCS97 4.4.4]
    interpretation: >-
      The repetition and the report are ours. Telegram 149 is the receipt.

  - id: ONB-RMA-1
    title: Three kinds of authority
    text: >-
      The on-board takes an authority for full supervision, one for another mode and an optimised one, and acknowledges
      each that asks for it.
    sources: [ETCS97 4.10]
    interpretation: >-
      The source calls mt131 normal and mt133 optimised, and does not explain mt132. It is read as an authority for
      another mode than FS.

  - id: ONB-RMA-2
    title: Acknowledgement of an optimised authority
    text: >-
      An optimised authority is acknowledged if and only if the authority before it was.
    sources: [ETCS97 4.10]

  - id: ONB-RMA-3
    title: Admission of the RBC's authorities
    text: >-
      An authority by radio is neither taken nor acknowledged in level 0 or 1, unless the train has registered for an
      entry, nor in a mode that cannot lead to the authority's.
    sources: [ETCS97 4.10]

  - id: ONB-RMA-4
    title: Asking for a first authority
    text: >-
      In level 2 or 3 the driver of a train in FS, OS or SR may ask for an authority. In OS, SR and DE the on-board puts the
      RBC's question whether the track ahead is free to the driver, and sends the confirmation with its position.
    sources: [ETCS97 4, ETCS97 4.10]
    interpretation: >-
      The source has no such question. The RBC needs the answer before it first grants full supervision.

  - id: ONB-POS-1
    title: Orders at a position
    text: >-
      The on-board keeps an order that has a position until its front reaches that place, and then treats it, once, as
      if it had just come by the same way.
    sources: [ETCS97 5.6]
    interpretation: >-
      The net lists no orders, so any packet can be one. The estimated front counts.

  - id: ONB-POS-2
    title: Reports by time
    text: >-
      The on-board sends no cyclic report until the RBC gives parameters. It then reports after each time cycle. New
      parameters replace all earlier ones.
    sources: [ETCS97 5.6.2]

  - id: ONB-POS-3
    title: Reports by distance
    text: >-
      The on-board reports whenever it is the distance cycle away from the last such report, in either direction.
    sources: [ETCS97 5.6.2]

  - id: ONB-POS-4
    title: Reports at places
    text: >-
      The on-board reports once at each given place, from whichever side it is reached.
    sources: [ETCS97 5.6.2]

  - id: ONB-POS-5
    title: A report at once, normal or optimised
    text: >-
      If the parameters ask for it, the on-board reports at once, and once only. Its reports are normal or optimised as
      they say.
    sources: [ETCS97 5.6.2, ETCS97 5.6.2.1]
    interpretation: >-
      The source does not say what the optimised report leaves out. Here it is the level and the mode.

  - id: ONB-POS-6
    title: Reports at balises
    text: >-
      The on-board reports at the next balise only, or at every balise, as the parameters say.
    sources: [ETCS97 5.6.2.1]
    interpretation: >-
      The text gives both cases to t3.

  - id: ONB-POS-7
    title: Reports on authorities
    text: >-
      The on-board reports on every authority from the RBC, or on each that needs no acknowledgement, as the parameters
      say.
    sources: [ETCS97 5.6.2.1]

  - id: ONB-POS-8
    title: Reports only in level 2 and 3
    text: >-
      Report parameters count only from the RBC in level 2 or 3, and are deleted when the train leaves those levels.
    sources: [ETCS97 5.6.2]

  - id: ONB-POS-9
    title: A report when the radio connects
    text: >-
      In level 2 or 3 the on-board reports its position when its radio connects.
    sources: [ETCS97 5.6.2]
    interpretation: >-
      The source is silent on how the RBC first learns of a train.

  - id: ONB-TEXT-1
    title: Texts for the driver
    text: >-
      In level 2 or 3 the on-board shows the RBC's coded texts in order. One that must be acknowledged keeps the next
      waiting, and its acknowledgement goes to the RBC.
    sources: [ETCS97 5.3]
    interpretation: >-
      The net has one transition for texts and lists none. The codes and the acknowledgement are ours.

  - id: ONB-TEXT-2
    title: Texts from the driver
    text: >-
      In level 2 or 3 the on-board sends the driver's coded text until the RBC gives a receipt.
    sources: [ETCS97 5.3]

  - id: ONB-INT-1
    title: Integrity confirmed by the driver
    text: >-
      When the integrity monitor has failed, and the train stands in level 2 or 3, the on-board asks the driver to
      confirm that it is complete. It reports the confirmation, which lapses when the train moves.
    sources: [ETCS97 5.4.3]
    interpretation: >-
      It also lapses when the desk is closed, since nobody then watches the train.

  - id: ONB-INT-2
    title: A confirmation that comes too late
    text: >-
      If the train moves before the driver has confirmed, the question is closed, and a confirmation is suppressed.
    sources: [ETCS97 5.4.3]

  - id: ONB-INT-3
    title: Lost integrity
    text: >-
      When integrity is lost the on-board tells the driver and the RBC at once, and reports it as lost until data entry
      begins. It does not brake.
    sources: [ETCS97 5.4]
    interpretation: >-
      The net only names this case. Braking the front part would let the rear part run into it.

  - id: ONB-INT-4
    title: Integrity from a slave unit
    text: >-
      A unit in NL or SL gives the train its position every 5 s. A leading unit that is given such a position reports
      integrity as confirmed if that is not behind its own min safe rear, and otherwise as lost.
    sources: [ETCS97 5.4]
    interpretation: >-
      The net only names this case.

  - id: ONB-INT-5
    title: Axle counter results
    text: >-
      The on-board stores the first axle count after data entry. A later count that equals it confirms integrity for one
      report, and any other is a loss of integrity.
    sources: [ETCS97 5.4]
    interpretation: >-
      The net only names this case. The train data holds no number of axles.

  - id: ONB-INT-6
    title: Odometer supervision
    text: >-
      If the odometer, having reported, is silent for T_NVODOMETER, the on-board trips the train.
    sources: [ETCS97 5.4]
    interpretation: >-
      The net only names this case. The national value is ours, and has no limit unless it is set.

  - id: ONB-NAMED-1
    title: Shortened authority
    text: >-
      The on-board accepts the RBC's request to shorten its authority if the train is within the permitted speed to the
      new end, and no emergency stop or other authority is pending. Otherwise it refuses, and keeps its authority.
    sources: [ETCS97 4]
    interpretation: >-
      The net only names this case. A train without an authority has nothing to give back, and accepts.

  - id: ONB-NAMED-2
    title: Unsuitable track
    text: >-
      The on-board supervises the train to stop before track whose axle load limit it exceeds, trips it there, and tells
      the driver and the RBC once.
    sources: [ETCS97 4]
    interpretation: >-
      The net only names this case. The axle load is the one property that both train data and line have. The text gives
      this case to both u2 and u3.

  - id: ONB-NAMED-3
    title: Shunting in level 2 and 3
    text: >-
      When the driver of a standing train selects shunting, the on-board asks the RBC. It enters SH only on the RBC's
      leave and at standstill, and trips if either end of the train leaves the permitted stretch. It then takes no
      authority until SH has ended.
    sources: [ETCS97 4]
    interpretation: >-
      The net only names this case. Net 4.1.6 has shunting end with data entry.

  - id: ONB-NAMED-4
    title: Slave modes
    text: >-
      A unit whose desks are closed is in SL for as long as another controls it. It reports as not leading, and
      supervises nothing.
    sources: [ETCS97 4]
    interpretation: >-
      The net only names this case.

  - id: ONB-NAMED-5
    title: Banking
    text: >-
      A banking engine runs in NL. On the RBC's order the on-board tells its driver that banking ends, and changes to SR
      on an acknowledgement at standstill.
    sources: [ETCS97 4]
    interpretation: >-
      The net only names this case.

  - id: ONB-NAMED-6
    title: Joining and splitting
    text: >-
      A train that has been joined or split cannot run in FS, OS or SR until train data has been validated. In those
      modes the on-board deletes its authority, tells the driver and any RBC, and holds the service brake.
    sources: [ETCS97 4]
    interpretation: >-
      The net only names this case, for levels 2 and 3. The old data is as wrong in level 1. The approach to the other
      train is on sight. Nets 4.1.2 and 4.1.5 follow.

  - id: ONB-NAMED-7
    title: End of mission
    text: >-
      Closing the desk in level 2 or 3 ends the mission, and the on-board repeats that until the RBC gives a receipt. On
      the RBC's order it does the same, once the driver of the standing train acknowledges.
    sources: [ETCS97 4]
    interpretation: >-
      The net only names this case. Its "logical switching off" is read as the closing of the desk. The authority is
      deleted, since the RBC gives its track to other trains.

  - id: ONB-EMG-6
    title: A stop is no authority
    text: >-
      A space-critical stop lets no train move that has no authority, or whose authority has been deleted.
    sources: [ETCS97 4.4.3]
    interpretation: >-
      The net hands the stop over as a shortened authority, and does not say what happens if there is none to shorten.

  - id: ONB-INT-7
    title: Integrity after joining or splitting
    text: >-
      After joining or splitting the on-board confirms no integrity until train data has been validated.
    sources: [ETCS97 4, ETCS97 5.4]
    interpretation: >-
      The source is silent. A confirmation with the old length would free the track under the added vehicles.

  - id: ONB-CUT-1
    title: A cut of the authority
    text: >-
      The RBC's cut ends the authority at its place at once, also during an emergency, and does the same to every
      authority that waits or may return. It never lengthens or grants one, and is dropped if a newer authority has
      overtaken it.
    sources: [ETCS97 4, ETCS97 4.4.3]
    interpretation: >-
      The source has only authorities, which wait their turn and are held during a space-critical stop. A signal that
      closes cannot wait.
