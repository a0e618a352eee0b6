documents:
  ETCS97: "ETCS Phase I, Band 1: Modellbildung, Simulation und Schnittstellenbetrachtung (TU Braunschweig, 1997)"

requirements:
  - id: RBC-data-proposed
    title: The RBC proposes train data
    text: >-
      When a train wakes or begins data entry, the RBC sends the data that the plan gives it, or else the data that
      the train last validated, or else says that it has none. It repeats this until the train has it.
    sources: [ETCS97 4.1.1, ETCS97 4.1.2, ETCS97 4.1.3]
    interpretation: >-
      The RBC's volume of the source is not available. This is derived from what the on-board expects.

  - id: RBC-data-agreed
    title: The RBC agrees to train data
    text: >-
      The RBC sends validated data back with the planned data if the two differ, and otherwise agrees. It grants
      nothing from the start of data entry until it has agreed, and then sends the train's authority again.
    sources: [ETCS97 4.1.4, ETCS97 4.1.6]
    interpretation: >-
      The RBC's volume of the source is not available. This is derived from what the on-board expects.

  - id: RBC-entry
    title: The RBC admits a train that registers
    text: >-
      The RBC answers a registration with an authority over free track. If the registered data is not as planned, it
      has the driver validate the planned data first.
    sources: [ETCS97 2.1.2, ETCS97 3.6.3]
    interpretation: >-
      The RBC's volume of the source is not available. This is derived from what the on-board expects. The train comes
      in under lineside signals, which vouch for the track to the end of its block.

  - id: RBC-entry-ended
    title: Refusal and abort
    text: >-
      The RBC answers each registration of a barred train with a refusal, and grants it nothing. When the train
      acknowledges that, or aborts its entry, the RBC withdraws any authority and stops talking to it. An abort that a
      later telegram has overtaken changes nothing.
    sources: [ETCS97 2.1.2]
    interpretation: >-
      The RBC's volume of the source is not available. This is derived from what the on-board expects.

  - id: RBC-exit
    title: The RBC leads a train out
    text: >-
      Once full supervision reaches beyond the border at which a train is to leave, the RBC sends the exit authority
      until the train has it. It acknowledges each report from beyond the border, and withdraws the authority.
    sources: [ETCS97 4.9.1, ETCS97 4.9.3]
    interpretation: >-
      The RBC's volume of the source is not available. This is derived from what the on-board expects. The driver is
      told 1000 m before the border, and asked 500 m before it.
