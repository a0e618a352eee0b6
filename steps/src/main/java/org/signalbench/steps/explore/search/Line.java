package org.signalbench.steps.explore.search;

import java.util.ArrayList;
import java.util.List;
import org.signalbench.reports.text.Numbers;

/** A line of a scenario that is being written. */
public sealed interface Line {
    /** {@code table} is empty for most steps. */
    record Sentence(String keyword, String text, List<List<String>> table) implements Line {}

    /** Time passes. Waits that follow each other are written as one. */
    record Wait(long ms) implements Line {
        public Sentence sentence() {
            return new Sentence("When", duration(ms) + (ms == 1 || ms == 1_000 ? " passes" : " pass"), List.of());
        }
    }

    record Comment(String text) implements Line {}

    static Line given(String text) {
        return new Sentence("Given", text, List.of());
    }

    static Line when(String text) {
        return new Sentence("When", text, List.of());
    }

    static Line then(String text) {
        return new Sentence("Then", text, List.of());
    }

    static String duration(long ms) {
        return ms % 100 == 0 ? Numbers.seconds(ms) : ms + " ms";
    }

    static List<Line> withWaitsJoined(List<Line> lines) {
        List<Line> joined = new ArrayList<>();
        for (Line line : lines) {
            int last = joined.size() - 1;
            if (line instanceof Wait wait && last >= 0 && joined.get(last) instanceof Wait before) {
                joined.set(last, new Wait(before.ms() + wait.ms()));
            } else {
                joined.add(line);
            }
        }
        return joined;
    }
}
