Feature: From occupied: #6A, #7A and #8A to #8C

  Background:
    Given the layout "three-ttd-line"

  @req:VSS-6A
  Rule: #6A: an integer train has left the section

    Scenario: It turns free once the confirmed rear end is on the border
      Given the VSS logic starts with
        | VSS21    | VSS22    |
        | occupied | occupied |
        | train A  | train A  |
      When train A reports its front 199 m into VSS22 with integrity confirmed
      Then the sections are
        | VSS21    | VSS22    |
        | occupied | occupied |
      When train A reports its front 200 m into VSS22 with integrity confirmed
      Then the sections are
        | VSS21 | VSS22    |
        | free  | occupied |
      And VSS21 became free by #6A

    Scenario: It turns free when its TTD clears
      Given the VSS logic starts with
        | VSS12    | VSS21    |
        | occupied | occupied |
        | train A  | train A  |
      When TTD10 reports free
      Then the sections are
        | VSS12 | VSS21    |
        | free  | occupied |
      And VSS12 became free by #6A

    Scenario Outline: Not when the train that leaves is not integer
      Given the VSS logic starts with
        | VSS21    |
        | occupied |
        | train A  |
      When train A reports its front 500 m into VSS23 with <details>
      Then the sections are
        | VSS21   | VSS22   | VSS23     |
        | unknown | unknown | ambiguous |

      Examples:
        | details                           |
        | integrity lost                    |
        | integrity confirmed, length 100 m |

  @req:VSS-7A
  Rule: #7A: the train on the section disconnects

    Scenario: Its sections turn unknown when its mute timer expires, and no other train's
      Given the VSS logic starts with
        | VSS21    | VSS22    | VSS23    |
        | occupied | occupied | occupied |
        | train B  | train A  | train A  |
      When 20 s pass
      And train B reports its front 500 m into VSS21 with integrity confirmed
      And 9.999 s pass
      Then the sections are
        | VSS21    | VSS22    | VSS23    |
        | occupied | occupied | occupied |
      When 1 ms passes
      Then the sections are
        | VSS21    | VSS22   | VSS23   |
        | occupied | unknown | unknown |
      And VSS22 became unknown by #7A

    Scenario Outline: They turn unknown when its session ends
      Given the VSS logic starts with
        | VSS21    | VSS22    | VSS23    |
        | occupied | occupied | occupied |
        | train B  | train A  | train A  |
      When train A reports <event> of mission
      Then the sections are
        | VSS21    | VSS22   | VSS23   |
        | occupied | unknown | unknown |

      Examples:
        | event |
        | end   |
        | start |

    Scenario: A memorised location does not affect a later train
      Given the VSS logic starts with
        | VSS21    | VSS22    |
        | occupied | occupied |
        | train B  | train A  |
      And 20 s pass
      And train B reports its front 900 m into VSS21 with integrity confirmed
      And 10 s pass
      When train B reports its front 300 m into VSS22 with integrity confirmed
      Then the sections are
        | VSS21 | VSS22    |
        | free  | occupied |
      When train A reports end of mission
      Then the sections are
        | VSS21 | VSS22    |
        | free  | occupied |

  @req:VSS-8A
  Rule: #8A: the train on the section is not integer

    Scenario: All its sections turn ambiguous, and no other train's
      Given the VSS logic starts with
        | VSS21    | VSS22    | VSS23    |
        | occupied | occupied | occupied |
        | train B  | train A  | train A  |
      When train A reports its front 100 m into VSS23 with integrity lost
      Then the sections are
        | VSS21    | VSS22     | VSS23     |
        | occupied | ambiguous | ambiguous |
      And VSS22 became ambiguous by #8A

    Scenario: Not while it is integer
      Given the VSS logic starts with
        | VSS22    | VSS23    |
        | occupied | occupied |
        | train A  | train A  |
      When train A reports its front 100 m into VSS23 with integrity confirmed
      Then the sections are
        | VSS22    | VSS23    |
        | occupied | occupied |

  @req:VSS-8B
  Rule: #8B: propagation reaches the rear of the train

    Background:
      Given the mute timer is 1 h

    Scenario: All its sections turn ambiguous when the one behind turns unknown
      Given the VSS logic starts with
        | VSS12    | VSS22    | VSS23    |
        | occupied | occupied | occupied |
        | train B  | train A  | train A  |
      When train B reports end of mission
      And 299.999 s pass
      Then the sections are
        | VSS12   | VSS21 | VSS22    | VSS23    |
        | unknown | free  | occupied | occupied |
      When 1 ms passes
      Then the sections are
        | VSS12   | VSS21   | VSS22     | VSS23     |
        | unknown | unknown | ambiguous | ambiguous |
      And VSS23 became ambiguous by #8B

    Scenario: The same when the disconnected train is on its own TTD
      Given the VSS logic starts with
        | VSS21    | VSS23    |
        | occupied | occupied |
        | train B  | train A  |
      When train B reports end of mission
      And 5 min pass
      Then the sections are
        | VSS21   | VSS22   | VSS23     |
        | unknown | unknown | ambiguous |

    Scenario: The same when a lost part of a train may have rolled up to it
      Given the VSS logic starts with
        | VSS21    | VSS23    |
        | occupied | occupied |
        | train B  | train A  |
      When train B reports its front 500 m into VSS21 with integrity lost
      And 10 min pass
      Then the sections are
        | VSS21     | VSS22   | VSS23     |
        | ambiguous | unknown | ambiguous |

    Scenario: The same when the disconnect propagation timer of the section behind expires, but not sooner
      Given the VSS logic starts with
        | VSS21    | VSS22    |
        | occupied | occupied |
        | train B  | train A  |
      When train B reports end of mission
      And 299.999 s pass
      Then the sections are
        | VSS21   | VSS22    |
        | unknown | occupied |
      When 1 ms passes
      Then the sections are
        | VSS21   | VSS22     |
        | unknown | ambiguous |

    Scenario: The same when the integrity loss propagation timer of the section behind expires
      Given the VSS logic starts with
        | VSS21    | VSS22    |
        | occupied | occupied |
        | train B  | train A  |
      When train B reports its front 500 m into VSS21 with integrity lost
      And 10 min pass
      Then the sections are
        | VSS21     | VSS22     |
        | ambiguous | ambiguous |

    Scenario: The same when the ghost train propagation timer of the TTD behind expires
      Given the VSS logic starts with
        | VSS21    |
        | occupied |
        | train A  |
      When TTD10 reports occupied
      And 3 min pass
      Then the sections are
        | VSS11   | VSS12   | VSS21     |
        | unknown | unknown | ambiguous |

    Scenario: Not when propagation reaches its front
      Given the VSS logic starts with
        | VSS21    | VSS23    |
        | occupied | occupied |
        | train A  | train B  |
      When train B reports end of mission
      And 5 min pass
      Then the sections are
        | VSS21    | VSS22   | VSS23   |
        | occupied | unknown | unknown |

    Scenario: Not when the section behind was unknown already and has no timer
      Given the VSS logic starts with
        | VSS21    | VSS22   | VSS23    |
        | occupied | unknown | occupied |
        | train B  |         | train A  |
      When train B reports end of mission
      And 5 min pass
      Then the sections are
        | VSS21   | VSS22   | VSS23    |
        | unknown | unknown | occupied |

  @req:VSS-8C
  Rule: #8C: the train shares a section with another

    Scenario: All sections of both turn ambiguous
      Given the VSS logic starts with
        | VSS21    | VSS22    | VSS23    |
        | occupied | occupied | occupied |
        | train B  | train A  | train A  |
      When train B reports its front at the end of VSS21 with integrity confirmed
      Then the sections are
        | VSS21    | VSS22    | VSS23    |
        | occupied | occupied | occupied |
      When train B reports its front 1 m into VSS22 with integrity confirmed
      Then the sections are
        | VSS21     | VSS22     | VSS23     |
        | ambiguous | ambiguous | ambiguous |
      And VSS23 became ambiguous by #8C

    Scenario: Not with a train that is only memorised there
      Given the VSS logic starts with
        | VSS21    | VSS22    |
        | occupied | occupied |
        | train B  | train A  |
      And 20 s pass
      And train B reports its front 900 m into VSS21 with integrity confirmed
      And 10 s pass
      When train B reports its front 100 m into VSS22 with integrity confirmed
      Then the sections are
        | VSS21    | VSS22    |
        | occupied | occupied |
