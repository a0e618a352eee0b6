Feature: Who is in charge

  @req:ATP-3
  Scenario: A speed signal makes the ATP take charge
    Given the ATP is switched on
    When the antenna reads Speed80
    Then the ATP requests "ertms-standby"
