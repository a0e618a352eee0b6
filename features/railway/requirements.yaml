documents:
  HL3G: "Hybrid ERTMS/ETCS Level 3 Case Study: Goal Diagrams Description"

# Real trains, train detection, radio, the VSS logic and the RBC in one closed loop.
requirements:
  - id: LINE-movement
    title: A train moves inside its authority, front and rear together
    text: >-
      A train on a mission moves only when it holds an authority, and stops before its end, in either direction and also
      with its service brake failed. Its rear follows its front at the train's length.
    sources: [HL3G movement]
    interpretation: >-
      The goal diagrams move a train in jumps. Here it accelerates and brakes, and its driver stops 20 m short of the end
      of the authority.

  - id: LINE-follow-vss
    title: Trains follow each other by VSS
    text: >-
      With authorities from VSS states, a train follows one with integrity monitoring into the same TTD, up to the VSS
      behind it.
    sources: [HL3G ma-vss, HL3G trains]

  - id: LINE-follow-ttd
    title: Trains follow each other by TTD
    text: With authorities from TTD states alone, a train stops before the TTD of the train ahead.
    sources: [HL3G ma-ttd]

  - id: LINE-no-integrity
    title: A train without integrity monitoring frees no VSS
    text: >-
      Behind a train that reports no integrity, having no monitor or a failed one, the track is granted under full
      supervision only when its TTD is free or a train has swept it on sight.
    sources: [HL3G trains, HL3G ma-vss]
    interpretation: >-
      The goal diagrams know only the front of such a train. As in the principles, its rear is assumed from its train
      data, and frees nothing.

  - id: LINE-split
    title: A portion that breaks away is protected
    text: >-
      When a train splits, no full supervision is granted into the VSS where the rear portion stands, and a train that
      enters it on sight stops short of the portion.
    sources: [HL3G trains]

  - id: LINE-unequipped
    title: A vehicle that never reports is protected by its TTD
    text: >-
      Every VSS of a TTD that holds only a vehicle that has never connected is unknown, and is not granted under full
      supervision.
    sources: [HL3G trains, HL3G track]

  - id: LINE-disconnected
    title: A disconnected train stops at the end of the authority that it has
    text: >-
      A train that has lost its radio link gets no extension until it reports again. One that has ended its mission holds
      no authority. The VSS of either becomes unknown.
    sources: [HL3G trains, HL3G ma-vss]

  - id: LINE-detection-delay
    title: Slow detection delays the railway and does not endanger it
    text: >-
      A TTD is granted only once its detector shows free. If that comes long after a train has reported leaving, the
      train's VSS stays ambiguous.
    sources: [HL3G track, HL3G ma-vss]

  - id: LINE-detection-faults
    title: Faults of train detection
    text: >-
      A detector that shows occupied with no train keeps trains out of its TTD for as long as it does. One that wrongly
      shows free lets no authority over a connected train.
    sources: [HL3G track, HL3G ma-vss]
    interpretation: >-
      The principles trust a free TTD. A detector that is stuck at free therefore does hide a vehicle that never
      reports, and a scenario records this limit.

  - id: LINE-radio
    title: A poor radio link delays authorities and does not lose them for good
    text: >-
      An authority reaches a train after the link's delay in each direction. One that is lost is sent again when the train
      asks, and a message that arrives twice does no harm.
    sources: [HL3G ma-vss]
