Feature: Limits allow for the odometer's error
  The odometer may be 5 % out over the way from the start at 1000 m.

  Background:
    Given the on-board's train is "reference-inexact"
    And the national values "exact-speed"
    And the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 144 km/h

  @req:ONB-MRSP-2
  Scenario Outline: A restriction from 3100 m to 3650 m holds while any part of the train may be in it: front at <front> m
    # At 3000 m the front may be at 3100 m. At 4000 m the rear may be at 3650 m.
    Given the radio carries temporary restriction T1 of 50 km/h from 3100 m to 3650 m
    When the odometer reports 0 km/h at <front> m
    Then the display shows a permitted speed of <permitted> km/h

    Examples:
      | front  | permitted |
      | 2999   | 57        |
      | 3000   | 50        |
      | 3999.9 | 50        |
      | 4000   | 144       |

  @req:ONB-MRSP-2 @req:ONB-LIM-3
  Scenario: The emergency brake's limits are met by the furthest place where the front may be
    # 4523.81 m + 5 % of 3523.81 m = 4700 m, and 4580.95 m + 5 % of 3580.95 m = 4760 m.
    Then a train at 72 km/h meets these limits before 5000 m
      | service brake | emergency brake |
      | 476.19 m      | 419.05 m        |

  @req:ONB-LIM-3
  Scenario: The end of authority is approached with the estimated front
    Given the radio carries this authority
      | end    | danger point |
      | 5000 m | 5500 m       |
    Then a train at 72 km/h meets these limits before 5000 m
      | service brake |
      | 260 m         |
