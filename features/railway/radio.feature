Feature: Radio and connection

  Background:
    Given the layout "three-ttd-line"
    And train A of 200 m is placed 550 m into VSS23
    And train B of 200 m is placed 550 m into VSS12
    And the railway runs with authorities from VSS states

  @req:LINE-radio
  Scenario: An authority takes the delay there and back
    Given the radio link of train A delays each message by 2 s
    When train A starts its mission with integrity monitoring
    And 3.9 s pass
    Then train A holds no authority
    When 0.1 s passes
    Then train A holds full supervision to the end of VSS33

  @req:LINE-radio
  Scenario: A train none of whose messages arrive stays unknown
    Given the radio link of train A loses 100 % of its messages
    When train A starts its mission with integrity monitoring
    And 1 min passes
    Then train A holds no authority
    And VSS23 is unknown

  @req:LINE-radio
  Scenario: A train gets through on a link that delays, loses and repeats
    Given the radio link of train A delays each message by 1 s
    And the radio link of train A loses 20 % of its messages
    And the radio link of train A repeats 50 % of its messages
    When train A starts its mission with integrity monitoring
    And the driver of train A drives at up to 144 km/h
    Then train A really stands 980 m into VSS33 within 10 min

  Rule: The extension for train B falls due after 55 s, when train A reports that it has left TTD20

    Background:
      Given train A starts its mission with integrity monitoring
      And train B starts its mission with integrity monitoring
      And the driver of train A drives at up to 72 km/h
      And the driver of train B drives at up to 72 km/h

    @req:LINE-radio
    Scenario: An extension that is lost in a short outage is asked for again
      Given 50 s pass
      When the radio link of train B is lost
      And 10 s pass
      And the radio link of train B is restored
      Then train B holds full supervision to the end of VSS12
      And train B holds full supervision to the end of VSS23 within 15 s

    @req:LINE-disconnected
    Scenario: A silent train stops at the end of its authority, and goes on when it is heard again
      When the radio link of train B is lost
      And 4 min pass
      Then train B is really 980 m into VSS12
      And the sections are
        | VSS12   | VSS21 | VSS32 | VSS33    |
        | unknown | free  | free  | occupied |
      When the radio link of train B is restored
      Then train B holds full supervision to the end of VSS32 within 5 s

    @req:LINE-disconnected
    Scenario: A train that ends its mission gives up its authority and becomes unknown
      Given train A really stands 980 m into VSS33 within 4 min
      When train A ends its mission
      Then train A holds no authority
      And VSS33 is unknown
      And train B really stands 980 m into VSS32 within 4 min
