package org.signalbench.steps.explore.search;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.signalbench.reports.text.TextTable;

/**
 * A scenario that fails for as long as something can happen that never should.
 *
 * @param violation what happens, as the words after "it never happens that"
 */
public record Counterexample(String violation, String detail, List<Line> lines) {
    private static final int WIDTH = 110;

    public Counterexample {
        lines = List.copyOf(Line.withWaitsJoined(lines));
    }

    /** A name for files. */
    public String slug() {
        return violation
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^(an?|the) ", "")
                .replaceAll("[^a-z0-9]+", "-");
    }

    public String requirementId() {
        return "NEVER-" + slug();
    }

    public String requirementText() {
        return "It never happens that " + violation + ".";
    }

    /** {@code origin} is a sentence that says how it was found. */
    public String feature(String origin) {
        return "@req:" + requirementId() + "\nFeature: It never happens that " + violation + "\n"
                + origin.indent(2) + "\n"
                + comment("What went wrong: " + detail + ".").indent(2)
                + "  Scenario: Counterexample\n" + steps().indent(4);
    }

    public String steps() {
        StringBuilder text = new StringBuilder();
        String keyword = "";
        for (Line line : lines) {
            if (line instanceof Line.Comment remark) {
                text.append(comment(remark.text()));
            } else {
                Line.Sentence step = line instanceof Line.Wait wait ? wait.sentence() : (Line.Sentence) line;
                text.append(step.keyword().equals(keyword) ? "And" : step.keyword())
                        .append(' ')
                        .append(step.text())
                        .append('\n');
                text.append(table(step.table()));
                keyword = step.keyword();
            }
        }
        return text.toString();
    }

    private static String comment(String text) {
        return text.replaceAll("\\s+", " ").replaceAll("(.{1," + WIDTH + "}|\\S+)(?: |$)", "# $1\n");
    }

    private static String table(List<List<String>> rows) {
        List<List<String>> cells = rows.stream()
                .map(row -> Stream.concat(
                                row.stream()
                                        .map(cell -> "| "
                                                + cell.replace("\\", "\\\\").replace("|", "\\|")),
                                Stream.of("|"))
                        .toList())
                .toList();
        return TextTable.of(cells).replace("  |", " |").indent(2);
    }
}
