package org.signalbench.steps.routes;

import java.util.List;
import java.util.Optional;
import org.signalbench.reports.input.Node;
import org.signalbench.steps.track.LayoutPart;
import org.signalbench.sut.routes.BadRoute;
import org.signalbench.sut.routes.Route;
import org.signalbench.sut.routes.RoutePlan;
import org.signalbench.sut.routes.RouteSearch;
import org.signalbench.sut.routes.WheelDetector;
import org.signalbench.sut.track.Track;

/** The routes of a layout file. {@code writtenTable} is not compared with the track here: a scenario does that. */
public record LayoutRoutes(RoutePlan plan, Optional<WrittenTable> writtenTable) {
    public static final LayoutPart<LayoutRoutes> PART = new LayoutPart<>(
            LayoutRoutes.class, List.of("routes", "wheel_detectors", "control_table"), LayoutRoutes::read);

    public List<String> routeIds() {
        return plan.routes().stream().map(Route::id).toList();
    }

    private static LayoutRoutes read(Node root, Track track) {
        List<WheelDetector> placed = WheelDetectorReader.read(root, track);
        Optional<List<Route>> routes =
                root.find("routes").isPresent() ? RouteListReader.read(root.get("routes"), track) : derive(root, track);
        // Without its routes, all that could be said of the table would be echoes of the first problem.
        Optional<WrittenTable> table =
                routes.flatMap(known -> root.find("control_table").map(node -> WrittenTable.read(node, known)));
        return new LayoutRoutes(RoutePlan.of(track, routes.orElse(List.of()), placed), table);
    }

    private static Optional<List<Route>> derive(Node root, Track track) {
        try {
            return Optional.of(RouteSearch.derive(track));
        } catch (BadRoute tooMany) {
            root.get("signals").refuse(tooMany.problem(), tooMany.remedy());
            return Optional.empty();
        }
    }
}
