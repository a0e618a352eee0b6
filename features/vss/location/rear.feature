Feature: The rear of a train's location

  Background:
    Given the layout "three-ttd-line"

  @req:VSS-CONFIRMED-REAR
  Rule: An integer train's rear is its estimated front end less its safe length

    Scenario Outline: The safe length counts, not the length in the train data
      Given the VSS logic starts with
        | VSS21    | VSS22    |
        | occupied | occupied |
        | train A  | train A  |
      When train A reports its front <front> into VSS22 with integrity confirmed, safe length 300 m, confidence 20 m
      Then VSS21 is <state>

      Examples:
        | front | state    |
        | 299 m | occupied |
        | 300 m | free     |

    Scenario Outline: Only a leading train's confirmation moves it
      Given the VSS logic starts with
        | VSS21    | VSS22    |
        | occupied | occupied |
        | train A  | train A  |
      When train A reports its front 500 m into VSS22 with <details>
      Then the sections are
        | VSS21    | VSS22    |
        | occupied | occupied |

      Examples:
        | details                               |
        | no integrity information              |
        | integrity confirmed by the driver     |
        | integrity confirmed, mode sleeping    |
        | integrity confirmed, mode non-leading |

    Scenario: A project may accept the driver's confirmation
      Given the VSS settings "driver-confirms"
      And the VSS logic starts with
        | VSS21    | VSS22    |
        | occupied | occupied |
        | train A  | train A  |
      When train A reports its front 300 m into VSS22 with no integrity information
      Then the sections are
        | VSS21    | VSS22    |
        | occupied | occupied |
      When train A reports its front 500 m into VSS22 with integrity confirmed by the driver
      Then the sections are
        | VSS21 | VSS22    |
        | free  | occupied |

    Scenario: A TTD that clears moves it
      Given the VSS logic starts with
        | VSS11    | VSS12    | VSS21    |
        | occupied | occupied | occupied |
        | train A  | train A  | train A  |
      When TTD10 reports free
      Then the sections are
        | VSS11 | VSS12 | VSS21    |
        | free  | free  | occupied |
      When train A reports end of mission
      And TTD10 reports occupied
      Then the sections are
        | VSS11   | VSS12   | VSS21   |
        | unknown | unknown | unknown |

    Scenario: It never moves back
      Given the VSS logic starts with
        | VSS21    | VSS22    |
        | occupied | occupied |
        | train A  | train A  |
      And train A reports its front 210 m into VSS22 with integrity confirmed
      When train A reports its front 210 m into VSS22 with integrity confirmed, confidence 100 m
      Then the sections are
        | VSS21 | VSS22    |
        | free  | occupied |

  @req:VSS-ASSUMED-REAR
  Rule: Any other rear is the min safe front end less the length in the train data

    Scenario Outline: The section that it leaves turns unknown, never free
      Given the VSS logic starts with
        | VSS21            | VSS22            |
        | occupied         | occupied         |
        | train A of 400 m | train A of 400 m |
      When train A reports its front <front> into VSS22 with integrity lost, confidence 30 m
      Then VSS21 is <state>

      Examples:
        | front | state     |
        | 429 m | ambiguous |
        | 430 m | unknown   |

    Scenario Outline: On an ambiguous section it counts for an integer train too
      Given the VSS logic starts with
        | VSS21     | VSS22     |
        | ambiguous | ambiguous |
        | train A   | train A   |
      When train A reports its front <front> into VSS22 with <details>
      Then VSS21 is <state>

      Examples:
        | front | details                                                 | state     |
        | 250 m | integrity confirmed, safe length 300 m                  | unknown   |
        | 250 m | no integrity information                                | unknown   |
        | 250 m | integrity confirmed, confidence 60 m, safe length 200 m | ambiguous |

    Scenario: A TTD that clears moves it
      Given the VSS logic starts with
        | VSS12     | VSS21     |
        | ambiguous | ambiguous |
        | train A   | train A   |
      And train A reports its front 100 m into VSS21 with integrity lost
      When TTD10 reports free
      And TTD10 reports occupied
      Then the sections are
        | VSS11   | VSS12   | VSS21     |
        | unknown | unknown | ambiguous |

  @req:VSS-JUMPING
  Rule: A train whose TTDs have all cleared jumps to the next one that is occupied

    Scenario: It keeps its state on the first section of that TTD
      Given the VSS logic starts with
        | VSS21    | VSS22    | VSS23    |
        | occupied | occupied | occupied |
        | train A  | train A  | train A  |
      And train A is granted full supervision to the end of VSS33
      And TTD30 reports occupied
      When TTD20 reports free
      Then the sections are
        | VSS21 | VSS22 | VSS23 | VSS31    | VSS32 | VSS33 |
        | free  | free  | free  | occupied | free  | free  |

    Scenario: An ambiguous train jumps too, from anywhere in its TTD and with no authority
      Given the VSS logic starts with
        | VSS21     | VSS33   |
        | ambiguous | unknown |
        | train A   |         |
      When TTD20 reports free
      Then the sections are
        | VSS21 | VSS22 | VSS23 | VSS31     | VSS32 | VSS33   |
        | free  | free  | free  | ambiguous | free  | unknown |

    Scenario Outline: It jumps over a free TTD only within its authority
      Given the VSS logic starts with
        | VSS12    | VSS33   |
        | occupied | unknown |
        | train A  |         |
      And train A is granted full supervision to the end of <end>
      When TTD10 reports free
      Then VSS31 is <state>

      Examples:
        | end   | state    |
        | VSS31 | occupied |
        | VSS23 | free     |

    Scenario: With nowhere to go, it is located when the next TTD turns occupied
      Given the VSS logic starts with
        | VSS12    |
        | occupied |
        | train A  |
      When TTD10 reports free
      Then the sections are
        | VSS11 | VSS12 | VSS21 | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
        | free  | free  | free  | free  | free  | free  | free  | free  |
      When TTD20 reports occupied
      Then the sections are
        | VSS11 | VSS12 | VSS21     | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
        | free  | free  | ambiguous | free  | free  | free  | free  | free  |

    Scenario: What it has run over meanwhile is not free
      Given the VSS logic starts with
        | VSS12    |
        | occupied |
        | train A  |
      When TTD10 reports free
      And train A reports its front 500 m into VSS22 with integrity confirmed
      And TTD20 reports occupied
      Then the sections are
        | VSS11 | VSS12 | VSS21   | VSS22     | VSS23 | VSS31 | VSS32 | VSS33 |
        | free  | free  | unknown | ambiguous | free  | free  | free  | free  |

    Scenario: Meanwhile it keeps its authority
      Given the VSS logic starts with
        | VSS12    |
        | occupied |
        | train A  |
      And train A is granted full supervision to the end of VSS22
      And TTD10 reports free
      And 30 s pass
      When TTD20 reports occupied
      Then the sections are
        | VSS11 | VSS12 | VSS21   | VSS22   | VSS23 | VSS31 | VSS32 | VSS33 |
        | free  | free  | unknown | unknown | free  | free  | free  | free  |
