package org.signalbench.runner;

import org.junit.jupiter.api.Test;

class PositioningStepsTest extends InProject {
    static final String LOCATED = """
            Given the layout "virtual-balise-line"
            And GNSS fixes are exact, with a protection level of 10 m
            And train A of 200 m is placed at 500 m
            And train A runs at 72 km/h
            And train A finds its position by balises and GNSS
            """;

    @Test
    void eachCheckCanFailAndABreachFailsTheScenario() {
        new Cases(LOCATED)
                .add("Then train A locates itself at 500.1 m, give or take 17 m", "itself at 500 m ± 17 m")
                .add("Then train A locates itself at 500 m, give or take 16.9 m", "is really at 500 m")
                .add("Then the greatest doubt of train A so far is 18 m", "it peaks at 17 m")
                .add("When 30 s pass\nThen train A has accepted no balise", "it has accepted balise V1")
                .add("When 30 s pass\nThen train A has refused balise V1", "it has refused no balise")
                .add("Then train A is without a GNSS fix", "it has one")
                .add(
                        "When the odometer of train A fails\nAnd 5 s pass\nThen train A has missed no balise",
                        "the front of train A is really at 518 m, and it reports 500 m ± 17 m")
                .add(
                        "Given the breach \"a train passes the danger point\" is expected\n"
                                + "Then the breach \"a train passes the danger point\" has occurred",
                        "none has")
                .allEnd("failed", project);
    }

    @Test
    void theDangerPointIsWatchedWithoutBeingAskedFor() {
        new Cases("""
                Given the on-board's train is "reference"
                And the on-board is in FS in level 2 at 1000 m, authorised to 1101 m at 100 km/h
                And the train runs at 72 km/h
                """)
                .add("When 20 s pass\nThen the on-board is in mode PT", "beyond the danger point at 1101 m")
                .allEnd("failed", project);
    }

    @Test
    void aTrainWithNoUnitForItsDirectionCannotBeJudged() {
        new Cases(LOCATED)
                .add("Then train B has missed no balise", "No step has said that train B finds its position")
                .add(
                        "When train A runs at 0 km/h\nAnd train A changes ends\nAnd 1 s passes\nThen train A has missed no balise",
                        "changed ends")
                .allEnd("inconclusive", project);
    }

    @Test
    void mistakesInStepsAndFixturesAreRefusedWithTheirPlace() {
        project.write("fixtures/gnss/odd.yaml", "protection_level: {mean_m: 10, deviation_m: -1}\nhold: 5\n")
                .write("fixtures/gnss/both.yaml", "blocked: true\nerror_share: 1\n")
                .write("fixtures/positioning/wide.yaml", "placement_m: 64\n")
                .write("fixtures/layouts/woods.yaml", "line: [{id: T, length_m: 900}]\ngnss: [{environment: forrest}]")
                .write("fixtures/layouts/bad.yaml", """
                        line: [{id: T, length_m: 900}]
                        balises:
                          - {id: B, kind: physical, position_m: 901}
                          - {id: B, kind: virtual, element: nowhere, position_m: 1}
                        gnss: [{environment: tunnel, from_m: 500, to_m: 500}]
                        """);
        String table = "Given the line has these balises\n| balise | kind | position |\n";

        new Cases("Given 1 s passes\n")
                .add("Given the GNSS environment is \"odd\"", "odd.yaml:1: \"deviation_m\" cannot be -1")
                .add("Given the GNSS environment is \"odd\"", "odd.yaml:2: unknown field \"hold\"")
                .add("Given the GNSS environment is \"both\"", "both.yaml:2: error_share has no effect")
                .add("Given the positioning accuracies \"wide\"", "wide.yaml:1: \"placement_m\" cannot be 64")
                .add("Given the layout \"woods\"", "woods.yaml:2: there is no GNSS environment named \"forrest\"")
                .add("Given the layout \"bad\"", "bad.yaml:3: \"position_m\" cannot be 901")
                .add("Given the layout \"bad\"", "bad.yaml:4: the name \"B\" is used twice")
                .add("Given the layout \"bad\"", "bad.yaml:4: the layout has no element \"nowhere\"")
                .add("Given the layout \"bad\"", "bad.yaml:5: this stretch has no length")
                .add(table + "| B | virtual | 1 m |\n| B | virtual | 2 m |", "balise B is listed twice")
                .add(table + "| B | real | 1 m |", "\"real\" is not a kind of balise")
                .add(LOCATED + "Then train A has missed balise V2", "\"V2\" is not a balise of this scenario")
                .add(LOCATED + "And the GNSS environment is \"urban\"", "this step comes too late")
                .add(
                        LOCATED + "And the odometer of train A fails at -1/h and is repaired at 1/h",
                        "-1/h is out of range")
                .allAreRefused(project);
    }
}
