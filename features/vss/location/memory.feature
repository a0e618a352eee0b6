Feature: Memorised locations, and reports that do not fit

  Background:
    Given the layout "three-ttd-line"

  @req:VSS-LOCATION
  Rule: A location lasts while the train is connected, and is then memorised

    Scenario: A reconnection restores it, so the sections passed since then are not free
      Given the VSS logic starts with
        | VSS21    |
        | occupied |
        | train A  |
      And 30 s pass
      When train A reports its front 500 m into VSS23 with integrity confirmed
      Then the sections are
        | VSS21   | VSS22   | VSS23     |
        | unknown | unknown | ambiguous |

    Scenario: A new session does not restore it
      Given the VSS logic starts with
        | VSS21    |
        | occupied |
        | train A  |
      And 30 s pass
      And train A reports start of mission
      When train A reports its front 500 m into VSS23 with integrity confirmed
      Then the sections are
        | VSS21   | VSS22 | VSS23     |
        | unknown | free  | ambiguous |

    Scenario: A memorised location does not jump
      Given the VSS logic starts with
        | VSS12    | VSS23   |
        | occupied | unknown |
        | train A  |         |
      And 30 s pass
      And TTD10 reports free
      When train A is granted full supervision to the end of VSS21
      Then the sections are
        | VSS11 | VSS12 | VSS21   | VSS22 | VSS23   |
        | free  | free  | unknown | free  | unknown |

    Scenario: A train that has never connected shows only through its TTD
      Given the VSS logic starts with
        | VSS11 | VSS12 | VSS21 | VSS22 | VSS23 | VSS31 | VSS32 | VSS33 |
        | free  | free  | free  | free  | free  | free  | free  | free  |
      When train A is unseen 500 m into VSS21
      And TTD20 reports occupied
      Then the sections are
        | VSS11 | VSS12 | VSS21   | VSS22   | VSS23   | VSS31 | VSS32 | VSS33 |
        | free  | free  | unknown | unknown | unknown | free  | free  | free  |

    Scenario: An authority that comes before the first report is kept
      Given the VSS logic starts with
        | VSS21   |
        | unknown |
      And train A reports start of mission
      And train A is granted full supervision to the end of VSS22
      And train A reports its front 500 m into VSS21 with integrity confirmed
      When 30 s pass
      Then the sections are
        | VSS21   | VSS22   | VSS23 |
        | unknown | unknown | free  |

  @req:VSS-ODD-REPORTS
  Rule: A report that does not fit the location frees nothing

    Scenario Outline: A report that a later one has overtaken is ignored
      Given the VSS logic starts with
        | VSS21    |
        | occupied |
        | train A  |
      And 10 s pass
      And train A reports its front 500 m into VSS21 with integrity confirmed, age 2 s
      And 1 s passes
      When train A reports its front 480 m into VSS21 with integrity lost, age <age>
      Then VSS21 is <state>

      Examples:
        | age     | state     |
        | 3.001 s | occupied  |
        | 3 s     | ambiguous |

    Scenario: A late report from a TTD that has cleared moves nothing
      Given the VSS logic starts with
        | VSS12    |
        | occupied |
        | train A  |
      And train A is granted full supervision to the end of VSS23
      And TTD20 reports occupied
      And TTD10 reports free
      When train A reports its front 900 m into VSS12 with integrity confirmed
      Then the sections are
        | VSS11 | VSS12 | VSS21    | VSS22 | VSS23 |
        | free  | free  | occupied | free  | free  |

    Scenario: A train that has rolled back out of its location is located anew, and keeps its authority
      Given the VSS logic starts with
        | VSS22    |
        | occupied |
        | train A  |
      And train A is granted full supervision to the end of VSS23
      When train A reports its front 900 m into VSS21 with integrity confirmed
      Then the sections are
        | VSS21     | VSS22   | VSS23 |
        | ambiguous | unknown | free  |
      When 30 s pass
      Then the sections are
        | VSS21   | VSS22   | VSS23   |
        | unknown | unknown | unknown |
