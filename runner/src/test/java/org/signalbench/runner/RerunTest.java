package org.signalbench.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.signalbench.runner.Samples.failing;
import static org.signalbench.runner.Samples.feature;
import static org.signalbench.runner.Samples.passing;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RerunTest extends InProject {
    private static final String LATEST = "reports/latest";

    @BeforeEach
    void failOnce() {
        project.write(FEATURE, feature(passing("@req:A", "Good"), failing("@req:A", "Bad")))
                .run("--seed", "-9007199254740993");
    }

    @Test
    void aFailureAndThePassAfterItAreBothKeptAndShown() {
        project.run("--rerun", LATEST);
        project.write(FEATURE, "# mended\n" + feature(passing("@req:A", "Good"), passing("@req:A", "Bad")));

        Outcome outcome = project.signalbench("run", "--rerun", LATEST);

        assertThat(outcome.exit()).isZero();
        assertThat(outcome.scenarios("name")).containsExactly("Bad");
        assertThat(outcome.summary().get("partial").asBoolean()).isTrue();
        assertThat(outcome.summary().get("seed").asLong()).isEqualTo(-9007199254740993L);
        JsonNode earlier = outcome.summary().at("/scenarios/0/earlier_attempts");
        assertThat(earlier.findValuesAsText("verdict")).containsExactly("failed", "failed");
        assertThat(outcome.read(earlier.at("/0/attachments/0/file").asText())).contains("kmh=80");
        assertThat(outcome.attachment(0, "Message trace")).contains("kmh=85");
        assertThat(outcome.allureResults())
                .extracting(result -> result.get("status").asText())
                .containsExactlyInAnyOrder("passed", "failed", "failed");
        assertThat(outcome.read("index.html")).contains("Scenarios that ran again", "it requested nothing");
        assertThat(outcome.read("junit.xml")).contains("<flakyFailure");
        assertThat(outcome.out()).contains("1 scenario passed now and not earlier");
    }

    @Test
    void aFailureThatWasRenamedDoesNotDropOut() {
        project.write(FEATURE, feature(passing("@req:A", "Good"), failing("@req:A", "Renamed")));

        Outcome outcome = project.run("--rerun", LATEST);

        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.err()).contains("\"Bad\" of features/a.feature did not pass, and is not in this suite");
    }

    @Test
    void afterAPassThereIsNothingToRunAgain() {
        project.write(FEATURE, feature(passing("@req:A", "Good"))).run();

        Outcome outcome = project.run("--rerun", LATEST);

        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.err()).contains("nothing to run again");
    }

    @Test
    void anEditedFailureDoesNotGoOnRecord() {
        String summary = project.run().read("summary.json");
        project.write(LATEST + "/summary.json", summary.replace("requested nothing", "was nearly right"));

        assertThat(project.run("--rerun", LATEST).err())
                .contains("not a whole and unchanged report (changed: summary.json)");
    }
}
