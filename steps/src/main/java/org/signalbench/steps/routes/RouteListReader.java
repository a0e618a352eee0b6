package org.signalbench.steps.routes;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.signalbench.reports.input.Nearest;
import org.signalbench.reports.input.Node;
import org.signalbench.steps.track.LayoutNames;
import org.signalbench.sut.routes.BadRoute;
import org.signalbench.sut.routes.Conflicts;
import org.signalbench.sut.routes.Course;
import org.signalbench.sut.routes.Route;
import org.signalbench.sut.routes.RouteWalk;
import org.signalbench.sut.track.Lie;
import org.signalbench.sut.track.Signal;
import org.signalbench.sut.track.Track;

/** Reads the routes that a layout lists, and checks each against the track. */
final class RouteListReader {
    private final Track track;
    private final Set<String> signals;
    private final Set<String> points;
    private final LayoutNames names = new LayoutNames();

    private RouteListReader(Track track) {
        this.track = track;
        signals = new LinkedHashSet<>(track.signals());
        points = new LinkedHashSet<>(track.points());
    }

    /** Empty if one of them cannot be laid on the track. */
    static Optional<List<Route>> read(Node list, Track track) {
        RouteListReader reader = new RouteListReader(track);
        List<Node> nodes = list.items();
        List<Route> routes =
                nodes.stream().flatMap(node -> reader.route(node).stream()).toList();
        if (routes.size() < nodes.size()) {
            return Optional.empty();
        }
        Conflicts conflicts = new Conflicts(track, routes);
        for (int i = 0; i < routes.size(); i++) {
            Route route = routes.get(i);
            nodes.get(i).find("detection").ifPresent(node -> compare(node, route, "zones", route.detection()));
            nodes.get(i).find("conflicts").ifPresent(node -> compare(node, route, "conflicts", conflicts.of(route)));
        }
        return Optional.of(routes);
    }

    private Optional<Route> route(Node node) {
        node.allow("id", "entry", "exit", "points", "intermediate", "straddled", "detection", "conflicts");
        String id = names.define(node.get("id"));
        Optional<String> entry = LayoutNames.known(node.get("entry"), "signal", signals);
        Optional<String> exit = LayoutNames.known(node.get("exit"), "signal", signals);
        Map<String, Node> written = node.find("points").map(Node::entries).orElse(Map.of());
        Map<String, Lie> lies = lies(written);
        if (entry.isEmpty() || exit.isEmpty() || lies.size() < written.size()) {
            return Optional.empty();
        }
        try {
            Course course = RouteWalk.follow(track, entry.get(), exit.get(), lies);
            return Optional.of(withSignalsPassed(id, course, node));
        } catch (BadRoute bad) {
            node.refuse("route " + id + " does not fit the track: " + bad.problem(), bad.remedy());
            return Optional.empty();
        }
    }

    private Map<String, Lie> lies(Map<String, Node> written) {
        Map<String, Lie> lies = new LinkedHashMap<>();
        written.forEach((point, node) -> {
            Lie lie = node.oneOf(List.of(Lie.values()), Lie::toString);
            if (!points.contains(point)) {
                node.refuse("the layout has no point \"" + point + "\"", Nearest.hint(point, points));
            } else if (lie.toString().equalsIgnoreCase(node.text())) {
                lies.put(point, lie);
            }
        });
        return lies;
    }

    private static Route withSignalsPassed(String id, Course course, Node node) {
        List<String> passed = course.signalsPassed().stream().map(Signal::id).toList();
        List<String> intermediate = listedAmong(passed, node.items("intermediate"), id);
        List<String> straddled = listedAmong(passed, node.items("straddled"), id);
        for (String signal : passed) {
            if (intermediate.contains(signal) == straddled.contains(signal)) {
                node.refuse(
                        "route " + id + " runs past signal " + signal + ", which faces its way",
                        "End the route there, or list the signal under one of \"intermediate\" and \"straddled\".");
            }
        }
        return course.toRoute(id, intermediate, straddled);
    }

    /** In the order of travel. */
    private static List<String> listedAmong(List<String> passed, List<Node> listed, String route) {
        for (Node node : listed) {
            if (!passed.contains(node.text())) {
                node.refuse(
                        "route " + route + " runs past no signal \"" + node.text() + "\" that faces its way",
                        Nearest.hint(node.text(), passed));
            }
        }
        return passed.stream()
                .filter(listed.stream().map(Node::text).toList()::contains)
                .toList();
    }

    private static void compare(Node list, Route route, String noun, List<String> onTheTrack) {
        List<String> written = list.items().stream().map(Node::text).toList();
        List<String> corrections = Stream.of(
                        lacking("Add ", onTheTrack, written), lacking("Remove ", written, onTheTrack))
                .flatMap(Optional::stream)
                .toList();
        if (!corrections.isEmpty()) {
            list.refuse(
                    "these are not the " + noun + " that the track gives route " + route.id(),
                    String.join(" ", corrections));
        }
    }

    private static Optional<String> lacking(String verb, List<String> these, List<String> in) {
        Set<String> lacking = new LinkedHashSet<>(these);
        in.forEach(lacking::remove);
        return lacking.isEmpty() ? Optional.empty() : Optional.of(verb + String.join(", ", lacking) + ".");
    }
}
