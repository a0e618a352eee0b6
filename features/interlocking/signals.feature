Feature: Signals
  The signal graph (GRAPHE_ETAT_SIGNAL) gives each signal a use. Its aspect follows from the route that uses it.

  Rule: A signal starts routes

    Background:
      Given the layout "passing-loop"
      And the interlocking's clear delay is 0 s
      And the interlocking is running

    @req:IXL-SIGNAL-1
    Scenario Outline: Signal A is an origin while route <route> is formed, even at stop
      Given zone <zone> becomes occupied
      When the signaller sets route <route>
      Then the use of signal A is origin
      And signal A shows stop
      And the use of signal <exit> is unused
      When zone <zone> becomes free
      And the signaller cancels route <route>
      Then the use of signal A is unused

      Examples:
        | route | zone | exit |
        | A-B1  | ZM   | B1   |
        | A-B2  | ZL   | B2   |

    @req:IXL-SIGNAL-1 @req:IXL-SIGNAL-4
    Scenario: A route that is only commanded does not use its signal
      Given route D-E1 has been set
      When the signaller sets route A-B1
      Then the use of signal A is unused
      And signal A shows stop

    @req:IXL-SIGNAL-4
    Scenario Outline: A vehicle in zone <zone> keeps the signal at stop until it has gone
      Given zone <zone> becomes occupied
      When the signaller sets route A-B1
      Then signal A is held by "zone <zone> occupied"
      When zone <zone> becomes free
      Then signal A shows proceed

      Examples:
        | zone |
        | Z1   |
        | ZM   |

    @req:IXL-SIGNAL-4
    Scenario: A vehicle that comes into the far end closes the signal only while it is there
      Given route A-B1 has been set
      When zone ZM becomes occupied
      Then signal A is held by "zone ZM occupied"
      When zone ZM becomes free
      Then signal A shows proceed

    @req:IXL-SIGNAL-4
    Scenario: What lies off the route does not close the signal
      Given route A-B1 has been set
      When zone ZW becomes occupied
      And zone ZL becomes occupied
      And zone Z2 becomes occupied
      And point P2 loses its detection
      Then signal A shows proceed

    @req:IXL-SIGNAL-5
    Scenario: The signal closes as the train enters, and only a new command for its own route opens it
      Given route A-B1 has been set
      When zone Z1 becomes occupied
      Then signal A shows stop
      When zone Z1 becomes free
      And the signaller sets route B1-C
      Then signal A is held by "signal A passed by a train"
      When the signaller sets route A-B1
      Then signal A shows proceed

    @req:IXL-SIGNAL-5
    Scenario: The next route from the signal opens it again
      Given route A-B1 has been set
      And the signaller sets route A-B2
      When zone Z1 becomes occupied
      And wheel detector A is hit
      And zone Z1 becomes free
      Then signal A shows proceed within 4 s

    @req:IXL-SIGNAL-6
    Scenario: The home signal follows the starting signal
      Given route A-B1 has been set
      Then signal A shows caution
      When the signaller sets route B1-C
      Then signal A shows clear
      And signal B1 shows caution
      When zone ZE becomes occupied
      Then signal B1 shows stop
      And signal A shows caution

    @req:IXL-SIGNAL-6
    Scenario: An open signal on another track is not announced
      Given route B2-C has been set
      When the signaller sets route A-B1
      Then signal A shows caution

  Rule: A route may run past a signal

    Background:
      Given the layout "sncf-signals"
      And the interlocking is running

    @req:IXL-SIGNAL-2
    Scenario: The intermediate signal opens with the route, and closes only when the train reaches it
      Given route 11-45 has been set
      Then the use of signal 21 is intermediate
      And signal 21 shows caution
      And signal 11 shows clear
      When train A of 100 m is placed 100 m before signal 11
      And train A runs at 72 km/h
      And 25 s pass
      Then signal 11 shows stop
      And signal 21 shows caution
      And route 11-45 is formed
      And signal 21 shows stop within 0.1 s
      And route 11-45 is idle within 10 s
      And the use of signal 21 is unused

    @req:IXL-SIGNAL-2
    Scenario: A fault beyond the intermediate signal closes both signals
      Given route 11-45 has been set
      When point P1 loses its detection
      Then signal 21 is held by "point P1 not detected"
      And signal 11 is held by "point P1 not detected"

    @req:IXL-SIGNAL-3
    Scenario: The straddled signal stays at stop, and starts no route
      Given route 11-43 has been set
      Then the use of signal 21 is straddled
      And signal 21 shows stop
      When the signaller sets route 21-43
      Then route 21-43 is held by "route 11-43 formed"

    @req:IXL-SIGNAL-3
    Scenario: The origin announces the signal beyond the straddled one
      Given route 11-43 has been set
      Then signal 11 shows caution
      When the signaller sets route 43-47
      Then signal 11 shows clear

  Rule: A signal may stand inside a section

    Background:
      Given the layout "long-sections"
      And the interlocking is running

    @req:IXL-SIGNAL-4 @req:IXL-SIGNAL-5
    Scenario: It protects the rest of its section, and not the part in rear
      Given route S2-S3 has been set
      When zone Z3 becomes occupied
      Then signal S2 shows proceed
      When zone Z4 becomes occupied
      Then signal S2 is held by "zone Z4 occupied, signal S2 passed by a train"

    @req:IXL-SIGNAL-6 @req:IXL-TRANSIT-1
    Scenario: Two signals on one section have a route between them
      Given route S2-S3 has been set
      When the signaller sets route S1-S2
      Then signal S1 shows clear
      And the locked transits are "Z2 up, Z3 up, Z5 up, Z6 up, Z7 up"
