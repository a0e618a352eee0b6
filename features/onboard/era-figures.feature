Feature: The limits agree with ERA's braking curve tool
  The distances were made with the Braking Curves Simulation Tool v3.0 of the European Union Agency for Railways.
  Those for an end of authority are from its workbooks in openETCS/validation (commit b6e2b41). Those for a drop to
  0 km/h are from ERTMS Solutions' test frames in ERTMSFormalSpecs (commit c59e3de, EUPL 1.1).

  @req:ONB-ERA-1
  Scenario Outline: A gamma train and an end of authority, over changing gradients: "<train>" at <speed> km/h
    Given the on-board's train is "<train>"
    And the national values "<values>"
    And the on-board is in FS in level 2 at 1000 m, authorised to 7000 m at 160 km/h
    And the radio carries a gradient of 2 ‰ from 4000 m to 6000 m
    And the radio carries a gradient of -1 ‰ from 6000 m to 6500 m
    And the radio carries a gradient of -2 ‰ from 6500 m to 9000 m
    Then a train at <speed> km/h meets these limits before 7000 m
      | indication | permitted | warning | service brake | emergency brake |
      | <I> m      | <P> m     | <W> m   | <SBI> m       | <EBI> m         |

    Examples:
      | train     | values | speed | I       | P       | W       | SBI     | EBI     |
      | era-gamma | era    | 40    | 190.72  | 135.16  | 112.94  | 90.72   | 90.72   |
      | era-gamma | era    | 100   | 712.81  | 573.92  | 518.37  | 462.81  | 462.81  |
      | era-gamma | era    | 160   | 1513.18 | 1290.96 | 1202.07 | 1113.18 | 1113.18 |

  @req:ONB-ERA-1 @req:ONB-LAMBDA-1
  Scenario Outline: A lambda train and an end of authority: "<train>" at <speed> km/h
    Given the on-board's train is "<train>"
    And the national values "<values>"
    And the on-board is in FS in level 2 at 1000 m, authorised to 7000 m at 160 km/h
    Then a train at <speed> km/h meets these limits before 7000 m
      | indication | permitted | warning | service brake | emergency brake |
      | <I> m      | <P> m     | <W> m   | <SBI> m       | <EBI> m         |

    Examples:
      | train         | values      | speed | I       | P       | W       | SBI     | EBI     |
      | era-freight-g | era-freight | 60    | 779.38  | 480.85  | 447.51  | 414.18  | 414.18  |
      | era-freight-g | era-freight | 130   | 2163.66 | 1516.84 | 1444.62 | 1372.39 | 1372.39 |
      | era-freight-g | era-freight | 160   | 3036.06 | 2239.97 | 2151.08 | 2062.19 | 2062.19 |
      | era-passenger | era         | 50    | 468.84  | 264.39  | 236.62  | 208.84  | 208.84  |
      | era-passenger | era         | 160   | 1931.13 | 1276.91 | 1188.02 | 1099.13 | 1099.13 |

  @req:ONB-ERA-1 @req:ONB-LAMBDA-1
  Scenario Outline: A lambda train and a drop to 0 km/h: "<train>" at <speed> km/h
    Given the on-board's train is "<train>"
    And the national values "<values>"
    And the on-board is in FS in level 2 at 1000 m, authorised to 20000 m at 160 km/h
    And the radio carries temporary restriction T1 of 0 km/h from 7000 m to 7100 m
    Then a train at <speed> km/h meets these limits before 7000 m
      | indication | permitted | warning | service brake | emergency brake |
      | <I> m      | <P> m     | <W> m   | <SBI> m       | <EBI> m         |

    Examples:
      | train         | values      | speed | I       | P      | W       | SBI     | EBI     |
      | era-freight-p | era-freight | 20    | 192.17  | 92.66  | 81.55   | 70.44   | 70.44   |
      | era-freight-p | era-freight | 150   | 2114.43 | 1368.1 | 1284.76 | 1201.43 | 1201.43 |

  @req:ONB-ERA-1 @req:ONB-LAMBDA-1 @req:ONB-GRAD-1
  Scenario Outline: A lambda train and a drop to 0 km/h, over changing gradients: "<train>" at <speed> km/h
    Given the on-board's train is "<train>"
    And the national values "<values>"
    And the on-board is in FS in level 2 at 1000 m, authorised to 20000 m at 160 km/h
    And the radio carries a gradient of 2 ‰ from 4000 m to 6000 m
    And the radio carries a gradient of -1 ‰ from 6000 m to 6500 m
    And the radio carries a gradient of -2 ‰ from 6500 m to 9000 m
    And the radio carries temporary restriction T1 of 0 km/h from 7000 m to 7100 m
    Then a train at <speed> km/h meets these limits before 7000 m
      | indication | permitted | warning | service brake | emergency brake |
      | <I> m      | <P> m     | <W> m   | <SBI> m       | <EBI> m         |

    Examples:
      | train                    | values | speed | I       | P       | W       | SBI     | EBI     |
      | era-passenger-interfaces | era    | 30    | 377.85  | 273.85  | 257.18  | 240.52  | 110.52  |
      | era-passenger-interfaces | era    | 140   | 2584.7  | 2099.37 | 2021.59 | 1943.81 | 1337.15 |
      | era-passenger-rotating   | era    | 80    | 854.75  | 577.41  | 532.97  | 488.52  | 488.52  |
      | era-passenger-rotating   | era    | 160   | 2486.27 | 1931.6  | 1842.71 | 1753.82 | 1753.82 |
