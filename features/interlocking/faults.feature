Feature: Faults beside the track
  Each fault leaves the railway safe, but for a track circuit that hides a train for the whole clear delay. The monitors
  watch each scenario, and fail it on a breach.

  @req:IXL-FAULT-1
  Scenario: The signal opens when the point has run for its throw time
    Given the layout "junction"
    And the points take 6 s to throw
    And the interlocking is running
    When the signaller sets route A-C
    And 5.9 s pass
    Then point P1 lies between its positions
    And signal A is held by "point P1 not detected"
    When 0.1 s pass
    Then point P1 lies reverse
    And signal A shows proceed

  Rule: Point machines

    Background:
      Given the layout "junction"
      And the interlocking is running

    @req:IXL-FAULT-1
    Scenario: A point that is called back on its way needs as long to return
      Given the signaller sets route A-C
      And 1 s passes
      When the signaller cancels route A-C
      And the signaller sets route A-B
      And 0.9 s pass
      Then signal A shows stop
      And signal A shows proceed within 0.1 s

    @req:IXL-FAULT-2
    Scenario: A point jams on its way
      Given the signaller sets route A-C
      And 1 s passes
      When point P1 jams
      And 10 min pass
      Then point P1 lies between its positions
      And signal A is held by "point P1 not detected"
      When point P1 is repaired
      Then signal A shows proceed within 3 s

    @req:IXL-FAULT-2 @req:IXL-SIGNAL-4
    Scenario: A point that has jammed at rest is detected at the wrong side, and serves only that side
      Given point P1 jams
      When the signaller sets route A-C
      And 10 min pass
      Then point P1 lies normal
      And signal A is held by "point P1 not detected"
      When the signaller cancels route A-C
      And the signaller sets route A-B
      Then signal A shows proceed

    @req:IXL-FAULT-3 @req:IXL-SIGNAL-4 @req:IXL-POINT-1
    Scenario: A point loses its detection under an open signal
      Given route A-B has been set
      When point P1 loses its detection
      Then signal A is held by "point P1 not detected"
      And route A-B is formed
      And the locked transits are "Z1 up, ZM up"
      When point P1 is repaired
      Then signal A shows proceed
      And the interlocking drives no point

  Rule: Track circuits and wheel detectors

    Background:
      Given the layout "junction"
      And the interlocking is running
      And route A-B has been set

    @req:IXL-FAULT-4
    Scenario: A track circuit fails occupied
      When the detection of Z1 sticks at occupied
      Then signal A shows stop
      When the signaller starts the timed release of route A-B
      And the signaller sets route A-C
      And 10 min pass
      Then route A-C is held by "transit of Z1 taken, zone Z1 occupied, point P1 out of position"
      And the interlocking drives no point
      When the detection of Z1 is repaired
      Then route A-C is formed within 2 s

    @req:IXL-FAULT-5
    Scenario: A flicker to occupied closes the signal, and releases nothing
      When the detection of Z1 flickers for 100 ms
      Then signal A shows stop
      When 10 s pass
      Then route A-B is formed
      And the locked transits are "Z1 up, ZM up"

    @req:IXL-FAULT-5
    Scenario: A flicker to clear under a train, just short of the clear delay, moves no point
      Given the signaller sets route A-C
      And zone Z1 becomes occupied
      And wheel detector A is hit
      When the detection of Z1 flickers for 1.999 s
      And 1 s passes
      And 1 s passes
      And the detection of Z1 flickers for 1.999 s
      And 10 s pass
      Then route A-B is formed
      And the interlocking drives no point

    @req:IXL-FAULT-5
    Scenario: A zone counts as clear after exactly the clear delay
      Given zone ZM becomes occupied
      When zone ZM becomes free
      And 1.999 s pass
      Then signal A shows stop
      When 1 ms passes
      Then signal A shows proceed

    @req:IXL-FAULT-6
    Scenario: A wheel detector misses the train
      Given wheel detector A fails
      And train A of 100 m is placed 100 m before signal A
      When train A runs at 72 km/h
      And 1 min passes
      Then route A-B is formed
      And signal A is held by "signal A passed by a train"
      When the signaller cancels route A-B
      Then no transit is locked

    @req:IXL-FAULT-6
    Scenario: Once repaired, it releases the route again
      Given wheel detector A fails
      And train A of 100 m is placed 100 m before signal A
      When wheel detector A is repaired
      And train A runs at 72 km/h
      Then route A-B is idle within 15 s

    @req:IXL-FAULT-7
    Scenario: A false clear that lasts the whole clear delay lets a point move under the train
      Given the breach "a point moves under a train" is expected
      And the signaller sets route A-C
      And zone Z1 becomes occupied
      And wheel detector A is hit
      When the detection of Z1 flickers for 2.1 s
      And 2 s pass
      Then the breach "a point moves under a train" has occurred

    @req:IXL-FAULT-7
    Scenario: So does one that comes in the right sequence, under a train whose front is in the next zone
      Given the breach "a point moves under a train" is expected
      And the signaller sets route A-C
      And zone Z1 becomes occupied
      And wheel detector A is hit
      And zone ZM becomes occupied
      When the detection of Z1 flickers for 2.1 s
      And 2 s pass
      Then the breach "a point moves under a train" has occurred

    @req:IXL-FAULT-7
    Scenario: A track circuit that misses a vehicle leaves the signal open
      Given the breach "a signal shows proceed over an occupied zone" is expected
      And the detection of ZM sticks at free
      When zone ZM becomes occupied
      And 3 s pass
      Then the breach "a signal shows proceed over an occupied zone" has occurred

  Rule: The clear delay is a setting

    @req:IXL-FAULT-5
    Scenario: A longer clear delay covers a longer false clear
      Given the layout "junction"
      And the interlocking's clear delay is 10 s
      And the interlocking is running
      And route A-B has been set
      And the signaller sets route A-C
      And zone Z1 becomes occupied
      And wheel detector A is hit
      When the detection of Z1 flickers for 9.999 s
      And 20 s pass
      Then route A-B is formed
      And the interlocking drives no point

  Rule: The monitors do not rely on the transits that the interlocking reports

    @req:IXL-FAULT-7
    Scenario: A train that vanishes from its track circuit loses the point ahead of it
      Given the layout "sncf-zone-3"
      And the breach "a point moves inside a transit" is expected
      And the interlocking is running
      And route 11-21 has been set
      And zone 1 becomes occupied
      And wheel detector 11 is hit
      When the detection of 1 sticks at free
      And 2 s pass
      And the signaller moves point 1 to reverse
      Then the breach "a point moves inside a transit" has occurred
