package org.signalbench.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.signalbench.runner.Samples.atpWhoseAnswers;
import static org.signalbench.runner.Samples.failing;
import static org.signalbench.runner.Samples.feature;
import static org.signalbench.runner.Samples.passing;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.signalbench.sut.atp.AtpOutput;
import org.signalbench.sut.kernel.Output;
import org.signalbench.sut.kernel.Reply;

class VerdictTest extends InProject {
    @Test
    void cucumbersMessagesComeAfterWhatTheyNameAndLinkToTheAttachments() {
        project.write(FEATURE, feature(passing("@req:A", "S").repeat(8)));

        Outcome run = project.run("--threads", "4");

        List<JsonNode> messages =
                run.read("messages.ndjson").lines().map(Outcome::json).toList();
        Set<String> known = new HashSet<>();
        for (JsonNode message : messages) {
            Stream.of("pickleId", "testCaseId", "testCaseStartedId", "testStepId")
                    .forEach(link -> assertThat(known).containsAll(message.findValuesAsText(link)));
            known.addAll(message.findValuesAsText("id"));
        }
        assertThat(messages)
                .filteredOn(message -> message.has("testCaseFinished"))
                .hasSize(8);
        assertThat(messages.get(messages.size() - 1)
                        .at("/testRunFinished/success")
                        .asBoolean())
                .isTrue();
        assertThat(messages.stream().flatMap(message -> message.findValuesAsText("url").stream()))
                .containsExactlyInAnyOrderElementsOf(run.summary().get("scenarios").findValues("attachments").stream()
                        .flatMap(attachments -> attachments.findValuesAsText("file").stream())
                        .toList());
    }

    @Test
    void aPassingRunWritesEveryFile() {
        Outcome outcome =
                project.write(FEATURE, feature(passing("@req:A", "S"))).signalbench("run");

        assertThat(outcome.exit()).isZero();
        assertThat(outcome.report().toFile().list())
                .containsExactlyInAnyOrder(
                        "index.html",
                        "allure",
                        "allure-results",
                        "inputs",
                        "summary.json",
                        "junit.xml",
                        "messages.ndjson",
                        "traceability.csv",
                        "SHA256SUMS");
        assertThat(outcome.summary().get("format").asInt()).isEqualTo(1);
        assertThat(outcome.summary().get("verdict").asText()).isEqualTo("passed");
        assertThat(outcome.summary().get("partial").asBoolean()).isFalse();
        assertThat(outcome.summary().at("/requirements/0/scenarios/0").asText())
                .isEqualTo(outcome.scenarios("id").get(0));
        assertThat(outcome.summary().at("/scenarios/0/message").isNull()).isTrue();
        assertThat(outcome.read("messages.ndjson"))
                .contains("\"uri\":\"features/a.feature\"", "testRunFinished")
                .doesNotContain("file:");
        assertThat(outcome.out()).containsSubsequence("subsystem", "PASSED", "Report: reports/latest/index.html");
    }

    @Test
    void aFailureSaysWhatWasExpectedWhatHappenedAndWhen() {
        Outcome outcome = project.write(FEATURE, feature("""
                @req:A
                Scenario: Late
                  Given the ATP is in charge under Speed80
                  When ERTMS reports a speed of 85 km/h
                  And 3.5 s pass
                  Then the ATP requests "bell"
                  And the ATP requests nothing
                """)).run();

        assertThat(outcome.exit()).isEqualTo(1);
        assertThat(outcome.out())
                .containsSubsequence(
                        "FAILED features/a.feature:3: Late (A)",
                        "Line 7: Then the ATP requests \"bell\"",
                        "Expected: the ATP requests \"bell\"",
                        "Observed: it requested \"bell, ebrake\"",
                        "Virtual time: 3.5 s",
                        "speed kmh=85",
                        "3 s  ATP sends     ebrake")
                .doesNotContain("org.signalbench");
        assertThat(outcome.allureResults().get(0).get("steps").findValuesAsText("status"))
                .containsExactly("passed", "passed", "passed", "failed", "skipped");
        assertThat(outcome.attachment(0, "ATP time chart")).contains("<svg", "emergency brake");
        assertThat(outcome.read("junit.xml")).contains("failures=\"1\"");
    }

    @Test
    void eachRowHasItsOwnResultAndItsOwnAndInheritedTags() {
        Outcome outcome = project.requirements("A", "RULE", "LOW", "HIGH")
                .write(FEATURE, """
                @req:A
                Feature: F
                  @req:RULE
                  Rule: R
                    Scenario Outline: S
                      Given the ATP is in charge under Speed80
                      When ERTMS reports a speed of <v> km/h
                      Then the ATP requests "bell"
                      @req:LOW
                      Examples:
                        | v  |
                        | 80 |
                        | 81 |
                      @req:HIGH
                      Examples:
                        | v  |
                        | 81 |
                """)
                .run();

        assertThat(outcome.scenarios("verdict")).containsExactly("failed", "passed", "passed");
        assertThat(outcome.scenarios("line")).containsExactly("12", "13", "17");
        assertThat(outcome.scenarios("id")).doesNotHaveDuplicates();
        assertThat(outcome.requirementVerdicts())
                .isEqualTo(Map.of("A", "failed", "RULE", "failed", "LOW", "failed", "HIGH", "passed"));
        assertThat(outcome.allureResults()).hasSize(3);
    }

