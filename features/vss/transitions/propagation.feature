Feature: From free to unknown by propagation: #1C to #1F
  The trains that stay connected here report rarely, so the mute timer is long.

  Background:
    Given the layout "three-ttd-line"
    And the mute timer is 1 h

  @req:VSS-1C
  Rule: #1C: a disconnected train may have moved within its TTD

    Scenario: Unknown spreads both ways when the timer expires
      Given the VSS logic starts with
        | VSS22    |
        | occupied |
        | train A  |
      When train A reports end of mission
      And 299.999 s pass
      Then the sections are
        | VSS11 | VSS12 | VSS21 | VSS22   | VSS23 | VSS31 | VSS32 | VSS33 |
        | free  | free  | free  | unknown | free  | free  | free  | free  |
      When 1 ms passes
      Then the sections are
        | VSS11 | VSS12 | VSS21   | VSS22   | VSS23   | VSS31 | VSS32 | VSS33 |
        | free  | free  | unknown | unknown | unknown | free  | free  | free  |
      And VSS21 became unknown by #1C
      And VSS23 became unknown by #1C

    Scenario: It passes through an unknown section
      Given the VSS logic starts with
        | VSS21    | VSS22   |
        | occupied | unknown |
        | train A  |         |
      When train A reports end of mission
      And 5 min pass
      Then VSS23 is unknown

    Scenario: It enters an authority
      Given the VSS logic starts with
        | VSS21    | VSS23    |
        | occupied | occupied |
        | train B  | train A  |
      And train B is granted full supervision to the end of VSS22
      When train A reports end of mission
      And 5 min pass
      Then the sections are
        | VSS21    | VSS22   | VSS23   |
        | occupied | unknown | unknown |

    Scenario: It stops at an occupied section
      Given the VSS logic starts with
        | VSS21    | VSS22    |
        | occupied | occupied |
        | train A  | train B  |
      When train A reports end of mission
      And 5 min pass
      Then VSS23 is free

    Scenario: It stops at an ambiguous section
      Given the VSS logic starts with
        | VSS22     | VSS23    |
        | ambiguous | occupied |
        | train B   | train A  |
      When train A reports end of mission
      And 5 min pass
      Then VSS21 is free

    Scenario: Not on a TTD that has cleared
      Given the VSS logic starts with
        | VSS22    |
        | occupied |
        | train A  |
      When train A reports end of mission
      And TTD20 reports free
      And 5 min pass
      Then the sections are
        | VSS21 | VSS22 | VSS23 |
        | free  | free  | free  |

  @req:VSS-1D
  Rule: #1D: a disconnected train may have moved onto other occupied TTDs

    Scenario: Unknown spreads over the border when the timer expires
      Given the VSS logic starts with
        | VSS12    | VSS23   | VSS33   |
        | occupied | unknown | unknown |
        | train A  |         |         |
      When train A reports end of mission
      And 299.999 s pass
      Then the sections are
        | VSS11 | VSS12   | VSS21 | VSS22 | VSS23   | VSS31 | VSS32 | VSS33   |
        | free  | unknown | free  | free  | unknown | free  | free  | unknown |
      When 1 ms passes
      Then the sections are
        | VSS11   | VSS12   | VSS21   | VSS22   | VSS23   | VSS31   | VSS32   | VSS33   |
        | unknown | unknown | unknown | unknown | unknown | unknown | unknown | unknown |
      And VSS21 became unknown by #1D

    Scenario: Not onto a free TTD, nor across one
      Given the VSS logic starts with
        | VSS12    | VSS33   |
        | occupied | unknown |
        | train A  |         |
      When train A reports end of mission
      And 5 min pass
      Then the sections are
        | VSS11   | VSS12   | VSS21 | VSS22 | VSS23 | VSS31 | VSS32 | VSS33   |
        | unknown | unknown | free  | free  | free  | free  | free  | unknown |

    Scenario: It stops at a train
      Given the VSS logic starts with
        | VSS12    | VSS21    |
        | occupied | occupied |
        | train A  | train B  |
      When train A reports end of mission
      And 5 min pass
      Then the sections are
        | VSS22 | VSS23 |
        | free  | free  |

    Scenario Outline: It leaves out the sections in an authority, and goes on beyond them
      Given the VSS logic starts with
        | VSS11    | VSS22   | VSS31               |
        | occupied | unknown | occupied            |
        | train A  |         | train B facing down |
      And train B is granted <authority> to the end of VSS23
      When train A reports end of mission
      And 5 min pass
      Then the sections are
        | VSS11   | VSS12   | VSS21   | VSS22   | VSS23 | VSS31    |
        | unknown | unknown | unknown | unknown | free  | occupied |

      Examples:
        | authority          |
        | full supervision   |
        | on sight           |

  @req:VSS-1E
  Rule: #1E: a lost part of a train may have rolled within its TTD

    Scenario: Unknown spreads both ways when the timer expires
      Given the VSS logic starts with
        | VSS22    |
        | occupied |
        | train A  |
      When train A reports its front 500 m into VSS22 with integrity lost
      And 599.999 s pass
      Then the sections are
        | VSS21 | VSS22     | VSS23 |
        | free  | ambiguous | free  |
      When 1 ms passes
      Then the sections are
        | VSS21   | VSS22     | VSS23   |
        | unknown | ambiguous | unknown |
      And VSS21 became unknown by #1E
      And VSS23 became unknown by #1E

    Scenario: It passes through an unknown section
      Given the VSS logic starts with
        | VSS22   | VSS23    |
        | unknown | occupied |
        |         | train A  |
      When train A reports its front 500 m into VSS23 with integrity lost
      And 10 min pass
      Then VSS21 is unknown

    Scenario: Not onto another TTD, though that is occupied
      Given the VSS logic starts with
        | VSS11   | VSS22    | VSS33   |
        | unknown | occupied | unknown |
        |         | train A  |         |
      When train A reports its front 500 m into VSS22 with integrity lost
      And 10 min pass
      Then the sections are
        | VSS11   | VSS12 | VSS21   | VSS22     | VSS23   | VSS31 | VSS32 | VSS33   |
        | unknown | free  | unknown | ambiguous | unknown | free  | free  | unknown |

    Scenario: It stops at a train
      Given the VSS logic starts with
        | VSS22    | VSS23    |
        | occupied | occupied |
        | train B  | train A  |
      When train A reports its front 500 m into VSS23 with integrity lost
      And 10 min pass
      Then the sections are
        | VSS21 | VSS22    | VSS23     |
        | free  | occupied | ambiguous |

    Scenario: Not on a TTD that has cleared
      Given the VSS logic starts with
        | VSS12    | VSS21    |
        | occupied | occupied |
        | train A  | train A  |
      When train A reports its front 100 m into VSS21 with integrity lost
      And TTD10 reports free
      And 10 min pass
      Then the sections are
        | VSS11 | VSS12 |
        | free  | free  |

  @req:VSS-1F
  Rule: #1F: a ghost may have moved onto other occupied TTDs

    Scenario: Unknown spreads both ways when the timer expires, even into an authority
      Given the VSS logic starts with
        | VSS11    | VSS33    |
        | occupied | occupied |
        | train A  | train B  |
      And train A is granted full supervision to the end of VSS12
      When TTD20 reports occupied
      And 179.999 s pass
      Then the sections are
        | VSS11    | VSS12 | VSS21   | VSS22   | VSS23   | VSS31 | VSS32 | VSS33    |
        | occupied | free  | unknown | unknown | unknown | free  | free  | occupied |
      When 1 ms passes
      Then the sections are
        | VSS11    | VSS12   | VSS21   | VSS22   | VSS23   | VSS31   | VSS32   |
        | occupied | unknown | unknown | unknown | unknown | unknown | unknown |
      And VSS12 became unknown by #1F
      And VSS32 became unknown by #1F

    Scenario: Not onto a free TTD, but across one
      Given the VSS logic starts with
        | VSS33   |
        | unknown |
      When TTD10 reports occupied
      And 3 min pass
      Then the sections are
        | VSS11   | VSS12   | VSS21 | VSS22 | VSS23 | VSS31   | VSS32   | VSS33   |
        | unknown | unknown | free  | free  | free  | unknown | unknown | unknown |

    Scenario: It stops at a train
      Given the VSS logic starts with
        | VSS22    |
        | occupied |
        | train A  |
      When TTD10 reports occupied
      And 3 min pass
      Then the sections are
        | VSS21   | VSS23 |
        | unknown | free  |

    @req:VSS-8B
    Scenario: Not onto the ghost's own TTD, where a train has swept
      Given the VSS logic starts with
        | VSS21               |
        | occupied            |
        | train A facing down |
      And TTD10 reports occupied
      And train A reports its front 500 m into VSS11 with integrity confirmed
      And TTD20 reports free
      When 3 min pass
      Then the sections are
        | VSS11    | VSS12 | VSS21 |
        | occupied | free  | free  |
