@req:OPS-JOURNEY-1
Feature: From power-on to power-off

  Background:
    Given the layout "three-ttd-line"
    And the on-board's train is "reference"
    And the RBC works from VSS states
    And the RBC is told that all sections are free

  Scenario: A running train goes through levels 0, 1, 2, 1 and 0
    Given the on-board starts in level 0 and mode PO at 300 m
    And the on-board is linked to the RBC as train A
    And the radio link of the on-board delays each message by 0.5 s
    And the radio link of the on-board repeats 30 % of its messages
    And the radio link of the on-board loses the next 1 message to the RBC
    And the RBC is told that train A will leave for level 1 at 2600 m
    And balise B1 really lies at 400 m
    And balise B1 carries a line speed of 120 km/h from 0 m to 8 km
    And balise B1 carries an order for level 1 at 600 m, with this authority
      | end    |
      | 2500 m |
    And balise B2 really lies at 700 m
    And balise B2 carries an order for level 2 at 1300 m, with a registration at 800 m and a report at 1200 m
    And balise B3 really lies at 2900 m
    And balise B3 carries an order for level 0 at 3100 m, with this authority
      | end    |
      | 5000 m |
    And the train runs at 0 km/h
    And the driver obeys the display
    And the on-board's power is switched off
    When the driver opens desk A
    And the self test finds no fault
    And the driver selects "data entry"
    And the driver validates the train data "reference"
    And the driver selects "train"
    Then the on-board is in level 0 and mode UN
    And the train passes 650 m at between 40 km/h and 120 km/h within 1 min
    And the on-board is in level 1 and mode FS
    And the train passes 1350 m at between 40 km/h and 125 km/h within 1 min
    And the on-board is in level 2 and mode FS
    And the train passes 2800 m at between 100 km/h and 165 km/h within 1 min
    And the on-board is in level 1 and mode FS
    And the on-board tells the train "start-self-test, release-radio"
    And the train passes 3150 m at between 100 km/h and 165 km/h within 1 min
    And the on-board is in level 0 and mode UN
    And the on-board's strongest command so far is no brake
    When the driver closes the desk
    Then the train stops between 3150 m and 5000 m within 2 min
    When the movement detector reports that it is active
    And the on-board's power is switched off
    Then the juridical record holds the mode changes "SU, DE, SU, UN, FS, UN, PO"

  Scenario: A train goes through levels 0, 3 and 0 while a third of all messages is lost
    Given the on-board starts in level 0 and mode PO at 500 m
    And the on-board is linked to the RBC as train A
    And the radio link of the on-board delays each message by 0.5 s
    And the radio link of the on-board loses 33 % of its messages
    And the radio link of the on-board repeats 30 % of its messages
    And the RBC is told that train A will leave for level 0 at 3000 m
    And balise B1 carries an announcement of level 3, with a registration every 1 s
    When the driver opens desk A
    And the self test finds no fault
    And the driver selects "data entry"
    And the driver validates the train data "reference"
    And the driver selects "train"
    And the on-board reads balise B1
    And 60 s pass
    Then the on-board is in level 3 and mode FS
    When the odometer reports 72 km/h at 2500 m
    And the driver acknowledges "level transition"
    And the odometer reports 0 km/h at 3000 m
    And 2 min pass
    Then the on-board is in level 0 and mode UN
    When the driver closes the desk
    Then the on-board tells the train "start-self-test, release-radio, activate-movement-detector"
    When the movement detector reports that it is active
    And the on-board's power is switched off
    Then the juridical record holds the mode changes "SU, DE, SU, UN, FS, UN, PO"
