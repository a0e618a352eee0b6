package org.signalbench.steps.routes;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.signalbench.reports.input.Nearest;
import org.signalbench.reports.input.Node;
import org.signalbench.steps.track.LayoutNames;
import org.signalbench.sut.routes.Route;

/** The conflicts that a signalling engineer has written down. A pair counts if it stands in either of its two rows. */
public record WrittenTable(Map<String, Set<String>> rows) {
    public WrittenTable {
        rows = Map.copyOf(rows);
    }

    public boolean conflict(String one, String other) {
        return rows.getOrDefault(one, Set.of()).contains(other)
                || rows.getOrDefault(other, Set.of()).contains(one);
    }

    static WrittenTable read(Node table, List<Route> routes) {
        Set<String> ids = routes.stream().map(Route::id).collect(Collectors.toCollection(LinkedHashSet::new));
        Map<String, Set<String>> rows = new HashMap<>();
        table.entries().forEach((route, row) -> {
            if (!ids.contains(route)) {
                row.refuse("the layout has no route \"" + route + "\"", Nearest.hint(route, ids));
            }
            rows.put(route, conflictsIn(row, route, ids));
        });
        List<String> missing = ids.stream().filter(id -> !rows.containsKey(id)).toList();
        if (!missing.isEmpty() && table.hasFields()) {
            table.refuse(
                    "the control table has no row for " + String.join(", ", missing),
                    "Give each route a row, such as \"" + missing.get(0) + ": []\" if it adds no conflict.");
        }
        return new WrittenTable(rows);
    }

    private static Set<String> conflictsIn(Node row, String route, Set<String> ids) {
        Set<String> conflicts = new HashSet<>();
        for (Node cell : row.items()) {
            LayoutNames.known(cell, "route", ids).ifPresent(conflicts::add);
            if (cell.text().equals(route)) {
                cell.refuse("route " + route + " is listed as its own conflict", "Remove it from its row.");
            }
        }
        return Set.copyOf(conflicts);
    }
}
