package org.signalbench.steps.interlocking;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.signalbench.steps.monitors.Breach;
import org.signalbench.sut.interlocking.TransitState;
import org.signalbench.sut.routes.Route;
import org.signalbench.sut.track.Lie;
import org.signalbench.sut.track.Track;

/**
 * No point moves under a train or inside a transit. The monitor does not rely on the transits that the interlocking
 * reports: it also follows each train through the route that it has entered.
 */
final class PointMonitor {
    /** A train on a route, and the zones from its rear to the end. */
    private record Run(Route route, Deque<String> zones) {}

    private final Track track;
    private final Indications panel;
    private final RouteMonitor routes;
    private final Predicate<String> reallyOccupied;
    private final BiConsumer<Breach, String> alarm;
    private final Map<String, Lie> lastOrders = new HashMap<>();
    private final List<Run> runs = new ArrayList<>();

    PointMonitor(
            Track track,
            Indications panel,
            RouteMonitor routes,
            Predicate<String> reallyOccupied,
            BiConsumer<Breach, String> alarm) {
        this.track = track;
        this.panel = panel;
        this.routes = routes;
        this.reallyOccupied = reallyOccupied;
        this.alarm = alarm;
    }

    void startsAt(String point, Lie lie) {
        lastOrders.put(point, lie);
    }

    void occupancyChanged(String zone) {
        for (Route route : routes.formed()) {
            if (route.detection().get(0).equals(zone) && reallyOccupied.test(zone)) {
                runs.add(new Run(route, new ArrayDeque<>(route.detection())));
            }
        }
        for (Run run : runs) {
            while (!run.zones().isEmpty() && !reallyOccupied.test(run.zones().element())) {
                run.zones().remove();
            }
        }
        runs.removeIf(run -> run.zones().isEmpty());
    }

    void bladesMove(String point) {
        track.element(point).ttds().stream()
                .filter(reallyOccupied)
                .forEach(zone -> alarm.accept(
                        Breach.POINT_UNDER_A_TRAIN, "point " + point + " moves while a train is in zone " + zone));
    }

    /** Judged at the order, because a route forms, and takes its transits, while its points are still running. */
    void driven(String point, Lie lie) {
        if (lastOrders.put(point, lie) == lie) {
            return;
        }
        String driven = "point " + point + " is driven " + lie;
        for (String zone : track.element(point).ttds()) {
            if (reallyOccupied.test(zone)) {
                alarm.accept(Breach.POINT_UNDER_A_TRAIN, driven + " while a train is in zone " + zone);
            } else {
                lockOn(zone).ifPresent(lock -> alarm.accept(Breach.POINT_IN_A_TRANSIT, driven + " " + lock));
            }
        }
    }

    private Optional<String> lockOn(String zone) {
        if (panel.hasTransit(zone, TransitState.TAKEN) || panel.hasTransit(zone, TransitState.BLOCKED)) {
            return Optional.of("while a transit of zone " + zone + " is locked");
        }
        return Stream.concat(
                        routes.formed().stream()
                                .filter(route -> route.detection().contains(zone))
                                .map(route -> "while route " + route.id() + " is formed"),
                        runs.stream()
                                .filter(run -> run.zones().contains(zone))
                                .map(run -> "in front of the train on route "
                                        + run.route().id()))
                .findFirst();
    }
}
