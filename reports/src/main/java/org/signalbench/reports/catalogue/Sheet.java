package org.signalbench.reports.catalogue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.signalbench.reports.input.BadInput;
import org.signalbench.reports.input.Place;
import org.signalbench.reports.input.Problems;

/** The rows of a table that are not empty. Its header is the first row that names an id and a text column. */
record Sheet(String name, List<Row> rows, CatalogueFile.Attributes named) {
    private static final int ROWS_SEARCHED_FOR_HEADER = 50;

    record Row(int line, List<String> cells) {
        Row {
            cells = cells.stream()
                    .map(cell -> StringUtils.strip(cell, " \t\r\n\u00A0\u202F\u3000"))
                    .toList();
        }

        List<String> filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).toList();
        }
    }

    Sheet {
        rows = rows.stream().filter(row -> !row.filled().isEmpty()).toList();
    }

    Optional<Row> header() {
        return top().filter(row -> {
                    List<String> ids = Role.ID.candidates(row.filled(), named.id());
                    List<String> texts = Role.TEXT.candidates(row.filled(), named.text());
                    return ids.stream().anyMatch(id -> texts.stream().anyMatch(text -> !text.equals(id)));
                })
                .findFirst();
    }

    /** The row that is most likely meant as the header, when none is recognised. */
    Row widest() {
        return top().max(Comparator.comparingInt(row -> row.filled().size())).orElse(new Row(1, List.of()));
    }

    /** Whether some row near the top names an id column. */
    boolean looksLikeRequirements() {
        return top().anyMatch(
                        row -> !Role.ID.candidates(row.filled(), named.id()).isEmpty());
    }

    BadInput noHeader() {
        Row row = widest();
        Item.Batch found = new Item.Batch(new Place(name, row.line()), row.filled(), List.of(), List.of());
        return Role.ID.candidates(row.filled(), named.id()).isEmpty()
                ? Mapping.cannotTell(found, "id", named.id())
                : Mapping.cannotTell(found, "text", named.text());
    }

    /** With {@code strictWidth}, a cell beyond the header is an error: it shows a separator that was meant as text. */
    Item.Batch batch(Row header, boolean strictWidth, Problems problems) {
        Place place = new Place(name, header.line());
        List<String> keys = header.filled().stream().map(Role::key).toList();
        for (String column : header.filled()) {
            boolean matters = Stream.of(Role.values())
                            .anyMatch(role -> !role.candidates(List.of(column)).isEmpty())
                    || Stream.concat(named.id().stream(), named.text().stream()).anyMatch(column::equalsIgnoreCase);
            if (matters && Collections.frequency(keys, Role.key(column)) > 1) {
                throw new BadInput(place, "the column \"" + column + "\" is there twice", "Rename one of them.");
            }
        }
        List<Item> items = new ArrayList<>();
        for (Row row : rows) {
            // A printed table repeats its header on each page.
            if (row.line() > header.line() && !row.filled().equals(header.filled())) {
                items.add(item(row, header, strictWidth, problems));
            }
        }
        return new Item.Batch(place, header.filled(), List.of(), items);
    }

    private Item item(Row row, Row header, boolean strictWidth, Problems problems) {
        Place place = new Place(name, row.line());
        Map<String, String> values = new HashMap<>();
        for (int i = 0; i < row.cells().size(); i++) {
            String column = i < header.cells().size() ? header.cells().get(i) : "";
            String cell = row.cells().get(i);
            if (!cell.isEmpty() && !column.isEmpty()) {
                values.put(column, cell);
            } else if (!cell.isEmpty() && strictWidth && i >= header.cells().size()) {
                problems.add(
                        place,
                        "this row has more cells than the header",
                        "Put a text that holds the separator in quotes.");
            }
        }
        return new Item(place, values, "", 0, null);
    }

    private Stream<Row> top() {
        return rows.stream().limit(ROWS_SEARCHED_FOR_HEADER);
    }
}
