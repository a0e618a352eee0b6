Feature: Routes and signals
  Signal H stands at 3000 m, at the end of T4. E1 stands at the end of TM, and K at the end of T6.

  Background:
    Given the layout "country-station"
    And the RBC works from TTD states and the layout's routes
    And the RBC is told that all sections are free
    And the RBC is told that signal H shows proceed
    And the RBC is told that train A of 200 m is ready at 2500 m
    And the RBC grants train A full supervision to the end of T4
    And the RBC is told that route H-E1 is locked
    And the RBC grants train A full supervision to the end of TM

  @req:RBC-routes
  Scenario: A proceed aspect is not enough once its route has been released
    Given the RBC is told that route E1-K is locked
    And the RBC is told that route E1-K is released
    When the RBC is told that signal E1 shows proceed
    Then the RBC grants train A nothing
    When the RBC is told that route E1-K is locked
    Then the RBC grants train A full supervision to the end of T6

  @req:RBC-routes @req:RBC-routes-needed
  Scenario: A new mission begins before the first signal, whatever the old one was let past
    When the RBC is told that train A ends its mission
    Then the RBC withdraws the authority of train A
    And the RBC does not need route H-E1
    When the RBC is told that signal H shows stop
    And the RBC is told that train A of 200 m is ready at 2500 m
    Then the RBC grants train A full supervision to the end of T4

  @req:RBC-signal-closes @req:RBC-routes-needed
  Scenario: One train's end of mission leaves the route of another alone
    Given the RBC is told that route K-Z is locked
    And the RBC is told that signal K shows proceed
    And the RBC is told that train B of 200 m is ready at 5500 m
    And the RBC grants train B full supervision to the end of T7
    When the RBC is told that train A ends its mission
    Then the RBC needs route K-Z
    When the RBC is told that signal K shows stop
    Then the RBC grants train B full supervision to the end of T6

  @req:RBC-signal-closes
  Scenario: One train's closed signal leaves that of another to be heeded
    Given the RBC is told that route K-Z is locked
    And the RBC is told that signal K shows proceed
    And the RBC is told that train B of 200 m is ready at 5500 m
    And the RBC grants train B full supervision to the end of T7
    When the RBC is told that signal H shows stop
    And the RBC is told that signal K shows stop
    Then the RBC grants train B full supervision to the end of T6

  @req:RBC-signal-closes
  Scenario Outline: Signal <first> closes and then <second>, and the nearer counts
    Given the RBC is told that route E1-K is locked
    And the RBC is told that signal E1 shows proceed
    And the RBC grants train A full supervision to the end of T6
    When the RBC is told that signal <first> shows stop
    Then the RBC grants train A full supervision to the end of <end>
    When the RBC is told that signal <second> shows stop
    And the RBC is told that train A of 200 m is at 2501 m
    And the RBC is told that train A asks for its authority again
    Then the RBC grants train A full supervision to the end of T4

    Examples:
      | first | second | end |
      | H     | E1     | T4  |
      | E1    | H      | TM  |

  @req:RBC-signal-closes
  Scenario Outline: The signal closes 2 s after a report from <place>, with the TTD beyond <state>
    # From 10 m/s the train can have run 20 m, and 3 m more by accelerating.
    Given 10 s pass
    And the RBC is told that train A of 200 m is at <place> running at 36 km/h
    And 2 s pass
    And the RBC is told that TP1 shows <state>
    When the RBC is told that signal H shows stop
    Then the RBC grants train A <answer>

    Examples:
      | place    | state    | answer                            |
      | 2976.9 m | occupied | full supervision to the end of T4 |
      | 2977 m   | occupied | nothing                           |
      | 3000 m   | free     | full supervision to the end of T4 |
      | 3000.1 m | free     | nothing                           |

  @req:RBC-signal-closes
  Scenario Outline: A report from <place> decides whether the train has closed the signal
    Given the RBC is told that train A of 200 m is at 2990 m running at 36 km/h
    And 2 s pass
    And the RBC is told that TP1 shows occupied
    And the RBC is told that signal H shows stop
    When the RBC is told that train A of 200 m is at <place>
    Then the RBC grants train A <answer>

    Examples:
      | place    | answer                            |
      | 2999.9 m | full supervision to the end of T4 |
      | 3000 m   | nothing                           |

  @req:RBC-routes-needed
  Scenario: The route is needed until the train is in it
    When the RBC is told that train A of 200 m is at 3000 m
    Then the RBC needs route H-E1
    When the RBC is told that train A of 200 m is at 3001 m
    Then the RBC does not need route H-E1

  @req:RBC-routes-needed
  Scenario: A route that has been released is not needed
    When the RBC is told that route H-E1 is released
    Then the RBC does not need route H-E1

  @req:RBC-routes-needed
  Scenario: The acknowledgement of the longer authority does not count for the shorter one
    Given the RBC is told that train A has received its authority
    When the RBC is told that signal H shows stop
    And the RBC is told that train A of 200 m is at 2500 m
    Then the RBC needs route H-E1
    When the RBC is told that train A has received its authority
    Then the RBC does not need route H-E1

  @req:RBC-routes-needed
  Scenario Outline: The shorter authority is acknowledged <age> after a report of <speed> from <place>
    # After 4 s the train may run at 12 m/s: 228 m in those 4 s and 15 s more, and 240 m of braking.
    Given the RBC is told that train A of 200 m is at <place> running at <speed>
    And the RBC is told that signal H shows stop
    And <age> pass
    When the RBC is told that train A has received its authority
    Then the RBC <needs> route H-E1
    When the RBC is told that train A of 200 m is at 2999 m
    Then the RBC does not need route H-E1

    Examples:
      | speed   | place  | age     | needs         |
      | 36 km/h | 2531 m | 4 s     | does not need |
      | 36 km/h | 2533 m | 4 s     | needs         |
      | 0 km/h  | 2999 m | 3 s     | does not need |
      | 0 km/h  | 2999 m | 3.001 s | needs         |
