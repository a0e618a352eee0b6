package org.signalbench.steps.explore.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gathers the lines of a counterexample while its moves are made again. It ends at the violation. */
final class Story {
    private final Property about;
    private final List<Line> lines = new ArrayList<>();
    private @Nullable String detail;

    Story(Property about) {
        this.about = about;
    }

    void add(Line line) {
        if (detail == null) {
            lines.add(line);
        }
    }

    void violated(Property property, String how, List<Line> checks) {
        if (property == about && detail == null) {
            lines.addAll(checks);
            detail = how;
        }
    }

    Counterexample finish() {
        return new Counterexample(
                about.toString(),
                Objects.requireNonNull(detail, "the same moves had another outcome the second time"),
                lines);
    }
}
