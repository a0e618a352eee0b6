Feature: Route setting
  The route graph (GRAPHE_ETAT_IT): what a commanded route needs in order to form.

  @req:IXL-ROUTE-1
  Scenario: A free route forms on its command, and no other does
    Given the layout "junction"
    And the interlocking is running
    Then route A-B is idle
    When the signaller sets route A-B
    Then the command is accepted
    And route A-B is formed in automatic mode
    And route A-C is idle

  @req:IXL-ROUTE-2
  Scenario Outline: One point out of position holds the route: <point>
    Given the layout "station"
    And the interlocking is running
    And the operator blocks point <point>
    When the signaller sets route HW-E4
    Then route HW-E4 is held by "point <point> out of position, point <point> blocked"
    And no transit is locked
    When the operator unblocks point <point>
    Then route HW-E4 is formed

    Examples:
      | point |
      | P1    |
      | P2    |
      | P6    |

  @req:IXL-ROUTE-3
  Scenario Outline: Route <second> shares no zone with <first>, and is held by its signal alone
    Given the layout "sncf-signals"
    And the interlocking is running
    And route <first> has been set
    When the signaller sets route <second>
    Then route <second> is held by "signal <signal> in use as an origin"
    When the signaller cancels route <first>
    Then route <second> is formed

    Examples:
      | first | second | signal |
      | 36-2  | 11-45  | 36     |
      | 11-21 | 36-2   | 11     |

  @req:IXL-ROUTE-3
  Scenario: A route may end at a signal that is the origin of the next
    Given the layout "sncf-signals"
    And the interlocking is running
    And route 21-45 has been set
    When the signaller sets route 11-21
    Then route 11-21 is formed

  @req:IXL-ROUTE-4
  Scenario: Two routes that need a double slip in the same position do not both form
    Given the layout "double-slip"
    And the interlocking is running
    And route A-D has been set
    When the signaller sets route B-C
    Then route B-C is held by "route A-D formed"
    And signal B shows stop

  @req:IXL-ROUTE-4
  Scenario: Two arrivals do not form into one track from its two ends
    Given the layout "passing-loop"
    And the interlocking is running
    And route D-E1 has been set
    When the signaller sets route A-B1
    Then route A-B1 is held by "route D-E1 formed"

  Rule: A transit holds its zone after the route has gone

    Background:
      Given the layout "passing-loop"
      And the interlocking's clear delay is 0 s
      And the interlocking is running
      And route A-B1 has been set
      And zone Z1 becomes occupied
      And wheel detector A is hit
      And zone ZM becomes occupied
      And zone Z1 becomes free

    @req:IXL-ROUTE-4
    Scenario: An opposing route waits for the transit
      When the signaller sets route D-E1
      Then route A-B1 is idle
      And route D-E1 is held by "transit of ZM taken"
      When zone ZM becomes free
      Then route D-E1 is formed

    @req:IXL-ROUTE-4
    Scenario: The same route forms again behind its train, with its signal at stop
      When the signaller sets route A-B1
      Then route A-B1 is formed
      And signal A is held by "zone ZM occupied"
      When zone ZM becomes free
      Then signal A shows proceed
      And the locked transits are "Z1 up, ZM up"

  Rule: Commands are stored

    Background:
      Given the layout "junction"
      And the interlocking's clear delay is 0 s
      And the interlocking is running
      And route A-B has been set

    @req:IXL-ROUTE-5
    Scenario: A stored command says what holds it as that changes, and is then served
      When the signaller sets route A-C
      Then the command is accepted
      And route A-C is held by "route A-B formed, point P1 out of position"
      When zone Z1 becomes occupied
      Then route A-C is held by "route A-B formed, point P1 out of position, zone Z1 occupied"
      When wheel detector A is hit
      And zone ZM becomes occupied
      And zone Z1 becomes free
      Then route A-C is formed
      And signal A shows proceed within 4 s

    @req:IXL-ROUTE-5
    Scenario: Stored commands are served in the order in which they came
      Given the signaller sets route E-F
      And the signaller sets route D-F
      And the signaller sets route A-C
      When the signaller cancels route A-B
      Then route E-F is formed
      And route D-F is commanded
      And route A-C is commanded
      When the signaller cancels route E-F
      Then route D-F is formed
      And route A-C is commanded
      When the signaller cancels route D-F
      Then route A-C is formed

    @req:IXL-ROUTE-5 @req:IXL-ROUTE-8
    Scenario: A stored command that is cancelled is not served, and the others keep their order
      Given the signaller sets route D-F
      And the signaller sets route A-C
      And the signaller sets route E-F
      When the signaller cancels route A-C
      Then the command is accepted
      When the signaller cancels route A-B
      Then route D-F is formed
      When the signaller cancels route D-F
      Then route E-F is formed
      And route A-C is idle

    @req:IXL-ROUTE-5 @req:IXL-ROUTE-6
    Scenario: A second command for a formed route does not let a stored one in
      Given the signaller sets route A-C
      When the signaller sets route A-B in permanent mode
      Then route A-B is formed in permanent mode
      And route A-C is commanded
      And the interlocking drives no point

    @req:IXL-ROUTE-5 @req:IXL-ROUTE-6
    Scenario: A second command changes the mode of a stored route, which keeps its place
      Given the signaller sets route A-C
      And the signaller sets route D-F
      When the signaller sets route A-C in permanent mode
      And the signaller cancels route A-B
      Then route A-C is formed in permanent mode
      And route D-F is commanded

  Rule: Every pair of routes

    @req:IXL-ROUTE-11
    Scenario Outline: The control table of <layout>
      Given the layout "<layout>"
      And the interlocking is running
      Then every pair of routes can be set together exactly when the control table allows it

      Examples:
        | layout        |
        | junction      |
        | passing-loop  |
        | double-slip   |
        | crossing-loop |
        | sncf-signals  |
        | station       |

  @req:IXL-ROUTE-12
  Rule: Opposing routes can overlap and share no zone

    Background:
      Given the layout "set-back-signals"
      And the interlocking is running

    Scenario Outline: <second> waits for <first>, whose signal it does not pass
      Given route <first> has been set
      When the signaller sets route <second>
      Then route <second> is held by "route <first> formed"
      When the signaller cancels route <first>
      Then route <second> is formed

      Examples:
        | first | second |
        | A-B   | F-G    |
        | A-B   | E-F    |
        | E-F   | A-B    |
        | B-C   | D-E    |

    Scenario: A train that has released its route, and is still in the starting section, holds a route against it
      Given route A-B has been set
      And the signaller sets route F-G
      When zone Z2 becomes occupied
      And wheel detector A is hit
      And zone Z3 becomes occupied
      And zone Z2 becomes free
      Then route A-B is idle within 2 s
      And route F-G is held by "transit of Z6 taken"
      When zone Z6 becomes occupied
      And zone Z3 becomes free
      Then route F-G is formed within 2 s

    Scenario: No other pair is held
      Then every pair of routes can be set together exactly when the control table allows it
