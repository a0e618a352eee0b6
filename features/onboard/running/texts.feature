Feature: Coded text messages

  Background:
    Given the on-board's train is "reference"

  @req:ONB-TEXT-1
  Scenario: A plain text is shown
    Given the on-board starts in level 2 and mode SR at 1000 m
    When the radio carries the text "poor adhesion"
    Then the on-board tells the driver "text message"
    And the on-board's last notice mentions "poor adhesion"
    And the on-board asks the driver to acknowledge nothing

  @req:ONB-TEXT-1
  Scenario: A text that must be acknowledged keeps the next one waiting
    Given the on-board starts in level 2 and mode SR at 1000 m
    When the radio carries the text "wait for orders", to be acknowledged
    And the radio carries the text "call me"
    Then the on-board's last notice mentions "wait for orders"
    And the on-board sends the RBC nothing
    When the driver acknowledges "text message"
    Then the on-board sends the RBC "text-read"
    And the on-board's last notice mentions "call me"

  @req:ONB-TEXT-2
  Scenario: The driver's text is repeated until the RBC has it
    Given the on-board starts in level 2 and mode SR at 1000 m
    When the driver sends the text "ready to depart"
    And 1 s passes
    And the radio carries the RBC's receipts
    And 5 s pass
    Then the on-board sends the RBC "driver-text, driver-text"

  @req:ONB-TEXT-1 @req:ONB-TEXT-2
  Scenario: In level 1 no text goes either way
    Given the on-board starts in level 1 and mode SR at 1000 m
    When the radio carries the text "call me"
    And the driver sends the text "call me"
    Then the on-board tells the driver nothing
    And the on-board sends the RBC nothing
