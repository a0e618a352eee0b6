documents:
  ATP: Global requirements for an ATP beside ERTMS (Xiao, Xue, Wang, Zhang, 2014)

requirements:
  - id: ATP-3
    title: A speed signal makes the ATP take charge
    text: When the ATP is not in charge and reads a signal other than BD, it requests ERTMS to stand by.
    sources: [ATP 3]
