package org.signalbench.steps.explore;

import java.util.List;
import org.signalbench.reports.text.TextTable;
import org.signalbench.steps.explore.search.Ending;
import org.signalbench.steps.explore.search.Property;
import org.signalbench.steps.explore.search.Result;

/** A search's result in words, the same in the terminal and in a report. */
public final class ResultText {
    private ResultText() {}

    public static String of(Result result, List<Property> asked) {
        boolean finished = result.ending() == Ending.FINISHED;
        StringBuilder text = new StringBuilder("Bounds:\n");
        result.bounds().forEach(bound -> text.append("  ").append(bound).append('\n'));
        text.append(result.summary()).append(finished ? "\n" : " It proves nothing.\n");
        text.append(TextTable.of(asked.stream()
                        .map(property -> List.of(word(result.answer(property)), property.toString()))
                        .toList())
                .indent(2));
        if (result.rulesNotFired().isEmpty()) {
            return text + "Every rule fired.\n";
        }
        return text + (finished ? "Rules that cannot fire within these bounds: " : "Rules that had not fired yet: ")
                + list(result.rulesNotFired()) + "\n";
    }

    static String list(List<String> rules) {
        return rules.isEmpty() ? "none" : String.join("; ", rules);
    }

    private static String word(Result.Answer answer) {
        return switch (answer) {
            case PROVED -> "never";
            case VIOLATED -> "FOUND";
            case UNDECIDED -> "undecided";
        };
    }
}
