package org.signalbench.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.signalbench.runner.Samples.failing;
import static org.signalbench.runner.Samples.feature;
import static org.signalbench.runner.Samples.passing;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DiffTest extends InProject {
    private static final String CATALOGUE = "features/requirements.yaml";
    private static final String WITH_FIXTURE =
            passing("@req:SAME", "fixture").replace("Given", "Given the ATP settings \"ours\"\nAnd");

    @BeforeEach
    void runOld() {
        project.write(CATALOGUE, "requirements: [{id: SAME, text: a b}, {id: WORDS, text: old}, {id: GONE, text: g}]")
                .write("fixtures/atp/ours.yaml", "warning_ms: 1000")
                .write(
                        FEATURE,
                        feature(
                                passing("@req:SAME", "untouched"),
                                passing("@req:WORDS", "words"),
                                passing("@req:SAME", "breaks"),
                                passing("@req:GONE", "gone"),
                                WITH_FIXTURE))
                .run("--out", "old");
    }

    @Test
    void everyKindOfChangeIsListed() {
        project.write(CATALOGUE, "requirements: [{id: SAME, text: a   b}, {id: WORDS, text: new}, {id: NEW, text: n}]")
                .write("fixtures/atp/ours.yaml", "warning_ms: 2000")
                .write(
                        FEATURE,
                        feature(
                                passing("@req:SAME", "untouched"),
                                passing("@req:WORDS", "words"),
                                failing("@req:SAME", "breaks"),
                                passing("@req:NEW", "new"),
                                WITH_FIXTURE))
                .run("--out", "new");

        assertThat(project.signalbench("diff", "old", "new").out())
                .containsSubsequence(
                        "Requirements added (1)\n  NEW: n",
                        "Requirements removed (1)\n  GONE: g",
                        "Requirements reworded (1)\n  WORDS\n    old: old\n    new: new",
                        "Requirement verdicts changed (1)\n  SAME: passed -> failed",
                        "Scenarios added (1)",
                        "Scenarios removed (1)",
                        "features/a.feature:13 breaks: passed -> failed",
                        "Scenarios to run again (4)",
                        "words\n    WORDS was reworded",
                        "breaks\n    its steps changed; it did not pass",
                        "fixture\n    inputs/fixtures/atp/ours.yaml changed",
                        "new\n    NEW is new")
                .doesNotContain("untouched");
    }

    @Test
    void whatAPartialRunLeftOutIsNotRemovedAndMayStillBeDue() {
        project.write(CATALOGUE, "requirements: [{id: SAME, text: a b}, {id: WORDS, text: new}, {id: GONE, text: g}]")
                .run("--req", "SAME", "--out", "new");

        assertThat(project.signalbench("diff", "old", "new").out())
                .contains("WORDS was reworded. In the second run: not run")
                .doesNotContain("removed");
    }

    @Test
    void equalRunsHaveNoDifferences() {
        project.run("--out", "new");

        assertThat(project.signalbench("diff", "old", "new").out()).endsWith("No differences.\n");
    }
}
