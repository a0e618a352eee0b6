package org.signalbench.runner;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.signalbench.reports.text.Csv;
import org.signalbench.reports.text.Json;
import org.signalbench.reports.text.Numbers;
import org.signalbench.steps.routes.LayoutRoutes;
import org.signalbench.steps.track.LayoutFixture;
import org.signalbench.sut.routes.Conflicts;
import org.signalbench.sut.routes.Route;
import org.signalbench.sut.routes.RoutePlan;

/** A layout's routes in the formats of {@code signalbench routes}. Rows are made one at a time: there may be thousands. */
final class ControlTable {
    private static final List<String> COLUMNS = List.of(
            "route",
            "entry",
            "exit",
            "points",
            "zones",
            "intermediate",
            "straddled",
            "wheel_detector",
            "conflicts",
            "head_on");
    private static final int WIDEST_PADDED_CELL = 60;

    private final RoutePlan plan;
    private final Conflicts conflicts;

    ControlTable(LayoutFixture layout) {
        plan = layout.part(LayoutRoutes.PART).plan();
        conflicts = new Conflicts(layout.track(), plan.routes());
    }

    void writeJson(PrintWriter out) throws IOException {
        Iterable<Json.Fields> routes =
                () -> plan.routes().stream().map(this::json).iterator();
        Json.write(Json.object().with("routes", routes), out);
    }

    void writeCsv(PrintWriter out) throws IOException {
        Csv.writeRow(out, COLUMNS);
        for (Route route : plan.routes()) {
            Csv.writeRow(out, cells(route));
        }
    }

    /** Leaves out the columns that are empty throughout. */
    void writeText(PrintWriter out) {
        if (plan.routes().isEmpty()) {
            out.println("No routes: no signal of this layout leads to another that faces the same way.");
            return;
        }
        int[] widths = new int[COLUMNS.size()];
        long pairs = 0;
        for (Route route : plan.routes()) {
            List<String> cells = cells(route);
            Arrays.setAll(
                    widths, column -> Math.max(widths[column], cells.get(column).length()));
            pairs += conflicts.of(route).size();
        }
        out.println(line(COLUMNS.stream().map(name -> name.replace('_', ' ')).toList(), widths));
        plan.routes().forEach(route -> out.println(line(cells(route), widths)));
        out.println();
        out.println(Numbers.count(plan.routes().size(), "route") + ", " + Numbers.count(pairs / 2, "conflicting pair")
                + ".");
    }

    private static String line(List<String> cells, int[] widths) {
        StringBuilder line = new StringBuilder();
        for (int column = 0; column < cells.size(); column++) {
            if (widths[column] > 0) {
                int width = Math.max(
                        Math.min(widths[column], WIDEST_PADDED_CELL),
                        COLUMNS.get(column).length());
                String cell = cells.get(column);
                line.append(cell).append(" ".repeat(Math.max(0, width - cell.length()) + 2));
            }
        }
        return line.toString().stripTrailing();
    }

    private List<String> cells(Route route) {
        return List.of(
                route.id(),
                route.entry(),
                route.exit(),
                route.points().entrySet().stream()
                        .map(point -> point.getKey() + " " + point.getValue())
                        .collect(Collectors.joining(", ")),
                String.join(", ", route.detection()),
                String.join(", ", route.intermediate()),
                String.join(", ", route.straddled()),
                plan.releasedBy().getOrDefault(route.id(), ""),
                String.join(", ", conflicts.of(route)),
                String.join(", ", conflicts.headOn(route)));
    }

    private Json.Fields json(Route route) {
        Json.Fields points = Json.object();
        route.points().forEach((point, lie) -> points.with(point, lie.toString()));
        Json.Fields fields = Json.object()
                .with("id", route.id())
                .with("entry", route.entry())
                .with("exit", route.exit())
                .with("points", points)
                .with("detection", route.detection())
                .with("conflicts", conflicts.of(route));
        if (!route.intermediate().isEmpty()) {
            fields.with("intermediate", route.intermediate());
        }
        if (!route.straddled().isEmpty()) {
            fields.with("straddled", route.straddled());
        }
        return fields;
    }
}
