package org.signalbench.steps.interlocking;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.signalbench.steps.monitors.Breach;
import org.signalbench.sut.interlocking.InterlockingOutput;
import org.signalbench.sut.routes.Route;
import org.signalbench.sut.routes.RouteWalk;
import org.signalbench.sut.track.Passage;
import org.signalbench.sut.track.Signal;
import org.signalbench.sut.track.Track;

/** No two formed routes share a zone, or run against each other where they start. */
public final class RouteMonitor {
    private final Track track;
    private final Map<String, Route> routes = new HashMap<>();
    private final Map<String, Route> formed = new LinkedHashMap<>();
    private final BiConsumer<Breach, String> alarm;

    RouteMonitor(Track track, List<Route> routes, BiConsumer<Breach, String> alarm) {
        this.track = track;
        this.alarm = alarm;
        routes.forEach(route -> this.routes.put(route.id(), route));
    }

    Collection<Route> formed() {
        return formed.values();
    }

    void see(InterlockingOutput.RouteStatus status) {
        Route route = Objects.requireNonNull(routes.get(status.route()), () -> "there is no route " + status.route());
        if (!status.state().isLocked()) {
            formed.remove(route.id());
        } else if (formed.putIfAbsent(route.id(), route) == null) {
            formed().stream()
                    .filter(other -> !other.id().equals(route.id()))
                    .forEach(other -> conflict(track, other, route)
                            .ifPresent(how -> alarm.accept(Breach.CONFLICTING_ROUTES, how)));
        }
    }

    /** Says why the two must not be formed together, if so. */
    public static Optional<String> conflict(Track track, Route earlier, Route later) {
        String both = "routes " + earlier.id() + " and " + later.id() + " are both formed, and ";
        List<String> shared =
                later.detection().stream().filter(earlier.detection()::contains).toList();
        if (!shared.isEmpty()) {
            return Optional.of(both + "share zone " + String.join(", ", shared));
        }
        boolean headOn = (runsAgainstStartOf(track, earlier, later) && runsAgainstStartOf(track, later, earlier))
                || runsOverStartOf(track, earlier, later)
                || runsOverStartOf(track, later, earlier);
        return headOn ? Optional.of(both + "meet head on") : Optional.empty();
    }

    /** Both start in one section, and the first leaves it past the signal of the other, which faces it. */
    private static boolean runsOverStartOf(Track track, Route route, Route other) {
        Signal start = track.signal(route.entry());
        Signal facing = track.signal(other.entry());
        Passage section = track.passage(start.section(), start.direction());
        return facing.section().equals(start.section())
                && facing.direction() != start.direction()
                && section.alongM(facing.positionM()) > section.alongM(start.positionM())
                && !track.signal(route.exit()).section().equals(start.section());
    }

    private static boolean runsAgainstStartOf(Track track, Route route, Route other) {
        Signal start = track.signal(other.entry());
        List<Passage> way = RouteWalk.of(track, route).passages();
        return way.indexOf(track.passage(start.section(), start.direction().opposite())) > 0;
    }
}
