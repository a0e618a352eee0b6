package org.signalbench.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.signalbench.runner.Samples.PASSING_STEPS;
import static org.signalbench.runner.Samples.feature;
import static org.signalbench.runner.Samples.passing;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RefusalTest extends InProject {
    private static final String HEAD = "@req:A\nFeature: F\n";
    private static final String SCENARIO = HEAD + "Scenario: S\n";
    private static final String OUTLINE = HEAD + "Scenario Outline: S\n" + PASSING_STEPS;
    private static final String ON = "Given the ATP is switched on\n";
    private static final String SILENT = "Then the ATP requests nothing\n";

    static List<Arguments> mistakes() {
        return List.of(
                arguments("", "1: the file has no feature"),
                arguments(HEAD, "2: the feature has no scenario"),
                arguments(SCENARIO, "3: the scenario has no step"),
                arguments(HEAD + "Background:\n" + PASSING_STEPS + "Scenario: S\n", "7: the scenario has no step"),
                arguments(SCENARIO + ON, "3: the scenario has no Then"),
                arguments(SCENARIO + ON + "Then 3 s pass\n", "3: the scenario has no Then step that checks"),
                arguments(SCENARIO + ON + "And the ATP requests nothing\n", "3: the scenario has no Then"),
                arguments(
                        HEAD + "Background:\n" + PASSING_STEPS + "Scenario: S\nAnd 1 s passes\n",
                        "7: the scenario has no Then"),
                arguments(OUTLINE, "3: the outline has no examples"),
                arguments(OUTLINE + "Examples:\n| v |\n", "7: these examples of the outline have no rows"),
                arguments(OUTLINE + "Examples:\n| v |\n| 1 |\nExamples:\n", "10: these examples of the outline"),
                arguments(OUTLINE + "Examples:\n| v | v |\n| 1 | 2 |\n", "8: the column \"v\" is there twice"),
                arguments(OUTLINE + "Examples:\n| v |\n| 1 | 2\n", "9: Gherkin would drop the text after the last |"),
                arguments(OUTLINE + "Examples:\n| v |\n| 1 | 2 |\n", "9: inconsistent cell count"),
                arguments(SCENARIO + PASSING_STEPS + "And the ATP sings\n", "7: undefined step: the ATP sings"),
                arguments(
                        SCENARIO + "given the ATP is happy\n" + PASSING_STEPS,
                        "4: Gherkin takes this for a description"),
                arguments(
                        SCENARIO + "# note\nTHEN 1 s passes\n" + PASSING_STEPS,
                        "5: Gherkin takes this for a description"),
                arguments(SCENARIO + "Gvien 1 s passes\n" + PASSING_STEPS, "4: Gherkin takes this for a description"),
                arguments(
                        "# language: de\n@req:A\nFunktion: F\nSzenario: S\nAngenommen the ATP is switched on\nWenn 3.000 ms pass\nDann the ATP requests nothing",
                        "6: 3.000 ms is ambiguous"),
                arguments(
                        HEAD + "scenario: lost\nScenario: S\n" + PASSING_STEPS,
                        "3: Gherkin takes this for a description"),
                arguments(HEAD + ON + "Scenario: S\n" + PASSING_STEPS, "3: Gherkin takes this for a description"),
                arguments(SCENARIO + ON + "then the ATP requests nothing\n", "5: Gherkin cannot place this line"),
                arguments("Feature: F\nScenario: S\n" + PASSING_STEPS, "2: the scenario has no requirement"),
                arguments(feature(passing("@req:B", "S")), "2: the tag @req:B names no requirement"),
                arguments(feature(passing("@req:", "S")), "2: the tag @req: has no value"),
                arguments(feature(passing("@req: A", "S")), "2: A tag may not contain whitespace"),
                arguments(feature(passing("@req:A @Req:A", "S")), "2: the tag @Req:A links to no requirement"),
                arguments(
                        SCENARIO + ON + "When the antenna reads Speed99\n" + SILENT,
                        "5: \"Speed99\" is not an ATP signal"),
                arguments(
                        SCENARIO + "Given the ATP is in charge under BD\n" + SILENT, "4: \"BD\" is not a signal that"),
                arguments(SCENARIO + ON + "Then the ATP requests \"bel\"\n", "5: \"bel\" is not a request"),
                arguments(SCENARIO + ON + "Then the ATP requests \"\"\n", "5: the list of requests is empty"),
                arguments(SCENARIO + ON + "When -1 s pass\n" + SILENT, "5: -1 s is out of range"),
                arguments(SCENARIO + ON + SILENT + "| bell |\n", "5: this step takes no table"),
                arguments(SCENARIO + SILENT, "4: this step needs the ATP"),
                arguments(SCENARIO + ON + "Then the reset is accepted\n", "5: this step needs a reset"),
                arguments(SCENARIO + ON + ON + SILENT, "5: the ATP has been set up already"),
                arguments(
                        SCENARIO + ON + "And the ATP's warning time is 1 s\n" + SILENT, "5: this step comes too late"),
                arguments(SCENARIO + "Given the ATP settings \"../x\"\n" + ON + SILENT, "4: there is no ATP settings"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("mistakes")
    void aMistakeInAFeatureIsRefusedWithItsLine(String text, String message) {
        project.write(FEATURE, text);

        for (Outcome outcome : List.of(project.run(), project.signalbench("check"))) {
            assertThat(outcome.exit()).isEqualTo(2);
            assertThat(outcome.err()).contains(FEATURE + ":" + message).contains("1 problem found");
        }
        assertThat(project.path("reports")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "missing;;missing: there is no such file or folder",
                "features;missing.feature;missing.feature: there is no such file",
                "features/requirements.yaml;;this is not a feature file",
                "features/a.feature:99;;features/a.feature:99: no scenario is selected",
                "features/empty;;no scenario is selected",
                "features;features/empty;features/empty: no scenario is selected",
                "--tags;@nothing;no scenario is selected by: --tags @nothing",
                "--tags;@a and (;--tags: ",
                "--req;B*;it fits no requirement",
                "--threads;0;--threads: 0 is out of range",
                "--seed;many;Invalid value for option '--seed'",
                "--fixtures;missing;missing: there is no such folder",
                "--requirements;missing.yaml;missing.yaml: there is no such file",
                "--rerun;features;not a whole and unchanged report",
                "--out;features/a.feature;is not a folder",
                "--verbose;;Unknown option"
            })
    void aMistakeInTheArgumentsIsRefused(String first, String second, String message) throws IOException {
        project.write(FEATURE, feature(passing("@req:A", "S")));
        Files.createDirectory(project.path("features/empty"));

        Outcome outcome = second == null ? project.run(first) : project.run(first, second);

        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.err()).contains(message);
        assertThat(project.path("reports")).doesNotExist();
    }

    @Test
    void allProblemsAreListedAtOnce() {
        project.requirements("A", "A")
                .write(FEATURE, SCENARIO + ON + "When the antenna read Speed60\n" + SILENT)
                .write("features/b.feature", "Not Gherkin")
                .write("features/c.feature", SCENARIO + "Given the ATP settings \"ours\"\n" + ON + SILENT)
                .write("fixtures/atp/ours.json", "{\n\"warning_ms\": 0,\n\"delta_v\": 5}");

        assertThat(project.run().err())
                .containsSubsequence(
                        "features/a.feature:5: undefined step",
                        "The nearest are:\n      When the antenna reads Speed60",
                        "features/b.feature:1: ",
                        "features/requirements.yaml:4: duplicate id A",
                        "fixtures/atp/ours.json:2: \"warning_ms\" cannot be 0",
                        "fixtures/atp/ours.json:3: unknown field \"delta_v\"",
                        "5 problems found");
    }

    @Test
    void aCatalogueInAFormatThatCannotBeReadIsNotPassedOver() {
        project.write(FEATURE, feature(passing("@req:A", "S"))).write("features/more/requirements.ods", "PK");

        assertThat(project.run().err()).contains("features/more/requirements.ods: requirements cannot be read");
    }

    @Test
    void checkReadsFixturesThatNoScenarioNames() {
        project.write(FEATURE, feature(passing("@req:A", "S"))).write("fixtures/atp/spare.yaml", "warning_ms: 3 s");

        assertThat(project.signalbench("check").err())
                .contains("fixtures/atp/spare.yaml:1: \"warning_ms\" must be a number");
    }

    @Test
    void proseUnderAFeatureMayStartWithAKeyword() {
        project.write(FEATURE, HEAD + "When a train is too fast,\nthen a bell rings.\nScenario: S\n" + PASSING_STEPS);

        assertThat(project.signalbench("check").out()).contains("No problems in 1 scenario and 1 requirement");
    }
}
