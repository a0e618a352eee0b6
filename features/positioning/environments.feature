Feature: GNSS environments

  Rule: Train A passes 1800 m after 65 s, and V2 after 75 s

    Background:
      Given the layout "three-ttd-line"
      And the line has these balises
        | balise | kind     | position |
        | P1     | physical | 1000 m   |
        | V2     | virtual  | 2000 m   |
        | V3     | virtual  | 2500 m   |
        | P4     | physical | 3000 m   |
      And GNSS fixes are exact, with a protection level of 10 m
      And train A of 200 m is placed at 500 m
      And train A runs at 72 km/h

    @req:POS-ENV-1
    Scenario: There is no fix in a tunnel, and the bound grows until the next balise
      Given the GNSS environment is "tunnel" from 1801 m to 2201 m
      And train A finds its position by balises and GNSS
      When 65 s pass
      Then train A is with a GNSS fix
      When 0.1 s passes
      Then train A is without a GNSS fix
      When 19.9 s pass
      Then train A is without a GNSS fix
      When 0.1 s passes
      Then train A is with a GNSS fix
      When 19.9 s pass
      Then train A has missed balise V2
      And train A has accepted balises P1, V3
      And the greatest doubt of train A so far is 91.9 m

    @req:POS-ENV-1 @req:POS-READ-3
    Scenario Outline: After a tunnel that ends at <end>, V2 is <outcome>
      Given the GNSS environment is "tunnel" from 1800 m to <end>
      And train A finds its position by balises and GNSS
      When 76 s pass
      Then train A has <outcome> <balises>

      Examples:
        | end    | outcome  | balises        |
        | 1997 m | accepted | balises P1, V2 |
        | 2001 m | missed   | balise V2      |

  Rule: A layout can give the balises and the environments

    @req:POS-ENV-1 @req:POS-ROUTE-1
    Scenario Outline: A train that starts <place> misses the virtual balise in the tunnel
      Given the layout "virtual-balise-line"
      And train A of 200 m is placed <place>
      And train A runs at 72 km/h
      And train A finds its position by balises and GNSS
      When 30 s pass
      Then train A is without a GNSS fix
      And train A has missed balise V3

      Examples:
        | place                  |
        | at 2500 m              |
        | at 3500 m facing down  |
