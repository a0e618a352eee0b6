Feature: Manual release, approach locking and timed release

  Rule: The signaller cancels a route

    Background:
      Given the layout "junction"
      And the interlocking is running
      And route A-B has been set

    @req:IXL-ROUTE-8
    Scenario: With no train near, the route goes at once
      When the signaller cancels route A-B
      Then the command is accepted
      And route A-B is idle
      And signal A shows stop
      And no transit is locked

    @req:IXL-ROUTE-8
    Scenario: An idle route cannot be cancelled
      When the signaller cancels route A-C
      Then the command is refused because of "route A-C not formed"
      And route A-B is formed

    @req:IXL-ROUTE-9
    Scenario Outline: A train in zone <zone> refuses the release
      Given zone <zone> becomes occupied
      When the signaller cancels route A-B
      Then the command is refused because of "<reason>"
      And route A-B is formed
      And the locked transits are "Z1 up, ZM up"
      When zone <zone> becomes free
      And 2 s pass
      Then route A-B is formed
      When the signaller cancels route A-B
      Then route A-B is idle

      Examples:
        | zone | reason                    |
        | ZW   | approach zone ZW occupied |
        | Z1   | zone Z1 occupied          |
        | ZM   | zone ZM occupied          |

    @req:IXL-ROUTE-9
    Scenario: A train on another track does not
      Given zone ZB becomes occupied
      When the signaller cancels route A-B
      Then route A-B is idle

    @req:IXL-ROUTE-9
    Scenario: A stored command can be cancelled in front of a train
      Given the signaller sets route A-C
      And zone ZW becomes occupied
      When the signaller cancels route A-C
      Then route A-C is idle

  Rule: The approach reaches back to the signal before

    Background:
      Given the layout "long-sections"
      And the interlocking is running
      And route S2-S3 has been set

    @req:IXL-ROUTE-9
    Scenario: A train in rear of the signal before does not lock the route
      Given zone Z1 becomes occupied
      When the signaller cancels route S2-S3
      Then route S2-S3 is idle

    @req:IXL-ROUTE-9
    Scenario Outline: A train in zone <zone> of the starting section does
      Given zone <zone> becomes occupied
      When the signaller cancels route S2-S3
      Then the command is refused because of "<reason>"

      Examples:
        | zone | reason                    |
        | Z2   | approach zone Z2 occupied |
        | Z3   | approach zone Z3 occupied |
        | Z4   | zone Z4 occupied          |

  @req:IXL-ROUTE-10
  Rule: A timed release takes a route back from a train

    Background:
      Given the layout "junction"
      And the interlocking is running
      And route A-B has been set
      And train A of 100 m is placed 100 m before signal A

    Scenario: The signal closes at once, and the locking stays for exactly 3 min
      Given 1 min passes
      When the signaller starts the timed release of route A-B
      Then the command is accepted
      And route A-B is releasing
      And signal A is held by "timed release of A-B running"
      When the signaller sets route A-C
      And 179.999 s pass
      Then route A-C is held by "route A-B formed, point P1 out of position"
      And the locked transits are "Z1 up, ZM up"
      When 1 ms passes
      Then route A-B is idle
      And route A-C is formed

    Scenario Outline: The wait goes on when the signaller <command> the route
      Given the signaller starts the timed release of route A-B
      And 1 min passes
      When the signaller <command> route A-B
      Then the command is refused because of "<reason>"
      And route A-B is releasing
      And signal A shows stop
      When 2 min pass
      Then route A-B is idle

      Examples:
        | command                     | reason                       |
        | sets                        | timed release of A-B running |
        | starts the timed release of | timed release of A-B running |
        | cancels                     | approach zone ZW occupied    |

    Scenario: A command that is refused during the wait does not change the mode
      Given the signaller starts the timed release of route A-B
      And the signaller sets route A-B in permanent mode
      When train A runs at 72 km/h
      Then route A-B is idle within 15 s

    Scenario: Nor does it make the signal forget a train
      Given zone Z1 becomes occupied
      And the signaller starts the timed release of route A-B
      When the signaller sets route A-B
      Then signal A is held by "timed release of A-B running, signal A passed by a train, zone Z1 occupied"

    Scenario: A train that could not stop releases the route, and the wait does not release the next
      Given the signaller starts the timed release of route A-B
      When train A runs at 72 km/h
      Then route A-B is idle within 15 s
      When the signaller sets route A-B
      And 3 min pass
      Then route A-B is formed

    Scenario: A train that has stopped on the route keeps the transits under it and ahead of it
      Given the signaller starts the timed release of route A-B
      When train A runs at 36 km/h
      And 12 s pass
      And train A runs at 0 km/h
      Then route A-B is idle within 3 min
      And the locked transits are "Z1 up, ZM up"

    Scenario: A stored route has no timed release
      Given the signaller sets route A-C
      When the signaller starts the timed release of route A-C
      Then the command is refused because of "route A-C not formed"
      And route A-C is commanded

  @req:IXL-ROUTE-13
  Rule: An authority holds the route

    Background:
      Given the layout "junction"
      And the interlocking's clear delay is 0 s
      And the interlocking is running
      And route A-B has been set
      And an authority is granted over route A-B

    Scenario Outline: When the signaller <releases> route A-B, it stays locked until the authority is given back
      When the signaller <releases> route A-B
      And 4 min pass
      Then signal A shows stop
      And route A-B is releasing
      And the locked transits are "Z1 up, ZM up"
      When the authority over route A-B is given back
      Then route A-B is idle

      Examples:
        | releases                    |
        | cancels                     |
        | starts the timed release of |

    Scenario: An authority that is given back releases nothing by itself, and does not shorten a timed release
      When the signaller starts the timed release of route A-B
      And the authority over route A-B is given back
      And 179 s pass
      Then route A-B is releasing
      And route A-B is idle within 1 s

    Scenario: The train releases the route, and its authority does not hold the next setting
      When zone Z1 becomes occupied
      And wheel detector A is hit
      And zone Z1 becomes free
      Then route A-B is idle
      When the signaller sets route A-B
      And the signaller cancels route A-B
      Then route A-B is idle
