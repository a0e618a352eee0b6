package org.signalbench.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.signalbench.runner.Samples.failing;
import static org.signalbench.runner.Samples.feature;
import static org.signalbench.runner.Samples.passing;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectionTest extends InProject {
    private void writeSuite() {
        project.requirements("A", "B-1", "B-2", "UNCOVERED")
                .write("features/x/one.feature", feature(passing("@req:A @smoke", "a1"), passing("@req:B-1", "b1")))
                .write("features/y/one.feature", feature(failing("@req:A", "a2"), passing("@req:B-2", "b2")));
    }

    @ParameterizedTest
    @CsvSource({
        "features/x,a1 b1",
        "features/x/one.feature features/x,a1 b1",
        "features/x/one.feature:8,b1",
        "features/x/one.feature:5,a1",
        "features/x/one.feature:3:8 features/y/one.feature:8,a1 b1 b2",
        "--tags @smoke,a1",
        "--tags not(@req:A),b1 b2",
        "--req B-?,b1 b2",
        "--req B-1 --req *2,b1 b2",
        "features/y --req B*,b2"
    })
    void aPartialRunAnswersForItsOwnScenariosAndSaysSoEverywhere(String arguments, String names) {
        writeSuite();

        Outcome outcome = project.run(arguments.split(" ", -1));

        assertThat(outcome.exit()).isZero();
        assertThat(String.join(" ", outcome.scenarios("name"))).isEqualTo(names);
        assertThat(outcome.summary().get("partial").asBoolean()).isTrue();
        assertThat(outcome.requirementVerdicts()).containsEntry("A", "not_run").containsEntry("UNCOVERED", "uncovered");
        assertThat(List.of(
                        outcome.out(),
                        outcome.read("junit.xml"),
                        outcome.read("traceability.csv"),
                        outcome.read("allure-results/environment.properties")))
                .allSatisfy(report -> assertThat(report).contains("partial"));
    }

    @Test
    void aPartialRunPassesARequirementWhoseScenariosAllRanAndFailsOneThatFailed() {
        writeSuite();

        Outcome outcome = project.run("features/y");

        assertThat(outcome.exit()).isEqualTo(1);
        assertThat(outcome.requirementVerdicts())
                .isEqualTo(Map.of("A", "failed", "B-1", "not_run", "B-2", "passed", "UNCOVERED", "uncovered"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"Not Gherkin", "scenario: taken for a description", "Scenario Outline: no rows|Examples:"})
    void aBrokenFileOutsideTheRunKeepsItsRequirementsFromPassing(String broken) {
        String head = broken.startsWith("Not") ? "@req:A\n" : "@req:A\nFeature: F\n";
        project.write(FEATURE, feature(passing("@req:A", "S")))
                .write("features/broken.feature", head + broken.replace('|', '\n'));

        Outcome outcome = project.run(FEATURE);

        assertThat(outcome.exit()).isZero();
        assertThat(outcome.summary().get("partial").asBoolean()).isTrue();
        assertThat(outcome.requirementVerdicts()).containsEntry("A", "not_run");
        assertThat(outcome.err()).contains("features/broken.feature");
    }

    @Test
    void scenariosOfOneNameInFilesOfOneNameStayApart() {
        String twins = feature(passing("@req:A", "S"), failing("@req:A", "S"));

        Outcome outcome = project.write("features/x/a.feature", twins)
                .write("features/y/a.feature", twins)
                .run();

        assertThat(outcome.scenarios("verdict")).containsExactly("passed", "failed", "passed", "failed");
        assertThat(outcome.scenarios("id")).doesNotHaveDuplicates();
        assertThat(outcome.allureResults())
                .extracting(result -> result.get("historyId").asText())
                .containsExactlyInAnyOrderElementsOf(outcome.scenarios("id"));
    }

    @Test
    void idsSurviveInsertedLinesAndAnotherWorkingDirectory() {
        String scenario = passing("@req:A", "S");
        String id =
                project.write(FEATURE, feature(scenario)).run().scenarios("id").get(0);
        project.write(FEATURE, "# new\n" + feature(passing("@req:A", "New"), scenario));

        Outcome elsewhere = new Project(project.path("elsewhere")).run("../features/a.feature");

        assertThat(elsewhere.scenarios("id").get(1)).isEqualTo(id);
        assertThat(elsewhere.scenarios("file")).containsOnly(FEATURE);
    }

    @Test
    void aFolderOfAnotherNameIsItsOwnSuiteAndAProjectStandsForItsFeatures() {
        project.write("spec/requirements.yaml", "requirements: [{id: S, text: s}]")
                .write("spec/s.feature", feature(passing("@req:S", "S")))
                .write("other/features/requirements.yaml", "requirements: [{id: O, text: o}]")
                .write("other/features/o.feature", feature(passing("@req:O", "O")));

        assertThat(project.run("spec/s.feature").requirementVerdicts()).isEqualTo(Map.of("S", "passed"));
        assertThat(project.run("other").scenarios("file")).containsExactly("features/o.feature");
        assertThat(project.run("spec", "other").requirementVerdicts()).isEqualTo(Map.of("S", "passed", "O", "passed"));
    }

    @Test
    void givenCataloguesAndFixturesTakeThePlaceOfTheSuites() {
        project.write(FEATURE, feature("""
                @req:ELSEWHERE
                Scenario: S
                  Given the ATP settings "strict"
                  And the ATP is in charge under Speed80
                  When ERTMS reports a speed of 85 km/h
                  And 1 s passes
                  Then the ATP requests "bell, ebrake"
                """))
                .write("ours.yaml", "requirements: [{id: ELSEWHERE, text: e}]")
                .write("fixtures/atp/strict.yaml", "warning_ms: 1000")
                .write("slow/atp/strict.json", "{\"warning_ms\": 1001}");

        assertThat(project.run("--requirements", "ours.yaml").exit()).isZero();
        assertThat(project.run("--requirements", "ours.yaml", "--fixtures", "slow")
                        .requirementVerdicts())
                .isEqualTo(Map.of("ELSEWHERE", "failed"));
    }

    @Test
    void inAParallelRunEachAttachmentStaysWithItsScenario() {
        String rows = IntStream.range(100, 160).mapToObj(v -> "| " + v + " |\n").collect(Collectors.joining());
        project.write(FEATURE, feature(passing("@req:A", "<v>").replace("85", "<v>") + "Examples:\n| v |\n" + rows));

        Outcome outcome = project.run("--threads", "4");

        assertThat(outcome.exit()).isZero();
        for (int i = 0; i < 60; i++) {
            assertThat(outcome.attachment(i, "Message trace"))
                    .containsOnlyOnce("kmh=")
                    .contains("kmh=" + (100 + i));
        }
    }
}
