Feature: Sections that several routes share
  A section with several signals for one direction is shared out between their routes.

  Rule: Routes that follow each other

    Background:
      Given the layout "divided-section"
      And the interlocking's clear delay is 0 s
      And the interlocking is running

    @req:IXL-TRANSIT-1
    Scenario Outline: Route <route> takes <which>
      When the signaller sets route <route>
      Then the locked transits are "<transits>"

      Examples:
        | route | which                                                | transits     |
        | A-B   | the zones of its last section up to its exit         | Z2 up, Z3 up |
        | B-C   | the zone that begins at its signal                   | Z4 up        |
        | C-D   | the zone in which both its signals stand             | Z4 up        |
        | G-H   | a down transit, however its section may be described | Z1 down      |

    @req:IXL-SIGNAL-4
    Scenario Outline: The signal of route <route> watches its own zone, and not the one beyond its exit
      Given route <route> has been set
      When zone Z5 becomes occupied
      Then signal <signal> shows proceed
      When zone Z4 becomes occupied
      Then signal <signal> shows stop

      Examples:
        | route | signal |
        | B-C   | B      |
        | C-D   | C      |

    @req:IXL-ROUTE-9
    Scenario: A signal at the very start of a section is approached over the section before
      Given route E-F has been set
      And zone Z5 becomes occupied
      When the signaller cancels route E-F
      Then the command is refused because of "approach zone Z5 occupied"
      When zone Z5 becomes free
      And the signaller cancels route E-F
      Then route E-F is idle

    @req:IXL-RELEASE-2
    Scenario: A detector in the same section releases the route over it, and not the one beyond
      Given route A-B has been set
      And route B-C has been set
      When zone Z3 becomes occupied
      And wheel detector pedal is hit
      And zone Z3 becomes free
      Then route A-B is idle
      And route B-C is formed

  Rule: Routes that face each other

    @req:IXL-ROUTE-11 @req:IXL-ROUTE-12
    Scenario: A route may run into the starting section of another that ends before they meet
      Given the layout "facing-routes"
      And the interlocking is running
      Then every pair of routes can be set together exactly when the control table allows it

    @req:IXL-ROUTE-4
    Scenario: A route that shares a zone with a released one waits for the transit of that zone, and for no other
      Given the layout "facing-routes"
      And the interlocking is running
      And route A-C has been set
      And zone Z1 becomes occupied
      And the signaller starts the timed release of route A-C
      And route A-C is idle within 3 min
      When the signaller sets route G-H
      Then the locked transits are "Z2 up, Z3 up"
      And route G-H is held by "transit of Z3 taken"
