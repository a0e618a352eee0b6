Feature: Point control
  The point graph (GRAPHE_COMMANDE_AG): what moves a point, and what locks it.

  @req:IXL-POINT-1
  Scenario Outline: A point that starts <start> is not driven for <same>, and is for <other>
    Given the layout "junction"
    And point P1 starts <start>
    And the interlocking is running
    When the signaller sets route <same>
    Then the interlocking drives no point
    And signal A shows proceed
    When the signaller cancels route <same>
    And the signaller sets route <other>
    Then the interlocking drives "P1 <end>"

    Examples:
      | start   | same | other | end     |
      | normal  | A-B  | A-C   | reverse |
      | reverse | A-C  | A-B   | normal  |

  @req:IXL-POINT-1
  Rule: A point may start with no detection

    Background:
      Given the layout "junction"
      And point P1 starts reverse
      And point P1 starts with no detection
      And the interlocking is running

    Scenario: The control takes the position that is detected first
      When point P1 is repaired
      And the signaller sets route A-C
      Then the interlocking drives no point
      And signal A shows proceed

    Scenario: Until then, a route drives the point even to the side where it lies
      When the signaller sets route A-C
      Then the interlocking drives "P1 reverse"
      And signal A is held by "point P1 not detected"

  Rule: Routes ask for points

    Background:
      Given the layout "station"
      And the interlocking is running

    @req:IXL-POINT-2
    Scenario: Facing and trailing points are driven, and those in position are not
      When the signaller sets route HW-E4
      Then the interlocking drives "P1 reverse, P2 reverse, P6 reverse"

    @req:IXL-POINT-2
    Scenario: Points stay where a released route has left them
      Given route HW-E4 has been set
      When the signaller cancels route HW-E4
      And 5 s pass
      Then the interlocking drives no point
      And point P6 lies reverse

    @req:IXL-POINT-2
    Scenario: A stored route moves those of its points that are free
      Given route HW-E2.1 has been set
      When the signaller sets route HW-E4
      Then route HW-E4 is commanded
      And the interlocking drives "P2 reverse, P6 reverse"

    @req:IXL-POINT-3
    Scenario: A younger route does not take a free point from an older one that waits
      Given the operator blocks point P6
      And the signaller sets route HW-E4
      Then the interlocking drives "P1 reverse, P2 reverse"
      When the signaller sets route HW-E2.1
      Then route HW-E2.1 is held by "point P1 out of position, route HW-E4 commanded earlier"
      And the interlocking drives no point
      When the signaller cancels route HW-E4
      Then the interlocking drives "P1 normal"
      And route HW-E2.1 is formed

    @req:IXL-POINT-3 @req:IXL-ROUTE-5
    Scenario: An older route that waits has no say over the points of others
      Given the operator blocks point P6
      And the signaller sets route HW-E4
      When the signaller sets route E1-AE
      Then route E1-AE is formed
      And route HW-E4 is commanded

  Rule: Points are locked

    Background:
      Given the layout "junction"
      And the interlocking's clear delay is 0 s
      And the interlocking is running

    @req:IXL-POINT-4
    Scenario: A vehicle on the point holds it against a route and against the signaller
      Given zone Z1 becomes occupied
      When the signaller moves point P1 to reverse
      Then the command is refused because of "zone Z1 occupied"
      When the signaller sets route A-C
      Then route A-C is held by "point P1 out of position, zone Z1 occupied"
      And the interlocking drives no point
      When zone Z1 becomes free
      Then the interlocking drives "P1 reverse"

    @req:IXL-POINT-4
    Scenario: Vehicles beside the point do not hold it
      Given zone ZW becomes occupied
      And zone ZM becomes occupied
      When the signaller sets route A-C
      Then the interlocking drives "P1 reverse"

    @req:IXL-POINT-5
    Scenario Outline: The <direction> transit of a formed route locks the point
      Given route <route> has been set
      When the signaller moves point P1 to reverse
      Then the command is refused because of "route <route> formed"
      And the interlocking drives no point

      Examples:
        | direction | route |
        | up        | A-B   |
        | down      | D-F   |

    @req:IXL-POINT-6
    Scenario: A blocked point is not moved until it is unblocked
      When the operator blocks point P1
      Then the command is accepted
      When the signaller moves point P1 to reverse
      Then the command is refused because of "point P1 blocked"
      When the signaller sets route A-C
      Then route A-C is commanded
      And the interlocking drives no point
      When the operator unblocks point P1
      Then the interlocking drives "P1 reverse"

    @req:IXL-POINT-6
    Scenario: A route can use a blocked point as it lies
      Given the operator blocks point P1
      When the signaller sets route A-B
      Then signal A shows proceed

    @req:IXL-POINT-7
    Scenario: The signaller moves a free point
      When the signaller moves point P1 to reverse
      Then the command is accepted
      And the interlocking drives "P1 reverse"
      When the signaller sets route A-C
      Then the interlocking drives no point

    @req:IXL-POINT-7
    Scenario: A refused command is not carried out later
      Given zone Z1 becomes occupied
      When the signaller moves point P1 to reverse
      And zone Z1 becomes free
      Then the interlocking drives no point

  Rule: A point may start under a vehicle

    @req:IXL-POINT-4
    Scenario: A train that stands on the point when the interlocking starts holds it
      Given the layout "junction"
      And train A of 100 m is placed 20 m into ZM
      And the interlocking is running
      When the signaller moves point P1 to reverse
      Then the command is refused because of "zone Z1 occupied"

  Rule: Points ahead of a train stay locked after its route has been released

    @req:IXL-POINT-5
    Scenario Outline: The <direction> transit alone locks the point
      Given the layout "sncf-zone-3"
      And the interlocking's clear delay is 0 s
      And the interlocking's timed release takes 10 s
      And the interlocking is running
      And route <route> has been set
      And zone <zone> becomes occupied
      And the signaller starts the timed release of route <route>
      And 10 s pass
      When the signaller moves point 1 to reverse
      Then the command is refused because of "transit of 3 taken"
      When zone <zone> becomes free
      And the signaller moves point 1 to reverse
      Then the interlocking drives "1 reverse"

      Examples:
        | direction | route | zone |
        | up        | 11-21 | 1    |
        | down      | 22-2  | 5    |
