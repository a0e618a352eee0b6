requirements:
  - id: BEACON-1
    text: While in charge, the ATP requests the emergency brake at each stop beacon, and otherwise at none.
