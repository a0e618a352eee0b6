Feature: From free to unknown: #1A and #1B

  Background:
    Given the layout "three-ttd-line"

  @req:VSS-1A
  Rule: #1A: a TTD turns occupied, and nothing explains it

    Scenario: All sections of the TTD turn unknown
      Given the VSS logic starts with
        | VSS11 | VSS12 | VSS21 | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
        | free  | free  | free  | free  | free  | free  | free  | free  |
      When TTD20 reports occupied
      Then the sections are
        | VSS11 | VSS12 | VSS21   | VSS22   | VSS23   | VSS31 | VSS32 | VSS33 |
        | free  | free  | unknown | unknown | unknown | free  | free  | free  |
      And VSS22 became unknown by #1A

    Scenario Outline: Only a full-supervision authority that reaches onto the TTD explains it
      Given the VSS logic starts with
        | VSS12    |
        | occupied |
        | train A  |
      And train A is granted <authority> to <end>
      When TTD20 reports occupied
      Then VSS23 is <state>

      Examples:
        | authority          | end              | state   |
        | full supervision   | 1 m into VSS21   | free    |
        | full supervision   | the end of VSS12 | unknown |
        | on sight           | the end of VSS23 | unknown |

    Scenario: A train that is located on the TTD explains it
      Given the VSS logic starts with
        | VSS12    |
        | occupied |
        | train A  |
      And train A reports its front 50 m into VSS21 with integrity confirmed
      When TTD20 reports occupied
      Then the sections are
        | VSS12    | VSS21    | VSS22 | VSS23 |
        | occupied | occupied | free  | free  |

    Scenario: A TTD that was occupied already does not turn occupied
      Given the VSS logic starts with
        | VSS12    |
        | occupied |
        | train A  |
      And train A is granted full supervision to the end of VSS23
      And TTD20 reports occupied
      When the authority of train A is withdrawn
      And TTD20 reports occupied
      Then the sections are
        | VSS21 | VSS22 | VSS23 |
        | free  | free  | free  |

    Scenario: An authority explains nothing behind its train
      Given the VSS logic starts with
        | VSS12    | VSS21    |
        | occupied | occupied |
        | train A  | train A  |
      And train A is granted full supervision to the end of VSS33
      And TTD10 reports free
      When TTD10 reports occupied
      Then the sections are
        | VSS11   | VSS12   | VSS21    |
        | unknown | unknown | occupied |

    Scenario: A memorised location explains nothing
      Given the VSS logic starts with
        | VSS21    |
        | occupied |
        | train A  |
      And 30 s pass
      And TTD20 reports free
      When TTD20 reports occupied
      Then the sections are
        | VSS21   | VSS22   | VSS23   |
        | unknown | unknown | unknown |

    Scenario: The authority ends with the mission
      Given the VSS logic starts with
        | VSS12    |
        | occupied |
        | train A  |
      And train A is granted full supervision to the end of VSS21
      And train A reports end of mission
      When TTD20 reports occupied
      Then the sections are
        | VSS21   | VSS22   | VSS23   |
        | unknown | unknown | unknown |

  @req:VSS-1B
  Rule: #1B: a mute train may be anywhere in its authority

    Scenario Outline: The authority turns unknown, from the train to its end and no further
      Given the VSS logic starts with
        | VSS12    | VSS23   |
        | occupied | unknown |
        | train A  |         |
      And train A is granted <authority> to the end of VSS21
      When 30 s pass
      Then the sections are
        | VSS11 | VSS12   | VSS21   | VSS22 | VSS23   |
        | free  | unknown | unknown | free  | unknown |
      And VSS21 became unknown by #1B

      Examples:
        | authority          |
        | full supervision   |
        | on sight           |

    Scenario: Not before the mute timer expires
      Given the VSS logic starts with
        | VSS21    |
        | occupied |
        | train A  |
      And train A is granted full supervision to the end of VSS23
      When 29.999 s pass
      Then the sections are
        | VSS21    | VSS22 | VSS23 |
        | occupied | free  | free  |

    Scenario: Not on a free TTD, until it turns occupied
      Given the VSS logic starts with
        | VSS23    |
        | occupied |
        | train A  |
      And train A is granted full supervision to the end of VSS32
      When 30 s pass
      Then the sections are
        | VSS23   | VSS31 | VSS32 | VSS33 |
        | unknown | free  | free  | free  |
      When TTD30 reports occupied
      Then the sections are
        | VSS23   | VSS31   | VSS32   | VSS33 |
        | unknown | unknown | unknown | free  |

    Scenario: Not on the memorised location itself
      Given the VSS logic starts with
        | VSS21    |
        | occupied |
        | train A  |
      And train A is granted full supervision to the end of VSS22
      And 30 s pass
      And TTD20 reports free
      When TTD20 reports occupied
      Then the sections are
        | VSS21 | VSS22   | VSS23 |
        | free  | unknown | free  |

    Scenario: Not after an end of mission
      Given the VSS logic starts with
        | VSS21    |
        | occupied |
        | train A  |
      And train A is granted full supervision to the end of VSS23
      When train A reports end of mission
      And 30 s pass
      Then the sections are
        | VSS21   | VSS22 | VSS23 |
        | unknown | free  | free  |

    Scenario: Not in an authority that has been shortened
      Given the VSS logic starts with
        | VSS21    |
        | occupied |
        | train A  |
      And train A is granted full supervision to the end of VSS23
      And train A is granted full supervision to the end of VSS22
      When 30 s pass
      Then the sections are
        | VSS21   | VSS22   | VSS23 |
        | unknown | unknown | free  |

    Scenario: An authority that is given to a mute train turns unknown at once
      Given the VSS logic starts with
        | VSS21    |
        | occupied |
        | train A  |
      And 30 s pass
      When train A is granted full supervision to the end of VSS22
      Then the sections are
        | VSS21   | VSS22   | VSS23 |
        | unknown | unknown | free  |

    Scenario: Another train in the authority does not shield what lies beyond it
      Given the VSS logic starts with
        | VSS21    | VSS22    |
        | occupied | occupied |
        | train A  | train B  |
      And train A is granted on sight to the end of VSS23
      And 20 s pass
      And train B reports its front 500 m into VSS22 with integrity confirmed
      When 10 s pass
      Then the sections are
        | VSS21   | VSS22    | VSS23   |
        | unknown | occupied | unknown |
