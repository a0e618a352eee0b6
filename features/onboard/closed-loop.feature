Feature: A running train is protected
  These scenarios judge where the train really is. Where its odometer counts 2 % too little, about the most that it may,
  the train is further and faster than its on-board believes. Unless a table gives one, the danger point is the end of
  the authority itself.

  @req:ONB-RUN-1
  Scenario Outline: A <train> train at <speed> km/h on <gradient>, whose driver <driving>
    Given the on-board's train is "<train>"
    And the on-board is in FS in level 2 at 1000 m, authorised to <end> m at 300 km/h
    And the radio carries a gradient of <gradient> from 0 m to 20 km
    And the line really has a gradient of <gradient> from 0 m to 20 km
    And the train runs at <speed> km/h
    And the odometer of the train errs by -2 %
    And the driver ignores everything and <driving>
    Then the train stops between <earliest> m and <end> m within 10 min

    Examples:
      | train      | speed | gradient | driving          | earliest | end  |
      | regional   | 40    | 0 ‰      | holds the speed  | 1750     | 2000 |
      | regional   | 160   | 0 ‰      | holds the speed  | 3000     | 4000 |
      | regional   | 100   | -20 ‰    | holds the speed  | 2000     | 3000 |
      | regional   | 100   | 20 ‰     | holds the speed  | 2000     | 3000 |
      | regional   | 0     | 0 ‰      | gives full power | 1500     | 2500 |
      | freight    | 100   | 0 ‰      | holds the speed  | 3000     | 4500 |
      | freight    | 50    | -12 ‰    | holds the speed  | 2000     | 3500 |
      | freight    | 60    | 10 ‰     | gives full power | 2000     | 3000 |
      | high-speed | 300   | 0 ‰      | holds the speed  | 5500     | 7000 |
      | high-speed | 200   | -25 ‰    | holds the speed  | 4000     | 5000 |
      | high-speed | 120   | 15 ‰     | gives full power | 3000     | 4000 |

  @req:ONB-RUN-1
  Scenario: A train that creeps past the end below its calculated release speed trips, and stops before the danger point
    Given the on-board's train is "regional"
    And the on-board is in FS in level 1 at 1000 m, authorised to 1200 m at 100 km/h
    And the loop carries this authority
      | end    | danger point | release speed |
      | 1200 m | 1350 m       | calculated    |
    And the train runs at 20 km/h
    And the odometer of the train errs by -2 %
    And the driver ignores everything and holds the speed
    Then the train stops between 1200 m and 1350 m within 2 min
    And the on-board is in mode PT

  @req:ONB-RUN-2
  Scenario Outline: The service brake of a <train> train at <speed> km/h on <gradient> <fails>
    Given the on-board's train is "<train>"
    And the on-board is in FS in level 2 at 1000 m, authorised to <end> m at 300 km/h
    And the radio carries a gradient of <gradient> from 0 m to 20 km
    And the line really has a gradient of <gradient> from 0 m to 20 km
    And the train runs at <speed> km/h
    And the odometer of the train errs by -2 %
    And the driver ignores everything and <driving>
    When the service brake <fails>
    Then the train stops between <earliest> m and <end> m within 10 min
    And the on-board's strongest command so far is the emergency brake

    Examples:
      | train      | speed | gradient | driving          | fails           | earliest | end  |
      | regional   | 160   | 0 ‰      | holds the speed  | fails           | 2500     | 4000 |
      | regional   | 160   | 0 ‰      | holds the speed  | fails unnoticed | 3000     | 4000 |
      | regional   | 60    | -20 ‰    | gives full power | fails unnoticed | 1500     | 2500 |
      | freight    | 50    | -12 ‰    | holds the speed  | fails           | 2000     | 3500 |
      | freight    | 50    | -12 ‰    | holds the speed  | fails unnoticed | 2000     | 3500 |
      | high-speed | 300   | 0 ‰      | holds the speed  | fails           | 4500     | 7000 |
      | high-speed | 200   | -25 ‰    | holds the speed  | fails unnoticed | 4000     | 5000 |
      | high-speed | 40    | 15 ‰     | gives full power | fails unnoticed | 1500     | 2000 |

  @req:ONB-RUN-3
  Scenario Outline: The driver of a <train> train on <gradient> obeys, through a restriction and up to the end
    Given the on-board's train is "<train>"
    And the on-board is in FS in level 2 at 1000 m, authorised to 7500 m at <speed> km/h
    And the radio carries temporary restriction T1 of 60 km/h from 5000 m to 5200 m
    And the radio carries a gradient of <gradient> from 0 m to 20 km
    And the line really has a gradient of <gradient> from 0 m to 20 km
    And the train runs at <start> km/h
    And the driver obeys the display
    Then the train passes 5000 m at between 20 km/h and 60 km/h within 10 min
    And the train stops between 7000 m and 7500 m within 10 min
    And the on-board's strongest command so far is no brake
    And the on-board tells the driver nothing

    Examples:
      | train      | speed | start | gradient |
      | regional   | 160   | 155   | 0 ‰      |
      | regional   | 120   | 0     | -20 ‰    |
      | regional   | 120   | 100   | 20 ‰     |
      | freight    | 100   | 95    | 0 ‰      |
      | freight    | 80    | 40    | -10 ‰    |
      | high-speed | 200   | 195   | 0 ‰      |
      | high-speed | 160   | 100   | -25 ‰    |

  @req:ONB-RUN-4
  Scenario: A driver who is 3 s late stays within the margins
    Given the on-board's train is "regional"
    And the on-board is in FS in level 2 at 1000 m, authorised to 4000 m at 120 km/h
    And the train runs at 115 km/h
    And the driver obeys the display 3 s late
    Then the train stops between 3500 m and 4000 m within 10 min
    And the on-board's strongest command so far is no brake

  @req:ONB-RUN-4
  Scenario: A driver who is 15 s late is braked, and stopped in time
    Given the on-board's train is "regional"
    And the on-board is in FS in level 2 at 1000 m, authorised to 4000 m at 120 km/h
    And the train runs at 115 km/h
    And the driver obeys the display 15 s late
    Then the train stops between 3000 m and 4000 m within 10 min
    And the on-board tells the driver "warning, service brake"

  @req:ONB-RUN-2 @req:ONB-MRSP-2
  Scenario: Brakes with nothing in reserve still stop a train that is 110 m further than it believes
    # The on-board allows 5 % of the 3560 m that it counts before it brakes, which is some 70 m more than the true error.
    Given the on-board's train is "reference-inexact"
    And the on-board is in FS in level 2 at 1000 m, authorised to 5000 m at 100 km/h
    And the train runs at 72 km/h
    And the odometer of the train errs by -3 %
    And the driver ignores everything and holds the speed
    When the service brake fails unnoticed
    Then the train stops between 4900 m and 5000 m within 10 min

  @req:ONB-RUN-2 @req:ONB-LIM-4
  Scenario: They also stop a train that is 7 km/h faster than it believes
    # The true distance is 4.9 % more than the count, within the 5 % that the train declares.
    Given the on-board's train is "reference-inexact"
    And the on-board is in FS in level 2 at 1000 m, authorised to 3000 m at 160 km/h
    And the train runs at 160 km/h
    And the odometer of the train errs by -4.7 %
    And the driver ignores everything and holds the speed
    When the service brake fails unnoticed
    Then the train stops between 2900 m and 3000 m within 2 min

  @req:ONB-RUN-1 @req:ONB-CEIL-3
  Scenario: A train with no authority cannot creep away
    Given the on-board's train is "reference"
    And the on-board starts in level 2 and mode FS at 1000 m
    And the train runs at 3 km/h
    And the driver ignores everything and holds the speed
    Then the train stops between 1000 m and 1005 m within 30 s
