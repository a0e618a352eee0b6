documents:
  SPEC: A specification
requirements:
  - {id: R-1.10, title: Bell, text: A bell warns of overspeed., sources: [SPEC 4.1], interpretation: One bell.}
  - {id: R-2, text: The limit itself rings the bell.}
  - {id: R-3, text: The case is grey., justification: By inspection.}
