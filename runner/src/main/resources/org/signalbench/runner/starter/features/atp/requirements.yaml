# Only id and text are needed. Each requirement needs a scenario or a justification, or the run does not pass.
documents:
  SPEC: Our train protection specification

requirements:
  - id: OUR-1
    title: A bell warns of overspeed
    text: When the train runs faster than the signal allows and is not braking, the ATP requests one bell.
    sources: [SPEC 4.1]
    interpretation: A speed that equals the limit is not too fast.

  - id: OUR-2
    title: An ignored warning stops the train
    text: If the train is still too fast and not braking 4 s after the bell, the ATP requests the emergency brake.
    sources: [SPEC 4.2]
