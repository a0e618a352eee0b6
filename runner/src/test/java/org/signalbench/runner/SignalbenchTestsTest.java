package org.signalbench.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.signalbench.runner.Samples.failing;
import static org.signalbench.runner.Samples.feature;
import static org.signalbench.runner.Samples.passing;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;

class SignalbenchTestsTest extends InProject {
    /** Each test's name, and whether it passes. */
    private List<String> outcomes() {
        return SignalbenchTests.run(
                        project.path("features").toString(),
                        "--no-html",
                        "--out",
                        project.path("out").toString())
                .flatMap(node -> node instanceof DynamicContainer file ? file.getChildren() : Stream.of(node))
                .map(DynamicTest.class::cast)
                .map(test -> test.getDisplayName() + " " + (catchThrowable(test.getExecutable()::execute) == null))
                .toList();
    }

    @Test
    void eachScenarioIsATestAndSoIsTheVerdict() {
        project.write(FEATURE, feature(passing("@req:A", "good"), failing("@req:A", "bad")));
        assertThat(outcomes()).containsExactly("good true", "bad false", "the run's verdict false");

        project.requirements("A", "UNCOVERED").write(FEATURE, feature(passing("@req:A", "good")));
        assertThat(outcomes()).containsExactly("good true", "the run's verdict false");
    }

    @Test
    void badInputFailsTheBuild() {
        project.write(FEATURE, "@req:A\nFeature: F\nScenario: Empty\n");

        assertThatThrownBy(this::outcomes).hasMessageContaining("a.feature:3: the scenario has no step");
    }
}
