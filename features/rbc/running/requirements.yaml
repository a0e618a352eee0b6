documents:
  ETCS97: "ETCS Phase I, Band 1: Modellbildung, Simulation und Schnittstellenbetrachtung (TU Braunschweig, 1997)"

requirements:
  - id: RBC-delivery
    title: Authorities go out with their track description
    text: >-
      The RBC sends an on-board unit each authority in one telegram with the speeds and gradients of its track, in the
      train's own metres.
    sources: [ETCS97 4.10]
    interpretation: The RBC's volume of the source is not available. This is derived from what the on-board expects.

  - id: RBC-delivery-repeated
    title: Authorities are repeated until acknowledged
    text: The RBC asks for an acknowledgement of each authority, and grants it again every 3 s until that comes.
    sources: [ETCS97 4.10]
    interpretation: Derived from what the on-board expects. The 3 s are ours.
