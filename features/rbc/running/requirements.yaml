documents:
  ETCS97: "ETCS Phase I, Band 1: Modellbildung, Simulation und Schnittstellenbetrachtung (TU Braunschweig, 1997)"

requirements:
  - id: RBC-delivery
    title: Authorities go out with their track description
    text: >-
      The RBC sends an on-board unit each authority in one telegram with the speeds, gradients and axle load limits of
      its track, in the train's own metres. The description runs from the train's rear to 500 m beyond the end.
    sources: [ETCS97 4.10]
    interpretation: >-
      Derived from what the on-board expects, since the RBC's volume of the source is not available.

  - id: RBC-delivery-repeated
    title: Authorities are repeated until acknowledged
    text: >-
      The RBC asks for an acknowledgement of each authority, and grants it again every 3 s until that comes.
    sources: [ETCS97 4.10]
    interpretation: >-
      Derived from what the on-board expects, since the RBC's volume of the source is not available.

  - id: RBC-track-ahead
    title: A request that cannot be met yet
    text: >-
      If the RBC cannot answer a request with full supervision, it asks whether the track ahead is free, and grants on
      the driver's confirmation.
    sources: [ETCS97 4.10]
    interpretation: >-
      Derived from what the on-board expects, since the RBC's volume of the source is not available.

  - id: RBC-report-orders
    title: Ordering position reports
    text: >-
      When a train first speaks, the RBC orders a report at once and then every 5 s. It repeats the order after each 7 s
      without a report.
    sources: [ETCS97 5.6.2, ETCS97 5.6.2.1]
    interpretation: >-
      Derived from what the on-board expects, since the RBC's volume of the source is not available.

  - id: RBC-emergency
    title: Emergencies get through, and act once
    text: >-
      The RBC repeats an emergency each second until the train gives a receipt, and then tells the signaller. It also
      passes on that an alert has braked the train.
    sources: [ETCS97 4.4.1, ETCS97 4.4.2, ETCS97 4.4.3]
    interpretation: >-
      Derived from what the on-board expects, since the RBC's volume of the source is not available.

  - id: RBC-revocation
    title: Revocations get through
    text: >-
      A revocation takes the place of its emergency, and is repeated in the same way, also to a train that has aborted
      its entry or left the area.
    sources: [ETCS97 4.4.1, ETCS97 4.4.2, ETCS97 4.4.3.1]
    interpretation: >-
      Derived from what the on-board expects, since the RBC's volume of the source is not available.

  - id: RBC-nearest-stop
    title: Several space-critical stops
    text: >-
      The RBC sends the nearest of the space-critical stops that have been ordered since it last revoked them.
    sources: [ETCS97 4.4.3]
    interpretation: >-
      Derived from what the on-board expects, since the RBC's volume of the source is not available.

  - id: RBC-stopped-train
    title: No authority for a stopped train
    text: >-
      From the order of a stop until its revocation the RBC sends the train no authority, and no leave to shunt or run
      non-leading, even if the driver has overridden the stop.
    sources: [ETCS97 4.4.2, ETCS97 4.4.3]
    interpretation: >-
      Derived from what the on-board expects, since the RBC's volume of the source is not available.

  - id: RBC-emergency-call
    title: The driver's emergency message
    text: >-
      The RBC acknowledges each copy of an emergency call, tells the signaller once, and sends an emergency alert to
      every other train.
    sources: [ETCS97 4.4.4]
    interpretation: >-
      Derived from what the on-board expects, since the RBC's volume of the source is not available. The net leaves the
      further course to nets 4.4.1 to 4.4.3. Stops are left to the signaller.

  - id: RBC-shortening
    title: Shortening an authority
    text: >-
      The RBC shortens an authority only once the train has accepted, and then does not extend it until the signaller
      says so. After a refusal it goes on as before. An answer counts only for its own request.
    sources: [ETCS97 4]
    interpretation: >-
      Derived from what the on-board expects, since the RBC's volume of the source is not available.

  - id: RBC-restrictions
    title: Temporary restrictions
    text: >-
      The RBC gets each temporary restriction and its lifting through to every train, also to one that comes later.
    sources: [ETCS97 4]
    interpretation: >-
      Derived from what the on-board expects, since the RBC's volume of the source is not available. Net 4 only names
      the case, and counts meeting and overtaking under it.

  - id: RBC-unsuitable-track
    title: Unsuitable track
    text: >-
      The RBC tells the signaller when a train finds track in its authority unsuitable.
    sources: [ETCS97 4]
    interpretation: >-
      Derived from what the on-board expects, since the RBC's volume of the source is not available.

  - id: RBC-texts
    title: Coded texts
    text: >-
      The RBC gets the signaller's texts through to the driver, and tells the signaller once of each acknowledgement and
      each text from the driver.
    sources: [ETCS97 5.3]
    interpretation: >-
      Derived from what the on-board expects, since the RBC's volume of the source is not available.

  - id: RBC-integrity
    title: Lost integrity
    text: >-
      The RBC tells the signaller when a train has lost its integrity.
    sources: [ETCS97 5.4]
    interpretation: >-
      Derived from what the on-board expects, since the RBC's volume of the source is not available.

  - id: RBC-shunting
    title: Leave to shunt
    text: >-
      The RBC permits shunting only if the whole train is inside the stretch that the signaller has given it. It
      withdraws the authority once the train reports mode SH.
    sources: [ETCS97 4]
    interpretation: >-
      Derived from what the on-board expects, since the RBC's volume of the source is not available.

  - id: RBC-slave-modes
    title: Non-leading units and banking
    text: >-
      The RBC permits a unit to run non-leading, grants it nothing, and passes on where its banking ends.
    sources: [ETCS97 4]
    interpretation: >-
      Derived from what the on-board expects, since the RBC's volume of the source is not available.

  - id: RBC-joining
    title: Joining and splitting
    text: >-
      The RBC grants on sight when the driver asks. After joining or splitting it proposes train data, and sends the
      authority again once that is validated.
    sources: [ETCS97 4]
    interpretation: >-
      Derived from what the on-board expects, since the RBC's volume of the source is not available.

  - id: RBC-mission-end
    title: End of mission
    text: >-
      The RBC gets the signaller's order to end a mission through to the train, and withdraws the authority when the
      train has ended it.
    sources: [ETCS97 4]
    interpretation: >-
      Derived from what the on-board expects, since the RBC's volume of the source is not available.

  - id: RBC-overlapping-orders
    title: Each order needs its own revocation
    text: >-
      The RBC revokes an emergency only when the signaller has revoked it as often as it was ordered. Until then it
      tells the signaller that the emergency remains.
    sources: [ETCS97 4.4.1, ETCS97 4.4.2, ETCS97 4.4.3.1]
    interpretation: >-
      Derived from what the on-board expects, since the RBC's volume of the source is not available. The source's
      emergencies have no names, so the train's one revocation ends all of a kind, and the RBC cannot tell which cause
      has gone.

  - id: RBC-shunting-protected
    title: A shunting stretch is protected
    text: >-
      The RBC gives leave to shunt only if no other train or authority is in the sections of the stretch. It then grants
      no full supervision into them, until the train reports that it no longer shunts, or ends its mission.
    sources: [ETCS97 4]
    interpretation: >-
      Derived from what the on-board expects, since the RBC's volume of the source is not available.

  - id: RBC-cut
    title: Track that is taken back
    text: >-
      When an authority becomes shorter, the RBC also sends a cut, each second until the train gives a receipt. It does
      so even while it keeps authorities from the train.
    sources: [ETCS97 4]
    interpretation: >-
      Derived from what the on-board expects, since the RBC's volume of the source is not available.