    @Test
    void anUncoveredRequirementKeepsEveryReportFromPassing() {
        Outcome outcome = project.requirements("A", "B")
                .write(FEATURE, feature(passing("@req:A", "S")))
                .run();

        assertThat(outcome.exit()).isEqualTo(1);
        assertThat(outcome.summary().get("verdict").asText()).isEqualTo("inconclusive");
        assertThat(outcome.requirementVerdicts()).isEqualTo(Map.of("A", "passed", "B", "uncovered"));
        assertThat(outcome.out()).contains("UNCOVERED features/requirements.yaml:4");
        assertThat(outcome.read("junit.xml")).contains("<failure type=\"uncovered\"");
        assertThat(outcome.read("traceability.csv")).contains("\"uncovered\"");
        assertThat(outcome.read("allure-results/environment.properties")).contains("Uncovered=B");
    }

    @Test
    void aJustificationStandsInForScenariosAndNeverExcusesOne() {
        project.write("features/requirements.yaml", """
                requirements:
                  - {id: A, text: a, justification: Inspected}
                  - {id: B, text: b, justification: Inspected}
                """);

        Outcome passed = project.write(FEATURE, feature(passing("@req:A", "S"))).run();
        assertThat(passed.exit()).isZero();
        assertThat(passed.requirementVerdicts()).isEqualTo(Map.of("A", "passed", "B", "justified"));

        Outcome failed = project.write(FEATURE, feature(failing("@req:A", "S"))).run();
        assertThat(failed.requirementVerdicts()).containsEntry("A", "failed");
    }

    @Test
    void aStartingStateThatIsNotReachedIsInconclusive() {
        Outcome outcome = project.testing(atpWhoseAnswers(reply -> new Reply<>(List.of(), List.of())))
                .write(FEATURE, feature(passing("@req:A", "S")))
                .run();

        assertThat(outcome.exit()).isEqualTo(1);
        assertThat(outcome.requirementVerdicts()).containsEntry("A", "inconclusive");
        assertThat(outcome.read("junit.xml")).contains("<failure type=\"inconclusive\"");
        assertThat(outcome.allureResults().get(0).get("status").asText()).isEqualTo("broken");
    }

    @Test
    void aRequirementTakesItsWorstScenario() {
        String inconclusive =
                failing("@req:A @req:B", "I").replace("Then", "Given") + "Then the ATP requests nothing\n";

        Outcome outcome = project.requirements("A", "B")
                .write(FEATURE, feature(failing("@req:A", "F"), inconclusive, passing("@req:A @req:B", "P")))
                .run();

        assertThat(outcome.requirementVerdicts()).isEqualTo(Map.of("A", "failed", "B", "inconclusive"));
    }

    @Test
    void aCrashOfTheSystemUnderTestIsAnError() {
        Outcome outcome = project.testing(atpWhoseAnswers(reply -> {
                    throw new IllegalStateException("fuse blown");
                }))
                .write(FEATURE, feature(passing("@req:A", "S")))
                .run();

        assertThat(outcome.exit()).isEqualTo(3);
        assertThat(outcome.requirementVerdicts()).containsEntry("A", "error");
        assertThat(outcome.scenarios("message").get(0)).contains("fuse blown");
        assertThat(outcome.read("junit.xml")).contains("errors=\"1\"");
    }

    @Test
    void aRunThatRunsOutOfMemoryGivesNoVerdict() {
        Outcome outcome = project.testing(atpWhoseAnswers(reply -> {
                    throw new OutOfMemoryError("simulated");
                }))
                .write(FEATURE, feature(passing("@req:A", "S"), passing("@req:A", "T")))
                .run("--threads", "1");

        assertThat(outcome.exit()).isEqualTo(3);
        assertThat(outcome.err()).contains("No report was written", "simulated");
        assertThat(outcome.report()).doesNotExist();
    }

    @Test
    void anAnswerToAResetThatNobodyAskedForFails() {
        Output<AtpOutput> stray = new Output<>(0, new AtpOutput.ResetAccepted(), null);
        Outcome outcome = project.testing(atpWhoseAnswers(reply -> new Reply<>(
                        Stream.concat(reply.outputs().stream(), Stream.of(stray))
                                .toList(),
                        List.of())))
                .write(FEATURE, feature("""
                @req:A
                Scenario: S
                  Given the ATP is switched on
                  When a beacon signals stop
                  Then the ATP requests nothing
                """))
                .run();

        assertThat(outcome.scenarios("message").get(0)).contains("the ATP also answered \"reset-accepted\"");
    }

    @ParameterizedTest
    @CsvSource({"3 s,passed", "2.999 s,failed"})
    void aWaitEndsAtItsVirtualDeadline(String limit, String verdict) {
        Outcome outcome = project.write(
                        FEATURE, feature(passing("@req:A", "S") + "And the ATP requests \"ebrake\" within " + limit))
                .run();

        assertThat(outcome.scenarios("verdict")).containsExactly(verdict);
    }
}
