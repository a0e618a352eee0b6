package org.signalbench.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.signalbench.runner.Samples.failing;
import static org.signalbench.runner.Samples.feature;
import static org.signalbench.runner.Samples.passing;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What a report says about the circumstances of its run. */
class CampaignTest extends InProject {
    @BeforeEach
    void writeFeature() {
        project.requirements("A", "B").write(FEATURE, feature(passing("@req:A", "a"), failing("@req:B", "b")));
    }

    @Test
    void withoutACampaignThePageSaysWhatWasNotSupplied() {
        assertThat(project.signalbench("run").read("index.html"))
                .contains(
                        "6.1.4.4",
                        "6.1.4.5",
                        "Objectives, Test environment, Completion criteria, Roles, Testers, Deviations");
    }

    @Test
    void aCriterionIsJudgedOnlyIfItNamesRequirements() {
        Outcome outcome = project.write("features/campaign.yaml", """
                objectives: Show that <b> rings.
                testers: [{name: Test team, role: Tester}]
                completion_criteria:
                  - {text: A conforms, requirements: A}
                  - {text: All conform, requirements: "*"}
                  - The assessor agrees
                """).signalbench("run");

        assertThat(outcome.summary().at("/campaign/completion_criteria").findValuesAsText("outcome"))
                .containsExactly("met", "not met", "to be judged by a person");
        assertThat(outcome.read("index.html"))
                .contains("Show that &lt;b&gt; rings.", "Test team: Tester", "<dd>Test environment, Deviations</dd>");
        assertThat(outcome.report().resolve("inputs/features/campaign.yaml")).exists();
    }

    @Test
    void aCriterionThatFitsNoRequirementIsRefused() {
        project.write("c.yaml", "completion_criteria:\n  - {text: t, requirements: [Z*]}");

        assertThat(project.run("--campaign", "c.yaml").err()).contains("c.yaml:2: Z* fits no requirement");
    }

    @Test
    void theCommitIsRecordedAndOurOwnReportsDoNotMakeItDirty() throws Exception {
        Outcome git = Processes.run(
                project.path(""),
                Map.of(),
                List.of(
                        "sh",
                        "-c",
                        "git init -q && git add . && git -c user.name=test -c user.email=test@example.org"
                                + " -c commit.gpgsign=false commit -qm test && git rev-parse HEAD"));
        assumeTrue(git.exit() == 0, "git is not installed");
        project.run();

        assertThat(project.run().summary().get("git").toString())
                .isEqualTo("{\"commit\":\"" + git.out().strip() + "\",\"dirty\":false}");
        assertThat(project.write("features/new.feature", feature(passing("@req:A", "n")))
                        .run()
                        .summary()
                        .at("/git/dirty")
                        .asBoolean())
                .isTrue();
    }
}
