package org.signalbench.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;

/** Runs scenarios that share a background, each of which must lead to its own message. */
final class Cases {
    private final StringBuilder feature = new StringBuilder("@req:A\nFeature: F\nBackground:\n");
    private final List<String> messages = new ArrayList<>();

    Cases(String background) {
        feature.append(background);
    }

    Cases add(String steps, String message) {
        feature.append("Scenario: S")
                .append(messages.size())
                .append('\n')
                .append(steps)
                .append('\n');
        messages.add(message);
        return this;
    }

    Outcome run(Project project, String... arguments) {
        return project.write(InProject.FEATURE, feature.toString()).run(arguments);
    }

    void allEnd(String verdict, Project project) {
        Outcome outcome = run(project);

        assertThat(outcome.scenarios("verdict")).as(outcome.out()).containsOnly(verdict);
        assertThat(outcome.scenarios("message"))
                .zipSatisfy(
                        messages, (observed, expected) -> assertThat(observed).contains(expected));
    }

    void allAreRefused(Project project) {
        Outcome outcome = run(project);

        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.out() + outcome.err()).contains(messages);
    }
}
