package org.signalbench.steps.explore.interlocking;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.signalbench.steps.bench.Inconclusive;
import org.signalbench.steps.explore.search.Line;
import org.signalbench.steps.explore.search.Probe;
import org.signalbench.steps.explore.search.Variable;
import org.signalbench.steps.explore.search.World;
import org.signalbench.sut.interlocking.Aspect;
import org.signalbench.sut.interlocking.InterlockingInput;
import org.signalbench.sut.interlocking.InterlockingOutput;
import org.signalbench.sut.interlocking.RouteMode;
import org.signalbench.sut.interlocking.RouteState;
import org.signalbench.sut.interlocking.SignalUse;
import org.signalbench.sut.interlocking.TransitState;
import org.signalbench.sut.kernel.Explorable;
import org.signalbench.sut.routes.Route;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Lie;

/** Joins the interlocking to a {@link Station}. Messages cross in the same order as in a scenario. */
final class Wiring {
    private final World world;
    private final Station station;
    private final SafetyJudge judge;
    private final int ticksToThrow;
    private final Probe<InterlockingInput, InterlockingOutput> probe;
    private final Map<String, Integer> routes;
    private final Map<String, Integer> zones;
    private final Map<String, Integer> points;
    private final Map<String, Integer> signals;
    private final List<Probe<?, ?>.Stimulus> zoneReports = new ArrayList<>();
    private final List<Probe<?, ?>.Stimulus> pointReports = new ArrayList<>();

    /** Orders on their way to the point machines: twice the point's number, plus one for reverse. */
    private final Deque<Integer> orders = new ArrayDeque<>();

    Wiring(
            World world,
            Station station,
            SafetyJudge judge,
            Explorable<InterlockingInput, InterlockingOutput, Object> interlocking,
            int ticksToThrow) {
        this.world = world;
        this.station = station;
        this.judge = judge;
        this.ticksToThrow = ticksToThrow;
        routes = numbered(station.routes.stream().map(Route::id).toList());
        zones = numbered(station.cells.zones);
        points = numbered(station.cells.points);
        signals = numbered(station.cells.signals);
        probe = new Probe<>(world, interlocking, this::effectOf);
        for (String zone : station.cells.zones) {
            Stream.of(false, true)
                    .forEach(occupied -> zoneReports.add(input(new InterlockingInput.ZoneDetection(zone, occupied))));
        }
        for (String point : station.cells.points) {
            Stream.of(null, Lie.NORMAL, Lie.REVERSE)
                    .forEach(lie -> pointReports.add(input(new InterlockingInput.PointDetection(point, lie))));
        }
    }

    private static Map<String, Integer> numbered(List<String> names) {
        return IntStream.range(0, names.size()).boxed().collect(Collectors.toMap(names::get, number -> number));
    }

    Probe<?, ?>.Stimulus input(InterlockingInput message) {
        return probe.input(message);
    }

    /** Sends it, and lets all that follows at once happen. */
    void send(Probe<?, ?>.Stimulus stimulus) {
        stimulus.send();
        deliverOrders();
    }

    /** Tells the interlocking if the zone no longer shows what it did. */
    void reportZone(int zone, boolean showedOccupied) {
        if (station.showsOccupied(zone) != showedOccupied) {
            send(zoneReports.get(2 * zone + (showedOccupied ? 0 : 1)));
        }
    }

    void reportPoint(int point, @Nullable Lie showed) {
        tellPoint(point, showed);
        deliverOrders();
    }

    private void tellPoint(int point, @Nullable Lie showed) {
        Lie shows = station.detected(point);
        if (shows != showed) {
            pointReports
                    .get(3 * point + (shows == null ? 0 : shows == Lie.NORMAL ? 1 : 2))
                    .send();
        }
    }

    World.Move tick(long tickMs) {
        Probe<?, ?>.Stimulus time = probe.time(tickMs);
        return () -> {
            if (station.has(Station.Trouble.FALSE_CLEAR)) {
                return false;
            }
            world.say(() -> new Line.Wait(tickMs));
            time.send();
            for (int point = 0; point < station.ticksToRun.length; point++) {
                if (station.ticksToRun[point].isSet()) {
                    station.ticksToRun[point].set(station.ticksToRun[point].get() - 1);
                    tellPoint(point, null);
                }
            }
            deliverOrders();
            return true;
        };
    }

    private void deliverOrders() {
        for (int delivered = 0; !orders.isEmpty(); delivered++) {
            if (delivered > 100 * station.reversed.length) {
                throw new Inconclusive(
                        "The interlocking drives its points to and fro without end, so the search cannot go on.");
            }
            int order = orders.remove();
            int point = order / 2;
            if (station.reversed[point].get() != order % 2) {
                Lie showed = station.detected(point);
                station.reversed[point].set(order % 2);
                station.ticksToRun[point].set(ticksToThrow - station.ticksToRun[point].get());
                tellPoint(point, showed);
            }
        }
    }

    private @Nullable Runnable effectOf(InterlockingOutput output) {
        if (output instanceof InterlockingOutput.RouteStatus status) {
            int route = number(routes, status.route());
            RouteState state = status.state();
            boolean automatic = status.mode() == RouteMode.AUTOMATIC;
            return () -> routeIs(route, state, automatic);
        }
        if (output instanceof InterlockingOutput.SignalStatus status) {
            int open = status.aspect() == Aspect.STOP ? Station.STOP : Station.PROCEED;
            return shows(
                    station.aspects[number(signals, status.signal())],
                    status.use() == SignalUse.STRADDLED && open == Station.STOP ? Station.STRADDLED : open);
        }
        if (output instanceof InterlockingOutput.TransitStatus status) {
            return shows(
                    station.transits[2 * number(zones, status.zone()) + (status.heading() == Heading.UP ? 0 : 1)],
                    status.state() == TransitState.FREE ? 0 : 1);
        }
        if (output instanceof InterlockingOutput.DrivePoint drive) {
            int order = 2 * number(points, drive.point()) + (drive.lie() == Lie.REVERSE ? 1 : 0);
            return () -> driven(order);
        }
        return null;
    }

    private static int number(Map<String, Integer> numbers, String name) {
        return Objects.requireNonNull(numbers.get(name), name);
    }

    private Runnable shows(Variable indication, int value) {
        return () -> {
            world.noteAction();
            indication.set(value);
        };
    }

    private void routeIs(int route, RouteState state, boolean automatic) {
        if (state.isLocked() && !station.isLocked(route)) {
            judge.forms(route);
        }
        station.routeStates[route].set(state);
        if (automatic && station.has(Station.Trouble.SPECIAL_MODE, route)) {
            station.setTrouble(Station.Trouble.NONE, 0);
        }
    }

    private void driven(int order) {
        world.noteAction();
        if (station.reversed[order / 2].get() != order % 2 || orders.contains(order ^ 1)) {
            judge.moves(order / 2);
        }
        orders.add(order);
    }
}
