package org.signalbench.steps.positioning;

import io.cucumber.datatable.DataTable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.signalbench.steps.language.BadValue;
import org.signalbench.steps.language.Quantities;
import org.signalbench.steps.language.Reference;
import org.signalbench.steps.language.Words;
import org.signalbench.steps.onboard.Cells;
import org.signalbench.steps.track.LayoutNames;
import org.signalbench.steps.track.WayPosition;
import org.signalbench.sut.etcs.MappedBalise;

/** Balises as a layout or a step's table lists them. */
public final class BaliseList implements Reference {
    record Entry(String id, MappedBalise.Kind kind, Extent place) {}

    private final List<Entry> entries;

    BaliseList(List<Entry> entries) {
        this.entries = List.copyOf(entries);
    }

    static BaliseList of(DataTable table) {
        Map<String, Entry> entries = new LinkedHashMap<>();
        for (Cells row : Cells.rows(table, "balise", "kind", "position")) {
            String id = row.get("balise");
            if (!id.matches(LayoutNames.NAME)) {
                throw new BadValue("\"" + id + "\" cannot be a name", "Write one word, with no space, comma or quote.");
            }
            MappedBalise.Kind kind = Words.choose(
                    row.get("kind"), List.of(MappedBalise.Kind.values()), String::valueOf, "a kind of balise");
            Extent place = Extent.at(
                    null, Quantities.parseDistance(row.get("position")).metres());
            if (entries.put(id, new Entry(id, kind, place)) != null) {
                throw new BadValue("balise " + id + " is listed twice", "Rename one of them.");
            }
        }
        return new BaliseList(List.copyOf(entries.values()));
    }

    Stream<String> ids(Predicate<MappedBalise.Kind> wanted) {
        return entries.stream().filter(entry -> wanted.test(entry.kind())).map(Entry::id);
    }

    /** A step's table gives positions on the main way. */
    @Override
    public void checkAgainst(List<Object> earlier) {
        entries.forEach(entry -> new WayPosition(entry.place().fromM()).checkAgainst(earlier));
    }

    /** Those that lie on the course. */
    List<MappedBalise> along(Course course) {
        return entries.stream()
                .flatMap(entry -> course.place(entry.place()).stream()
                        .limit(1)
                        .map(span -> new MappedBalise(entry.id(), entry.kind(), span.fromM())))
                .toList();
    }
}
