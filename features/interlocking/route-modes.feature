Feature: Permanent and release-forbidden routes

  Background:
    Given the layout "junction"
    And the interlocking is running

  @req:IXL-ROUTE-6
  Scenario: A permanent route lets two trains through on one command
    Given the signaller sets route A-B in permanent mode
    And train A of 100 m is placed 100 m before signal A
    When train A runs at 72 km/h
    And 20 s pass
    Then route A-B is formed in permanent mode
    And signal A is held by "zone ZM occupied"
    And signal A shows proceed within 20 s
    When train B of 100 m is placed 100 m before signal A
    And train B runs at 72 km/h
    Then signal A shows stop within 6 s
    And signal A shows proceed within 40 s
    And the locked transits are "Z1 up, ZM up"

  @req:IXL-ROUTE-6 @req:IXL-RELEASE-2
  Scenario: A route that is made permanent under the train is not released by it
    Given route A-B has been set
    And zone Z1 becomes occupied
    And wheel detector A is hit
    When the signaller sets route A-B in permanent mode
    And zone Z1 becomes free
    And 2 s pass
    Then route A-B is formed in permanent mode
    And signal A shows proceed

  @req:IXL-ROUTE-6
  Scenario: A permanent route that is made automatic goes with the next train
    Given the signaller sets route A-B in permanent mode
    When the signaller sets route A-B
    And train A of 100 m is placed 100 m before signal A
    And train A runs at 72 km/h
    Then route A-B is idle within 15 s

  @req:IXL-ROUTE-6 @req:IXL-ROUTE-8
  Scenario: The signaller can cancel a permanent route
    Given the signaller sets route A-B in permanent mode
    When the signaller cancels route A-B
    Then the command is accepted
    And route A-B is idle

  @req:IXL-ROUTE-7
  Scenario: A train does not release a release-forbidden route
    Given the signaller sets route A-B in release-forbidden mode
    And train A of 100 m is placed 100 m before signal A
    When train A runs at 72 km/h
    And 1 min passes
    Then route A-B is formed in release-forbidden mode
    And signal A is held by "signal A passed by a train"

  @req:IXL-ROUTE-7
  Scenario Outline: The ban refuses the signaller who <command>, until it is lifted
    Given the signaller sets route A-B in release-forbidden mode
    When the signaller <command> route A-B
    Then the command is refused because of "release of A-B forbidden"
    When 3 min pass
    Then route A-B is formed
    And signal A shows proceed
    When the signaller sets route A-B in automatic mode
    And the signaller <command> route A-B
    Then route A-B is idle within 3 min

    Examples:
      | command                     |
      | cancels                     |
      | starts the timed release of |

  @req:IXL-ROUTE-7
  Scenario: A release-forbidden command can be cancelled while it is only stored, and its ban goes with it
    Given route A-B has been set
    And the signaller sets route A-C in release-forbidden mode
    When the signaller cancels route A-C
    Then route A-C is idle
    When the signaller starts the timed release of route A-C
    Then the command is refused because of "route A-C not formed"
