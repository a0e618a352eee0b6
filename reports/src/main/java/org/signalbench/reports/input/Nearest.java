package org.signalbench.reports.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds what a mistyped name was probably meant to be. */
public final class Nearest {
    private static final int LISTED_IN_FULL = 12;
    private static final int COMPARED_LENGTH = 200;

    private Nearest() {}

    public static <T> List<T> to(String written, Collection<T> candidates, Function<T, String> spelling, int count) {
        record Scored<T>(T candidate, int distance) {}
        return candidates.stream()
                .map(candidate -> new Scored<>(candidate, distance(written, spelling.apply(candidate))))
                .sorted(Comparator.comparingInt(Scored::distance))
                .limit(count)
                .map(Scored::candidate)
                .toList();
    }

    /** A remedy for an unknown name: all the known ones if they are few, else the nearest. */
    public static String hint(String written, Collection<String> known) {
        if (known.isEmpty()) {
            return "There are none to choose from.";
        }
        return known.size() <= LISTED_IN_FULL
                ? "Use one of: " + String.join(", ", known) + "."
                : "The nearest are: " + String.join(", ", to(written, known, name -> name, 3)) + ".";
    }

    /** The number of edits between two texts, ignoring case. */
    public static int distance(String one, String other) {
        return LevenshteinDistance.getDefaultInstance().apply(comparable(one), comparable(other));
    }

    // Cut short, since the cost grows with the product of the lengths.
    private static String comparable(String text) {
        return text.substring(0, Math.min(text.length(), COMPARED_LENGTH)).toLowerCase(Locale.ROOT);
    }
}
