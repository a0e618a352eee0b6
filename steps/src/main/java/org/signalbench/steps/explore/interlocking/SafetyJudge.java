package org.signalbench.steps.explore.interlocking;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.signalbench.steps.explore.search.Line;
import org.signalbench.steps.explore.search.Property;
import org.signalbench.steps.explore.search.World;
import org.signalbench.steps.interlocking.RouteMonitor;
import org.signalbench.steps.monitors.Breach;
import org.signalbench.sut.routes.Route;
import org.signalbench.sut.track.Track;

/** The interlocking's safety properties. It walks the track, and uses no control table. */
final class SafetyJudge {
    private final World world;
    private final Station station;
    private final Cells cells;
    private final Track track;
    private final Map<Long, Optional<String>> conflicts = new HashMap<>();
    private final int[][] zonesOfPoint;

    SafetyJudge(World world, Station station, Track track) {
        this.world = world;
        this.station = station;
        this.track = track;
        cells = station.cells;
        zonesOfPoint = cells.points.stream()
                .map(point -> track.element(point).ttds().stream()
                        .mapToInt(cells.zones::indexOf)
                        .toArray())
                .toArray(int[][]::new);
    }

    /** The route is being reported formed. */
    void forms(int route) {
        for (int other = 0; other < station.routes.size(); other++) {
            if (other != route && station.isLocked(other)) {
                Route earlier = station.routes.get(other);
                conflicts
                        .computeIfAbsent(
                                (long) other * station.routes.size() + route,
                                pair -> RouteMonitor.conflict(track, earlier, station.routes.get(route)))
                        .ifPresent(how -> world.violate(
                                Property.CONFLICTING_ROUTES, () -> how, () -> monitored(Breach.CONFLICTING_ROUTES)));
            }
        }
    }

    /** The point is being ordered to its other side. */
    void moves(int point) {
        for (int zone : zonesOfPoint[point]) {
            Supplier<String> driven = () -> "point " + cells.points.get(point) + " is driven "
                    + station.order(point).opposite();
            String name = cells.zones.get(zone);
            if (station.isOccupied(zone)) {
                world.violate(
                        Property.POINT_UNDER_A_TRAIN,
                        () -> driven.get() + " while a train is in zone " + name,
                        () -> monitored(Breach.POINT_UNDER_A_TRAIN));
            } else if (station.hasLockedTransit(zone) || isInAFormedRoute(name)) {
                world.violate(
                        Property.POINT_IN_A_TRANSIT,
                        () -> driven.get() + " while zone " + name + " is locked",
                        () -> monitored(Breach.POINT_IN_A_TRANSIT));
            } else if (station.isInTheWayOfATrain(zone)) {
                world.violate(
                        Property.POINT_IN_A_TRANSIT,
                        () -> driven.get() + " in front of a train that has passed its signal",
                        () -> List.of(Line.then("point " + cells.points.get(point) + " lies " + station.order(point))));
            }
        }
    }

    private boolean isInAFormedRoute(String zone) {
        for (int route = 0; route < station.routes.size(); route++) {
            if (station.isLocked(route) && station.routes.get(route).detection().contains(zone)) {
                return true;
            }
        }
        return false;
    }

    void lookAtSignals() {
        for (int signal = 0; signal < station.aspects.length; signal++) {
            if (station.aspects[signal].get() == Station.PROCEED) {
                lookBeyond(signal);
            }
        }
    }

    private void lookBeyond(int signal) {
        forbid(
                signal,
                Property.PROCEED_OVER_POINT,
                cell -> cell.point != Cells.NO_POINT && station.detected(cell.point) != cell.passage.lie(),
                cell -> "point " + cells.points.get(cell.point) + " is not detected in a position that leads on");
        forbid(
                signal,
                Property.PROCEED_OVER_ZONE,
                cell -> station.isOccupied(cell.zone) || station.showsOccupied(cell.zone),
                cell -> "zone " + cells.zones.get(cell.zone) + " is occupied");
        forbid(
                signal,
                Property.PROCEED_INTO_A_WAY,
                cell -> station.isInTheWayOfATrain(cell.zone),
                cell -> "a train that has passed its signal is running towards zone " + cells.zones.get(cell.zone));
    }

    private void forbid(int signal, Property property, Predicate<Cells.Cell> wrong, Function<Cells.Cell, String> why) {
        Cells.Cell cell = station.firstAlong(cells.beyond.get(signal), wrong);
        if (cell != null) {
            String name = "signal " + cells.signals.get(signal);
            world.violate(
                    property,
                    () -> name + " shows proceed, and " + why.apply(cell),
                    () -> List.of(Line.then(name + " shows stop")));
        }
    }

    private static List<Line> monitored(Breach breach) {
        return List.of(Line.then("the breach \"" + breach + "\" has not occurred"));
    }
}
