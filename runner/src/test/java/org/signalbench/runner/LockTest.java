package org.signalbench.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.signalbench.runner.Samples.feature;
import static org.signalbench.runner.Samples.passing;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LockTest extends InProject {
    private static final String LOCK = "features/requirements.lock";

    private void texts(String ofA, String ofB) {
        project.write(
                "features/requirements.yaml",
                "requirements:\n- {id: A, text: \"" + ofA + "\"}\n- {id: B, text: \"" + ofB + "\"}\n");
    }

    @BeforeEach
    void accept() {
        texts("It is not able to stop é.", "Ring.");
        project.write(FEATURE, feature(passing("@req:A", "a"), passing("@req:B", "b")));
        assertThat(project.signalbench("accept").out()).contains("Accepted 2 requirements in " + LOCK);
    }

    @Test
    void aChangedTextIsSuspectInEveryReportUntilItIsAccepted() {
        texts("It is notable to stop é.", "Ring.");

        Outcome outcome = project.signalbench("run");

        assertThat(outcome.exit()).isEqualTo(1);
        assertThat(outcome.summary().get("verdict").asText()).isEqualTo("inconclusive");
        assertThat(outcome.summary().get("requirements").findValuesAsText("suspect"))
                .containsExactly("true", "false");
        for (String report : new String[] {outcome.out(), outcome.read("index.html"), outcome.read("junit.xml")}) {
            assertThat(report).contains("It is not able to stop é.", "It is notable to stop é.");
        }
        assertThat(outcome.read("traceability.csv")).contains("\"passed\",\"true\"");
        assertThat(outcome.read("allure-results/environment.properties")).contains("Suspect=A");

        project.signalbench("accept", "B");
        assertThat(project.run().exit()).isEqualTo(1);
        assertThat(project.signalbench("accept", "A").out()).contains("old: It is not able");
        assertThat(project.run().exit()).isZero();
    }

    @Test
    void spacingAndTheSpellingOfAnAccentAreNoChange() {
        texts("  It is\\n not\u00a0able   to stop e\u0301. ", "Ring.");

        assertThat(project.run().exit()).isZero();
    }

    @Test
    void aPartialRunAnswersForTheSuspectsOfItsOwnScenarios() {
        texts("Changed.", "Ring.");

        assertThat(project.run("--req", "B").exit()).isZero();
        assertThat(project.run(FEATURE + ":3").exit()).isEqualTo(1);
    }

    @Test
    void aNewRequirementIsNamedAsNotYetTracked() {
        project.write("features/more/requirements.csv", "id,text\nC,New.")
                .write("features/c.feature", feature(passing("@req:C", "c")));

        Outcome outcome = project.run();

        assertThat(outcome.exit()).isZero();
        assertThat(outcome.out()).contains("The lock lacks 1 requirement, such as C");
    }

    @Test
    void aLockThatIsDamagedIsNeitherIgnoredNorOverwritten() throws IOException {
        String lock = Files.readString(project.path(LOCK));
        for (String damaged : new String[] {lock.replace("Ring.", "Sing."), "<<<<<<< ours\n" + lock, ""}) {
            project.write(LOCK, damaged);

            assertThat(project.run().err()).contains(LOCK + ":");
            assertThat(project.signalbench("accept").exit()).isEqualTo(2);
            assertThat(project.path(LOCK)).hasContent(damaged);
        }
    }

    @Test
    void anUnknownIdAcceptsNothing() {
        texts("Changed.", "Ring.");

        assertThat(project.signalbench("accept", "A", "Z").err()).contains("Z: there is no such requirement");
        assertThat(project.path(LOCK)).content().doesNotContain("Changed");
    }
}
