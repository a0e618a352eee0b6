Feature: Transits
  The transit graph (GRAPHE_TRANSIT): one lock for each zone and direction, which falls away behind the train.

  Rule: The source's zone 3 example

    Background:
      Given the layout "sncf-zone-3"
      And the interlocking's clear delay is 0 s
      And the interlocking is running

    @req:IXL-TRANSIT-1
    Scenario Outline: Route <route> takes the transits of its zones, in its direction
      Then no transit is locked
      When the signaller sets route <route>
      And 10 min pass
      Then the locked transits are "<transits>"

      Examples:
        | route | transits                       |
        | 11-21 | 1 up, 3 up, 5 up, N up         |
        | 11-31 | 1 up, 3 up, 9 up, S up         |
        | 22-2  | 5 down, 3 down, 1 down, W down |
        | 32-2  | 9 down, 3 down, 1 down, W down |

    @req:IXL-TRANSIT-2
    Scenario: Going up, the locking falls away zone by zone, and zone 3 follows zone 1
      Given route 11-21 has been set
      When zone 1 becomes occupied
      And wheel detector 11 is hit
      And zone 3 becomes occupied
      And zone 1 becomes free
      Then route 11-21 is idle
      And the locked transits are "3 up, 5 up, N up"
      When zone 5 becomes occupied
      And zone 3 becomes free
      Then the locked transits are "5 up, N up"
      When zone N becomes occupied
      And zone 5 becomes free
      Then the locked transits are "N up"
      When zone N becomes free
      Then no transit is locked

    @req:IXL-TRANSIT-2
    Scenario: A wagon that is left behind keeps all the transits from its zone on
      Given route 11-21 has been set
      When zone 1 becomes occupied
      And wheel detector 11 is hit
      And zone 3 becomes occupied
      And zone 1 becomes free
      And zone 5 becomes occupied
      And zone 5 becomes free
      Then the locked transits are "3 up, 5 up, N up"
      When zone 3 becomes free
      Then no transit is locked

    @req:IXL-TRANSIT-2
    Scenario: A second route behind the train does not keep its transits
      Given route 11-21 has been set
      And the signaller sets route 11-31
      When zone 1 becomes occupied
      And wheel detector 11 is hit
      And zone 5 becomes occupied
      And zone 1 becomes free
      Then route 11-31 is formed
      When zone 5 becomes free
      Then the locked transits are "1 up, 3 up, 9 up, S up"

    @req:IXL-TRANSIT-3
    Scenario Outline: Going down, with point 1 <lie>, zone 3 follows zone <upstream> and not zone <other>
      Given route <route> has been set
      And zone <upstream> becomes occupied
      And zone <other> becomes occupied
      When the signaller starts the timed release of route <route>
      And 3 min pass
      Then point 1 lies <lie>
      And the locked transits are "<upstream> down, 3 down, 1 down, W down"
      When zone <upstream> becomes free
      Then no transit is locked

      Examples:
        | lie     | route | upstream | other |
        | normal  | 22-2  | 5        | 9     |
        | reverse | 32-2  | 9        | 5     |

  Rule: The source's zone 7 example

    @req:IXL-TRANSIT-3
    Scenario Outline: With <points>, zone 7 follows zone <upstream>
      Given the layout "sncf-zone-7"
      And the interlocking's clear delay is 0 s
      And the interlocking is running
      And route <route> has been set
      And zone 1 becomes occupied
      And zone 3 becomes occupied
      And zone 5 becomes occupied
      When the signaller starts the timed release of route <route>
      And 3 min pass
      Then point 1 lies <point 1>
      And point 3 lies <point 3>
      And the locked transits are "<upstream> up, 7 up, 9 up"
      When zone <upstream> becomes free
      Then no transit is locked

      Examples:
        | points                       | route | point 1 | point 3 | upstream |
        | point 1 right, point 3 right | 11-21 | reverse | reverse | 1        |
        | point 1 left, point 3 right  | 13-21 | normal  | reverse | 3        |
        | point 3 left                 | 15-21 | normal  | normal  | 5        |

    @req:IXL-TRANSIT-4
    Scenario: In the variant, with signal 1 between them, zone 7 does not follow zone 1
      Given the layout "sncf-zone-7-variant"
      And the interlocking is running
      And route 11-1 has been set
      And route 1-21 has been set
      When the signaller cancels route 1-21
      Then the locked transits are "1 up"

    @req:IXL-TRANSIT-4 @req:IXL-TRANSIT-3
    Scenario: In the variant, zone 7 still follows zone 3
      Given the layout "sncf-zone-7-variant"
      And the interlocking is running
      And route 13-21 has been set
      And zone 3 becomes occupied
      When the signaller starts the timed release of route 13-21
      And 3 min pass
      Then the locked transits are "3 up, 7 up, 9 up"

    @req:IXL-TRANSIT-4
    Scenario: If signal 1 can be intermediate, zone 7 follows zone 1 for the route that runs past it
      Given the layout "sncf-zone-7-intermediate"
      And the interlocking is running
      And route 11-21 has been set
      And zone 1 becomes occupied
      When the signaller starts the timed release of route 11-21
      And 3 min pass
      Then the locked transits are "1 up, 7 up, 9 up"

  Rule: Where the source's examples end

    @req:IXL-TRANSIT-4
    Scenario: The transit beyond an intermediate signal follows the one in rear of it
      Given the layout "sncf-signals"
      And the interlocking is running
      And route 11-45 has been set
      And zone ZB becomes occupied
      When the signaller starts the timed release of route 11-45
      And 3 min pass
      Then the locked transits are "ZB up, Z1 up, ZC up"

    @req:IXL-TRANSIT-4
    Scenario: It does not when that signal is the origin
      Given the layout "sncf-signals"
      And the interlocking is running
      And route 11-21 has been set
      And route 21-45 has been set
      When the signaller cancels route 21-45
      Then the locked transits are "ZB up"

    @req:IXL-TRANSIT-4
    Scenario: A train beyond the signal, and still in the starting section, keeps the transits
      Given the layout "long-sections"
      And the interlocking is running
      And route S2-S3 has been set
      And zone Z4 becomes occupied
      When the signaller starts the timed release of route S2-S3
      And 3 min pass
      Then the locked transits are "Z5 up, Z6 up, Z7 up"
      When zone Z4 becomes free
      And 2 s pass
      Then no transit is locked

    @req:IXL-TRANSIT-3
    Scenario Outline: On a double slip, route <route> comes from zone <upstream>
      Given the layout "double-slip"
      And the interlocking's clear delay is 0 s
      And the interlocking is running
      And route <route> has been set
      And zone Z1 becomes occupied
      And zone Z2 becomes occupied
      When the signaller starts the timed release of route <route>
      And 3 min pass
      Then the locked transits are "<upstream> up, ZS up, <last> up"
      When zone <upstream> becomes free
      Then no transit is locked

      Examples:
        | route | upstream | last |
        | A-D   | Z1       | ZD   |
        | B-C   | Z2       | ZC   |

    @req:IXL-TRANSIT-2 @req:IXL-TRANSIT-3
    Scenario: A crossing that the route runs over twice stays locked until the second time
      A train of 20 m runs at 20 m/s. Its rear leaves Z1 after 16 s, ZX after 18.5 s, Z2 after 33.5 s, Z3 after 48.5 s
      and ZX again after 51 s.

      Given the layout "crossing-loop"
      And the interlocking's clear delay is 0 s
      And the interlocking is running
      And route A-B has been set
      And train A of 20 m is placed 100 m before signal A
      When train A runs at 72 km/h
      And 17 s pass
      Then route A-B is idle
      And the locked transits are "ZX up, Z2 up, Z3 up, ZB up"
      When 18 s pass
      Then the locked transits are "ZX up, Z3 up, ZB up"
      When 15 s pass
      Then the locked transits are "ZX up, ZB up"
      When 2 s pass
      Then the locked transits are "ZB up"

  @req:IXL-TRANSIT-5
  Rule: The operator blocks transits

    Background:
      Given the layout "junction"
      And the interlocking is running

    Scenario Outline: A blocked <direction> transit holds routes and points until it is unblocked
      When the operator blocks the <direction> transit of zone Z1
      Then the command is accepted
      And the locked transits are "Z1 <direction> blocked"
      When the signaller moves point P1 to reverse
      Then the command is refused because of "transit of Z1 blocked"
      When the signaller sets route A-B
      Then route A-B is held by "transit of Z1 blocked"
      When the operator unblocks the <direction> transit of zone Z1
      Then route A-B is formed
      And the locked transits are "Z1 up, ZM up"

      Examples:
        | direction |
        | up        |
        | down      |

    Scenario: It does not hold a route through other zones
      Given the operator blocks the up transit of zone ZB
      When the signaller sets route A-B
      Then signal A shows proceed

    Scenario Outline: Blocking the <direction> transit closes the signal of a formed route, and unblocking frees nothing
      Given route A-B has been set
      When the operator blocks the <direction> transit of zone ZM
      Then signal A is held by "transit of ZM blocked"
      When the operator unblocks the <direction> transit of zone ZM
      Then signal A shows proceed
      And the locked transits are "Z1 up, ZM up"

      Examples:
        | direction |
        | up        |
        | down      |

    Scenario: A blocked transit outlasts its route, and does not keep the next one
      Given route A-B has been set
      And the operator blocks the up transit of zone Z1
      When the signaller cancels route A-B
      Then the locked transits are "Z1 up blocked"
