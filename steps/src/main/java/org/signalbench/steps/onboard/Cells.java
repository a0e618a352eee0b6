package org.signalbench.steps.onboard;

import io.cucumber.datatable.DataTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.signalbench.steps.language.BadValue;
import org.signalbench.steps.language.Quantities;
import org.signalbench.steps.language.Words;

/** One row of a table whose first line names its columns. */
public final class Cells {
    private final Map<String, String> filled = new HashMap<>();

    private Cells() {}

    /** Refuses a column that is not known or comes twice, and a table with no rows. */
    public static List<Cells> rows(DataTable table, String... known) {
        List<List<@Nullable String>> lines = table.cells();
        List<String> header = lines.get(0).stream()
                .map(name -> Words.choose(
                        Objects.requireNonNullElse(name, ""),
                        List.of(known),
                        column -> column,
                        "a column of this table"))
                .toList();
        if (Set.copyOf(header).size() < header.size() || lines.size() < 2) {
            throw new BadValue(
                    "the table needs one line of different column names, and rows below it",
                    "The columns are: " + String.join(", ", known) + ".");
        }
        List<Cells> rows = new ArrayList<>();
        for (List<@Nullable String> line : lines.subList(1, lines.size())) {
            Cells row = new Cells();
            for (int i = 0; i < header.size(); i++) {
                String cell = line.get(i);
                if (cell != null && !cell.isEmpty()) {
                    row.filled.put(header.get(i), cell);
                }
            }
            rows.add(row);
        }
        return rows;
    }

    public static Cells onlyRow(DataTable table, String... known) {
        List<Cells> rows = rows(table, known);
        if (rows.size() > 1) {
            throw new BadValue("this table takes one row", "Repeat the step for each further row.");
        }
        return rows.get(0);
    }

    /** A time of 1 ms or more, in ms. */
    static long period(String text) {
        long ms = Quantities.parseDuration(text).toMillis();
        if (ms == 0) {
            throw new BadValue("this time cannot be zero", "Give 1 ms or more.");
        }
        return ms;
    }

    public Optional<String> find(String column) {
        return Optional.ofNullable(filled.get(column));
    }

    public String get(String column) {
        return find(column)
                .orElseThrow(() ->
                        new BadValue("a row has no \"" + column + "\"", "Add that column, and fill it in every row."));
    }

    public Optional<Double> metres(String column) {
        return find(column).map(text -> Quantities.parseDistance(text).metres());
    }

    public Optional<Long> millis(String column) {
        return find(column).map(text -> Quantities.parseDuration(text).toMillis());
    }

    public boolean isYes(String column, boolean absent) {
        return find(column)
                .map(text -> Words.choose(text, List.of(true, false), yes -> yes ? "yes" : "no", "yes or no"))
                .orElse(absent);
    }
}
