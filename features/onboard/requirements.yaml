documents:
  ETCS97: "ETCS Phase I, Band 1: Modellbildung, Simulation und Schnittstellenbetrachtung (TU Braunschweig, 1997)"
  SS026: SUBSET-026 v3.4.0, section 3.13

requirements:
  - id: ONB-CEIL-1
    title: Ceiling limits
    text: >-
      Above a constant limit the on-board shows overspeed. Above the limit plus the warning, service and emergency
      margins, which grow with the limit, it warns, commands the service brake and commands the emergency brake.
    sources: [SS026 3.13.9.2, SS026 3.13.10]
    interpretation: >-
      The 1997 document names three curves and gives no figures. They are taken to be W, SBI and EBI of SUBSET-026.

  - id: ONB-CEIL-2
    title: Limits of train and mode
    text: The train's top speed and the national limit of the mode are supervised beside the curves.
    sources: [ETCS97 5.1.5]
    interpretation: >-
      In UN only the top speed is supervised, as net 2 says. SUBSET-026 has a national limit there too (V_NVUNFIT),
      which is not used.

  - id: ONB-CEIL-3
    title: No movement without an authority
    text: >-
      In FS and OS a train that has no authority has a permitted speed of zero. An isolated on-board supervises
      nothing.
    sources: [ETCS97 5.1.5]
    interpretation: >-
      The source does not describe this state. Standstill is the safe reading. A limit of zero has no margin before
      the service brake, or the train could creep on for ever.

  - id: ONB-CEIL-4
    title: The distance in SR
    text: >-
      The end of the national distance for SR, counted from the change to SR, is a target at which the train must
      stop. Passing it trips the train.
    sources: [SS026 3.13.8, SS026 3.13.10]

  - id: ONB-WARN-1
    title: One warning
    text: >-
      The driver is warned once when the warning limit is passed. The warning is armed again when the train is back at
      or below its permitted speed.
    sources: [ETCS97 5.1.5.1]
    interpretation: The source does not say when a warning is no longer needed. The rule of SUBSET-026 3.13.10 is used.

  - id: ONB-WARN-2
    title: Traction cut-off
    text: >-
      A warning on the way to a target cuts the traction for as long as it lasts, if the train has the interface for
      that.
    sources: [SS026 3.13.10]

  - id: ONB-WARN-3
    title: Front and rear
    text: >-
      Warning, service brake and emergency brake limits hold from the moment when the front enters a restriction until
      the rear has left it.
    sources: [ETCS97 5.1.5.1.1, ETCS97 5.1.5.2.1, ETCS97 5.1.5.3.1]

  - id: ONB-SB-1
    title: Service brake intervention
    text: >-
      Passing the service brake limit commands that brake and tells the driver, once for each authority's profile.
    sources: [ETCS97 5.1.5.2]
    interpretation: >-
      A profile is the set of curves of one authority. Curves that are only calculated again for new track data are
      the same profile.

  - id: ONB-SB-2
    title: Service brake release
    text: >-
      The release is offered while the train is at or below the permitted speed of every limit and target. The brake
      is released when the driver acknowledges the offer.
    sources: [ETCS97 5.1.5.2, ETCS97 5.1.5.2.2, SS026 3.13.10]
    interpretation: >-
      The source does not say when the curve allows a release, so the condition of SUBSET-026 is used. That document
      releases without the driver; the 1997 acknowledgement is followed.

  - id: ONB-SB-3
    title: Release after a failure
    text: >-
      A service brake command that a failure turned into an emergency brake is released by the emergency brake's
      national rules.
    sources: [ETCS97 5.1.5.2.2]
    interpretation: SUBSET-026 keeps the service brake's rule for it. The 1997 document is followed.

  - id: ONB-SB-4
    title: The emergency brake stands in
    text: >-
      Where the train or the nation rules out the service brake, the emergency brake is commanded at the service brake
      limit, and released by the service brake's rule.
    sources: [SS026 3.13.10]

  - id: ONB-EB-1
    title: Emergency brake intervention
    text: >-
      Passing the emergency brake limit commands that brake and tells the driver, once for each authority's profile.
    sources: [ETCS97 5.1.5.3]

  - id: ONB-EB-2
    title: Release at standstill
    text: >-
      The emergency brake's release is offered at standstill, and happens when the driver acknowledges it.
    sources: [ETCS97 5.1.5.3.2, SS026 3.13.10]
    interpretation: >-
      Q_EMRRLS1 and Q_EMRRLS2 of 1997 take the place of Q_NVEMRRLS, also for a release speed that was exceeded. The
      source gives no defaults; both are 1, which agrees with the default of SUBSET-026.

  - id: ONB-EB-3
    title: Release before a limit of authority
    text: >-
      With Q_EMRRLS1 = 0 and an authority that ends at a speed above zero, the release is offered as soon as the train
      is at its permitted speed.
    sources: [ETCS97 5.1.5.3.2]

  - id: ONB-EB-4
    title: Release after a new authority
    text: >-
      With Q_EMRRLS2 = 0 the release is offered when a new authority has come into force and the train is at its
      permitted speed.
    sources: [ETCS97 5.1.5.3.2]
    interpretation: >-
      An authority counts once it is in force, and only if the train does not pass its emergency brake limit too.

  - id: ONB-TRIP-1
    title: Trip
    text: >-
      The train trips when its min safe front, or in level 1 its min safe antenna position, passes the end or limit of
      its authority: the emergency brake is commanded and the mode is PT.
    sources: [SS026 3.13.10]
    interpretation: The 1997 document has no mode Trip, and goes straight to PT (nets 3.2 and 5.4.4).

  - id: ONB-TRIP-2
    title: Leaving PT
    text: >-
      In PT no authority is taken. At standstill the driver can acknowledge the trip, which gives SR and releases the
      brake.
    sources: [ETCS97 5.4.4, ETCS97 5.1.2]
    interpretation: The source says only that an action of the driver ends PT and lifts the brake (net 3.2).

  - id: ONB-BRK-1
    title: Merging
    text: Each procedure adds and withdraws its own brake command. The train gets the strongest of them.
    sources: [ETCS97 5.3.2.2, ETCS97 5.3.2.3]

  - id: ONB-BRK-2
    title: Cyclic command
    text: The brake command is sent when it changes, and repeated every second.
    sources: [ETCS97 5.3.2.2]
    interpretation: The source gives no cycle time.

  - id: ONB-BRK-3
    title: Failed service brake
    text: >-
      While the service brake is reported as failed, every command for it, present or new, becomes an emergency brake
      command.
    sources: [ETCS97 5.3.2.1, ETCS97 5.3.2.2]
    interpretation: >-
      A command stays converted until it is withdrawn. The curves keep their allowance for the service brake, so the
      emergency brake comes early.

  - id: ONB-SSP-1
    title: Train class
    text: >-
      Of a conventional or national profile, the limits for the train's own class apply, and elsewhere the general
      ones.
    sources: [ETCS97 5.1.1]
    interpretation: A limit for the class replaces the general limit of the same kind of profile, even if it is higher.

  - id: ONB-SSP-2
    title: Axle load
    text: A limit for an axle load applies to trains of that load or more.
    sources: [ETCS97 5.1.1]

  - id: ONB-SSP-3
    title: The RBC's data come first
    text: >-
      A new profile replaces older ones of its kind where it has limits for the train, but one from a balise or loop
      never replaces the RBC's.
    sources: [ETCS97 5.1.1]
    interpretation: >-
      The source appends profiles to a list, under which no speed could ever rise. Corresponding data are read as
      those of the same kind for the same stretch. As in the net, limits are selected for the train before they are
      ranked, so the RBC's limit for other trains outranks nothing.

  - id: ONB-SSP-4
    title: Old data are dropped
    text: Track data that the min safe rear has left are dropped at the next calculation.
    sources: [ETCS97 5.1.1]

  - id: ONB-MRSP-1
    title: The most restrictive profile
    text: At each place the lowest of all limits applies, until the rear of the train has left it.
    sources: [ETCS97 5.1.3]
    interpretation: >-
      SUBSET-026 lets the track choose whether a limit is prolonged by the train's length. The 1997 document always
      does so, and is followed.

  - id: ONB-MRSP-2
    title: Odometer error
    text: A limit applies from the max safe front's entry to the min safe rear's exit.
    sources: [ETCS97 5.1.3]

  - id: ONB-TSR-1
    title: Temporary restrictions
    text: >-
      A temporary restriction applies from its receipt until it is revoked, or replaced by one of the same name.
    sources: [ETCS97 5.1.3]
    interpretation: >-
      Net 4 names temporary restrictions without describing them. They are one more input of the most restrictive
      profile.

  - id: ONB-MA-1
    title: Order of arrival
    text: >-
      Authorities from RBC and balises are taken one at a time, in order of arrival, and each replaces the one before.
    sources: [ETCS97 5.1.2]
    interpretation: >-
      An authority that waits for an acknowledgement or a lower speed holds up those behind it, as in net 5.1.4. Only
      an emergency stop overtakes it.

  - id: ONB-MA-2
    title: Description first
    text: An authority is processed only after the track description in its telegram has been stored.
    sources: [ETCS97 5.1.2.2]

  - id: ONB-MA-3
    title: Held in an emergency
    text: >-
      During an emergency no authority is processed. One that was in hand returns to the head of the queue.
    sources: [ETCS97 5.1.2, ETCS97 5.1.2.2]

  - id: ONB-MA-4
    title: After an emergency
    text: >-
      When an emergency is over the earlier authority returns, ahead of the queue, unless the RBC has sent a newer one
      meanwhile.
    sources: [ETCS97 5.1.2.1]
    interpretation: It returns in the mode that the train then has, so a driver who has taken over stays responsible.

  - id: ONB-MA-5
    title: Deletion
    text: On the command to delete, which a trip gives, the authority in force and all that wait are deleted.
    sources: [ETCS97 5.1.2]
    interpretation: The stop of an emergency that has not been revoked stays in force.

  - id: ONB-MA-6
    title: Into FS
    text: An authority for the present mode, or for FS, comes into force at once.
    sources: [ETCS97 5.1.4.1]

  - id: ONB-MA-7
    title: Out of FS
    text: >-
      An authority for another mode comes into force, with that mode, when the train is no faster than the mode's
      limit. Until then the old curves hold.
    sources: [ETCS97 5.1.4.1]
    interpretation: >-
      A speed is taken to be "undercut" once the train is at it, here and in nets 5.1.4.2 and 5.1.7. Changes between
      two modes other than FS, which the source leaves out, wait in the same way.

  - id: ONB-CALC-1
    title: Calculation
    text: >-
      The curves are calculated from one snapshot of authority, track data, train data and national values, and again
      when one of these changes.
    sources: [ETCS97 5.1.4]
    interpretation: The source calculates only for a new authority. A restriction must not wait for one.

  - id: ONB-CALC-2
    title: Calculation error
    text: >-
      After a calculation error the driver is told and must acknowledge. Then, once the train is no faster than the
      limit of SR, the mode becomes SR and what could be calculated is supervised. An emergency withdraws the
      question.
    sources: [ETCS97 5.1.4.1]
    interpretation: >-
      If new data spoil curves that are in force, the same steps follow and the old curves are kept beside the new.
      In SR a curve that exists only for that mode's speeds is supervised too.

  - id: ONB-CALC-3
    title: What is an error
    text: >-
      A descent within the authority that the brakes cannot hold, a train outside the lambda model, and a gap in the
      line speed before the end of an FS authority are calculation errors. The notice says which.
    sources: [ETCS97 5.1.4, SS026 3.13.3, SS026 3.13.4]
    interpretation: Neither source lists the errors.

  - id: ONB-CALC-4
    title: Emergency curves
    text: >-
      The curves of an emergency stop from the RBC apply at once, also after an error. An error then leads to SR
      without an acknowledgement, once the train is slow enough.
    sources: [ETCS97 5.1.4, ETCS97 5.1.4.2]
    interpretation: >-
      An emergency stop never lengthens an authority or its validity. If the curve to the stop itself cannot be
      calculated, the permitted speed is zero at once. A stop beyond a limit of authority, or between the end and the
      supervised location, stops the train at the authority's end.

  - id: ONB-REQ-1
    title: The request curve
    text: In FS in level 2 or 3, passing the request curve starts a request for a new authority.
    sources: [ETCS97 5.1.6, ETCS97 5.1.6.1]
    interpretation: >-
      The source does not place the curve. It lies a time that the RBC sets, by default none, before the indication
      for the end of authority.

  - id: ONB-REQ-2
    title: Repetition
    text: >-
      A request is repeated in the cycle that the RBC has set until the RBC sends an authority. Two requests are never
      less than a cycle apart.
    sources: [ETCS97 5.1.6]
    interpretation: The default cycle of 10 s is not from the source.

  - id: ONB-REQ-3
    title: Request before the time-out
    text: A request starts T_ARCRQST before the authority runs out.
    sources: [ETCS97 5.1.6, ETCS97 5.1.7]
    interpretation: >-
      Nets 5.1.6 and 5.1.7 point to nets 5.1.11 and 5.1.10, which do not exist. They are read as pointing to each
      other.

  - id: ONB-REQ-4
    title: Request at a balise
    text: Passing a balise that the request parameters name starts a request.
    sources: [ETCS97 5.1.6]

  - id: ONB-REQ-5
    title: Request by balise count
    text: >-
      In FS in level 2 or 3, a request starts when more balises than the set number have been passed since the RBC's
      last authority.
    sources: [ETCS97 5.1.6]
    interpretation: >-
      The net's overview says that the number is found, and its description that it is exceeded. The description is
      followed.

  - id: ONB-TIME-1
    title: Validity
    text: An authority runs out once, T_LOA after it was issued, and the driver is told.
    sources: [ETCS97 5.1.5, ETCS97 5.1.7]

  - id: ONB-TIME-2
    title: Time-out above the release speed
    text: >-
      If the train is then faster than its release speed, the emergency brake is commanded. At that speed the driver
      is asked to take over, which gives SR and releases the brake.
    sources: [ETCS97 5.1.7]
    interpretation: If a new authority comes first, the brake still waits for the driver, but the mode stays.

  - id: ONB-TIME-3
    title: Time-out at the release speed
    text: >-
      If the train is no faster than its release speed, it is not braked, the driver is asked to take over, and the
      release speed is supervised until a new authority comes.
    sources: [ETCS97 5.1.7]
    interpretation: >-
      With no release speed the train must stand until the takeover, and then has the limit of SR. The old curves
      stay, since the source deletes none.

  - id: ONB-TIME-4
    title: No infill afterwards
    text: After the takeover, infill authorities are refused.
    sources: [ETCS97 5.1.7]
    interpretation: The source does not say for how long. The next main authority lifts the bar.

  - id: ONB-LINK-1
    title: No linking
    text: Until linking has been received, every balise is used unchecked.
    sources: [ETCS97 A.9, ETCS97 A.9.1]

  - id: ONB-LINK-2
    title: The window
    text: >-
      A linked balise is used only if it is read within its window. Outside it, the telegram is dropped and the linked
      reaction follows, once.
    sources: [ETCS97 A.9, ETCS97 A.9.1]
    interpretation: The window is the linked place ± its tolerance and the position's error, ends included.

  - id: ONB-LINK-3
    title: A missed balise
    text: >-
      When the min safe antenna position leaves the window of a balise that was not read, the linked reaction follows,
      once.
    sources: [ETCS97 A.9.1]

  - id: ONB-LINK-4
    title: Recalibration
    text: A balise within its window sets the position, if its linking allows that.
    sources: [ETCS97 A.9.1]
    interpretation: The position's error is then the balise's tolerance, and grows from there.

  - id: ONB-LINK-5
    title: Unlinked balises
    text: >-
      Once linking has been received, a balise that is not in the list is ignored without a reaction, even when the
      list is empty.
    sources: [ETCS97 A.9.1]

  - id: ONB-LINK-6
    title: Storing linking
    text: Linking for main and auxiliary balises, from balise, loop or radio, goes into one list.
    sources: [ETCS97 5.5.1]
    interpretation: >-
      A later entry for a balise replaces the earlier one. An entry for a balise that the train has left behind, or
      has just read, is skipped.

  - id: ONB-BAL-1
    title: "Reaction: emergency brake"
    text: This reaction commands the emergency brake.
    sources: [ETCS97 5.5.2]
    interpretation: >-
      The source gives no notice and no release. The driver is told, and can release the brake at standstill.

  - id: ONB-BAL-2
    title: "Reaction: message"
    text: This reaction tells the driver, and does nothing more.
    sources: [ETCS97 5.5.2]

  - id: ONB-BAL-3
    title: "Reaction: acknowledgement"
    text: >-
      These reactions tell the driver and ask for an acknowledgement. One within T_NVACKNOW avoids any brake, and
      gives SR if the reaction says so.
    sources: [ETCS97 5.5.2]
    interpretation: >-
      The source lists its fourth reaction as "???". Its description changes to SR for some reactions, so that is
      taken as the fourth. The default of 5 s is not from the source.

  - id: ONB-BAL-4
    title: No acknowledgement in time
    text: >-
      After T_NVACKNOW without an acknowledgement the train is braked. A later one releases the brake, and gives SR if
      the reaction says so.
    sources: [ETCS97 5.5.2]
    interpretation: >-
      The source does not say which brake. It names the emergency brake for the first reaction and not for this one,
      so this is the service brake.

  - id: ONB-VIG-1
    title: Vigilance
    text: >-
      Above a national speed the driver is asked to react once a national time or distance has passed since the last
      action at the desk.
    sources: [ETCS97 5.4.4]
    interpretation: >-
      The source neither names these values nor gives figures. By default time and distance have no limit. Modes that
      supervise nothing do not ask.

  - id: ONB-VIG-2
    title: Simulated reaction
    text: In FS, and only there, the on-board reacts in the driver's place if a national value allows it.
    sources: [ETCS97 5.4.4]

  - id: ONB-VIG-3
    title: No reaction
    text: >-
      If the driver has not reacted 5 s after being asked, the emergency brake is commanded, the driver is told, and
      the mode becomes PT.
    sources: [ETCS97 5.4.4]

  - id: ONB-NV-1
    title: National values
    text: National values that the track sends are stored, and apply at once in place of the earlier set.
    sources: [ETCS97 5.2]

  - id: ONB-JUR-1
    title: Telegrams
    text: Every telegram that is received or sent is recorded, but for those of the odometer.
    sources: [ETCS97 5.3.1]
    interpretation: >-
      Net A.3 stamps the desk's telegram 10 with time 0, since its model has no clock before power-on. Here every
      entry has its true time.

  - id: ONB-JUR-2
    title: Modes
    text: Every change of mode is recorded.
    sources: [ETCS97 5.3.1]

  - id: ONB-JUR-3
    title: Speeds
    text: A changed speed is recorded as soon as the last speed entry is 50 ms old.
    sources: [ETCS97 5.3.1]

  - id: ONB-LIM-1
    title: Limits before an end of authority
    text: >-
      Indication, permitted speed, warning and service brake follow the more restrictive of the service curve to the
      end of authority and the emergency curve to the supervised location. The emergency brake follows the latter.
    sources: [SS026 3.13.8, SS026 3.13.9.3]

  - id: ONB-LIM-2
    title: Limits before a lower speed
    text: >-
      The emergency curve to a lower speed passes it with the emergency margin. Each limit acts only above the
      target's speed plus its own margin.
    sources: [SS026 3.13.8, SS026 3.13.9.3, SS026 3.13.10]

  - id: ONB-LIM-3
    title: Which front counts
    text: >-
      The emergency curve's limits are compared with the max safe front, and the service curve's with the estimated
      front.
    sources: [SS026 3.13.9.3]

  - id: ONB-LIM-4
    title: Speed error and acceleration
    text: >-
      The emergency brake limit allows for the speed error, unless the nation inhibits that, and for the speed gained
      until traction is cut and the brake has built up.
    sources: [SS026 3.13.9.3]
    interpretation: The speed error is that of SUBSET-041, or the one that the train declares if that is greater.

  - id: ONB-LIM-5
    title: No service brake
    text: Without a service brake for targets, the service brake limit leaves no time for its build-up.
    sources: [SS026 3.13.9.3]

  - id: ONB-LIM-6
    title: What the driver sees
    text: >-
      Target monitoring begins at the pre-indication. The permitted and intervention speeds shown are the lowest over
      all curves.
    sources: [SS026 3.13.9.3, SS026 3.13.10]

  - id: ONB-GRAD-1
    title: Gradient
    text: Both curves use the lowest gradient under the whole train, reduced for its rotating mass.
    sources: [SS026 3.13.4]

  - id: ONB-GRAD-2
    title: Unknown gradient
    text: >-
      Where no gradient is known, the curve to a temporary restriction uses that restriction's default gradient.
    sources: [SS026 3.13.4]

  - id: ONB-DEC-1
    title: Gamma trains
    text: >-
      A gamma train's safe deceleration is its stepped emergency deceleration times the dry factor for the national
      confidence level and the weighted wet factor. Its service deceleration is not corrected.
    sources: [SS026 3.13.6]

  - id: ONB-DEC-2
    title: Slippery rail
    text: >-
      Until the rear has left slippery rail, the safe deceleration is capped at the national value for the kind of
      train.
    sources: [SS026 3.13.6]

  - id: ONB-DEC-3
    title: Special brakes
    text: >-
      From the start of a ban on a special brake to the foot of the curve, the train's table without that brake
      applies.
    sources: [SS026 3.13.6]
    interpretation: The build-up times are those of the table that applies at the target.

  - id: ONB-LAMBDA-1
    title: Lambda conversion
    text: >-
      A lambda train's decelerations and build-up times follow from its brake percentage, length and brake position.
    sources: [SS026 3.13.3]
    interpretation: V_lim is rounded up to 0.1 km/h, which is what the results of ERA's tool show.

  - id: ONB-LAMBDA-2
    title: Lambda corrections
    text: >-
      The national factors for speed, length and time correct a lambda train's emergency brake. Its build-up times are
      longer for trains over 900 m, and towards a speed above zero.
    sources: [SS026 3.13.3, SS026 3.13.6]

  - id: ONB-REL-1
    title: Release speed monitoring
    text: >-
      From the service brake limit for the release speed onwards, that speed replaces the curves to the end of
      authority. Exceeding it commands the emergency brake, with no warning and no service brake.
    sources: [SS026 3.13.9.4, SS026 3.13.10]

  - id: ONB-REL-2
    title: Its value
    text: >-
      The release speed is the one given, the national one, or the highest from which a train that trips stops before
      the supervised location.
    sources: [SS026 3.13.9.4]
    interpretation: >-
      A calculated speed is rounded down to whole km/h. The reference balise is the last one that set the position.

  - id: ONB-REL-3
    title: No faster than the line
    text: The release speed is lowered to the most restrictive limit in its zone.
    sources: [SS026 3.13.9.4]

  - id: ONB-ERA-1
    title: Agreement with ERA's tool
    text: Each limit lies within 0.25 m of the place that ERA's braking curve tool gives.
    sources: [SS026 3.13.8, SS026 3.13.9.3, SS026 3.13.6]

  - id: ONB-HW-1
    title: Odometer
    text: The simulated odometer counts the true distance with a set relative error.
    sources: [ETCS97 I.3]
    interpretation: >-
      The net's three keywords are played by steps: a distance by the odometer's report, a time by letting it pass,
      and a speed by starting the train at it. A running train's speed cannot be set, braked or not.

  - id: ONB-HW-2
    title: Dynamics
    text: >-
      The simulated train answers to traction, gradient and the commanded brake, which takes time to build up.
    sources: [ETCS97 I.3]

  - id: ONB-HW-3
    title: Balises on the track
    text: >-
      The running train reads each balise where it really lies. One that is missing, or outside its window, brings the
      linked reaction.
    sources: [ETCS97 I.3, ETCS97 A.9.1]

  - id: ONB-RUN-1
    title: A driver who ignores everything
    text: A train whose driver ignores everything is stopped before the danger point.
    sources: [ETCS97 5.1.5, SS026 3.13.10]

  - id: ONB-RUN-2
    title: With a failed service brake
    text: It is also stopped before the danger point when its service brake has failed, reported or not.
    sources: [ETCS97 5.1.5.3, ETCS97 5.3.2.1]

  - id: ONB-RUN-3
    title: A driver who obeys
    text: >-
      A driver who obeys the display is never warned or braked, keeps each restriction, and stops before the end of
      authority.
    sources: [ETCS97 5.1.5, SS026 3.13.9.3]

  - id: ONB-RUN-4
    title: A driver who is late
    text: >-
      A driver who is late by less than the margins is not braked. One who is later is braked, and stopped before the
      end of authority.
    sources: [ETCS97 5.1.5, SS026 3.13.9.3]
