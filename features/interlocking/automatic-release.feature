Feature: Automatic release
  The release graph (GRAPHE_DA_IT_AVEC_DPG): a wheel, and then a clear zone.

  Rule: The detector lies in the first zone

    Background:
      Given the layout "passing-loop"
      And the interlocking's clear delay is 0 s
      And the interlocking is running

    @req:IXL-RELEASE-1
    Scenario: The route goes when the zone of the detector that was hit clears
      Given route A-B1 has been set
      When zone Z1 becomes occupied
      And wheel detector A is hit
      And zone ZM becomes occupied
      And 10 min pass
      Then route A-B1 is formed
      When zone Z1 becomes free
      Then route A-B1 is idle

    @req:IXL-RELEASE-2
    Scenario: An occupation with no wheel does not release the route
      Given route A-B1 has been set
      When zone Z1 becomes occupied
      And zone Z1 becomes free
      Then route A-B1 is formed

    @req:IXL-RELEASE-2 @req:IXL-FAULT-6
    Scenario: A wheel in a clear zone does not, then or later
      Given route A-B1 has been set
      When wheel detector A is hit
      Then signal A shows proceed
      When zone Z1 becomes occupied
      And zone Z1 becomes free
      Then route A-B1 is formed

    @req:IXL-RELEASE-2
    Scenario: A wheel on another detector in the zone does not
      Given route A-B1 has been set
      When zone Z1 becomes occupied
      And wheel detector E1 is hit
      And zone Z1 becomes free
      Then route A-B1 is formed

    @req:IXL-RELEASE-2
    Scenario: A wheel from before the route formed does not
      Given zone Z1 becomes occupied
      And wheel detector A is hit
      When the signaller sets route A-B1
      And zone Z1 becomes free
      Then route A-B1 is formed

    @req:IXL-RELEASE-2
    Scenario: A wheel does not release a stored route from the same signal
      Given route A-B1 has been set
      And the signaller sets route A-B2
      When zone Z1 becomes occupied
      And wheel detector A is hit
      And zone Z1 becomes free
      Then route A-B2 is formed

    @req:IXL-RELEASE-2
    Scenario: The wheels of one train do not release the route twice
      Given route A-B1 has been set
      And zone Z1 becomes occupied
      And wheel detector A is hit
      And zone Z1 becomes free
      When the signaller sets route A-B1
      And zone ZW becomes occupied
      Then route A-B1 is formed

    @req:IXL-RELEASE-3
    Scenario: A train that runs through against the route does not release it
      Given train A of 100 m is placed 100 m before signal E1
      And the signaller sets route A-B1
      When train A runs at 72 km/h
      And 20 s pass
      Then the detection of Z1 shows free
      And the detection of ZW shows occupied
      And route A-B1 is formed

    @req:IXL-RELEASE-3 @req:IXL-RELEASE-1
    Scenario: The same run releases the route that leads its way
      Given train A of 100 m is placed 100 m before signal E1
      And route E1-F has been set
      When train A runs at 72 km/h
      And 20 s pass
      Then route E1-F is idle

  Rule: A layout may place a detector itself

    Background:
      Given the layout "long-sections"
      And the interlocking is running
      And train A of 100 m is placed 100 m before signal S2

    @req:IXL-RELEASE-1
    Scenario: The route that runs over it waits for its zone
      The rear leaves Z6 after 100 + 300 + 50 + 300 + 100 m, which is 42.5 s. The clear delay is 2 s.

      Given route S2-S3 has been set
      When train A runs at 72 km/h
      And 44.4 s pass
      Then route S2-S3 is formed
      And route S2-S3 is idle within 0.1 s

    @req:IXL-RELEASE-1
    Scenario: The route that does not has its own, in the first zone beyond the signal
      The rear leaves Z4 after 100 + 300 + 100 m, which is 25 s.

      Given route S2-S4 has been set
      When train A runs at 72 km/h
      And 26.9 s pass
      Then route S2-S4 is formed
      And route S2-S4 is idle within 0.1 s

    @req:IXL-RELEASE-1 @req:IXL-FAULT-6
    Scenario Outline: That detector lies in the middle of its zone, and fails <when> the train is there
      The front reaches the middle of Z4 after 100 + 150 m, which is 12.5 s.

      Given route S2-S4 has been set
      When train A runs at 72 km/h
      And <time> pass
      And wheel detector S2 fails
      And 20 s pass
      Then route S2-S4 is <state>

      Examples:
        | when   | time   | state  |
        | before | 12.3 s | formed |
        | after  | 12.7 s | idle   |
