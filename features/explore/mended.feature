@req:EXP-mended
Feature: Counterexamples that have been mended

  Scenario: A train that has crossed a free TTD unseen reports with its front beyond the line
    Given the layout "two-ttd-line"
    And the VSS logic starts with
      | VSS11 |
      | free  |
    When train B reports its front 100 m before VSS11 with integrity confirmed
    And train B is granted full supervision to 300 m beyond VSS22
    And TTD10 reports occupied
    And TTD20 reports occupied
    And TTD10 reports free
    And train B reports its front 100 m beyond VSS22 with integrity confirmed
    Then VSS22 is not free

  Scenario: A train that wakes 10 m past a border is not blamed for an authority that ends at that border
    Given the layout "country-station"
    And train B of the type "reference" is placed 10 m into V41
    And the whole railway runs with VSS
    When train B wakes in level 3
    And 5 s pass
    And the driver of train B ignores everything and gives full power
    And 5 s pass
    Then the authority of train B ends at 2250 m
    And the breach "a train passes the danger point" has not occurred

  Scenario: A portion that rolls on behind its train is not blamed for the signal that the train has closed
    Given the layout "country-station"
    And train A of the type "reference" is placed 40 m before signal K
    And the whole railway runs with VSS
    And train A wakes in level 3
    And route K-Z has been set
    When the driver of train A drives at up to 40 km/h
    And train A really passes 5820 m within 1 min
    And the rear 60 m of train A breaks away as train X
    And 15 s pass
    Then train X really stands less than 90 m before 5800 m
    And the breach "a train passes the danger point" has not occurred

  Scenario: A train without radio is not blamed for a shorter authority that it never got, once the signal is open again
    Given the layout "country-station"
    And train A of the type "reference" is placed 40 m before signal H
    And the whole railway runs with moving block
    And train A wakes in level 3
    And route H-E2 has been set
    And the authority of train A ends at signal E2 within 15 s
    When the radio link of train A is lost
    And point P1 loses its detection
    And 30 s pass
    And point P1 is repaired
    And the driver of train A drives at up to 40 km/h
    Then train A really passes signal H within 30 s
    And the breach "a train passes the danger point" has not occurred

  Scenario: A train that has run past a signal unheard is not given the next route from that signal
    Given the layout "country-station"
    And train A of the type "reference" is placed 40 m before signal H
    And the whole railway runs with moving block
    And train A wakes in level 3
    When the driver of train A drives at up to 160 km/h
    And the signaller sets route H-E2
    And 5 s pass
    And the radio link of train A is lost
    And point P1 loses its detection
    And 30 s pass
    And the signaller sets route H-E1
    And point P1 is repaired
    And 25 s pass
    And the radio link of train A is restored
    And 22 s pass
    And the driver of train A asks to go on sight
    Then signal H shows proceed
    And the breach "an authority covers occupied or unlocked track" has not occurred
