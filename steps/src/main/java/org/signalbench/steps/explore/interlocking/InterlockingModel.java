package org.signalbench.steps.explore.interlocking;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.signalbench.reports.text.Numbers;
import org.signalbench.steps.bench.Inconclusive;
import org.signalbench.steps.explore.search.Line;
import org.signalbench.steps.explore.search.Model;
import org.signalbench.steps.explore.search.Probe;
import org.signalbench.steps.explore.search.Traffic;
import org.signalbench.steps.explore.search.World;
import org.signalbench.steps.interlocking.BoxTimes;
import org.signalbench.steps.language.BadValue;
import org.signalbench.steps.routes.LayoutRoutes;
import org.signalbench.steps.track.LayoutFixture;
import org.signalbench.sut.interlocking.Interlocking;
import org.signalbench.sut.interlocking.InterlockingConfig;
import org.signalbench.sut.interlocking.InterlockingInput;
import org.signalbench.sut.interlocking.RouteMode;
import org.signalbench.sut.interlocking.RouteState;
import org.signalbench.sut.kernel.Implementations;
import org.signalbench.sut.kernel.Simulation;
import org.signalbench.sut.routes.RoutePlan;
import org.signalbench.sut.track.Lie;

/** The interlocking of a station, under a signaller who tries everything. */
public final class InterlockingModel implements Model {
    /** All three alike, since each further tick that a timer runs multiplies the states. */
    public static final BoxTimes SHORT_TIMES = new BoxTimes(2_000, 2_000, 2_000);

    /** Stored commands are kept in order, so without a bound their orders alone would fill the memory. */
    private static final int MOST_WAITING = 2;

    private final World world = new World();
    private final String layoutName;
    private final BoxTimes times;
    private final Traffic traffic;
    private final long tickMs;
    private final Station station;
    private final SafetyJudge judge;
    private final Wiring wiring;
    private final Troubles troubles;

    public InterlockingModel(
            Implementations implementations, String layoutName, LayoutFixture layout, BoxTimes times, Traffic traffic) {
        this.layoutName = layoutName;
        this.times = times;
        this.traffic = traffic;
        RoutePlan plan = layout.part(LayoutRoutes.PART).plan();
        tickMs = World.tickMs(LongStream.of(times.clearDelayMs(), times.throwMs(), times.timedReleaseMs()));
        if (tickMs % Simulation.CYCLE_MS != 0) {
            throw new Inconclusive("A search needs the interlocking's times in multiples of 100 ms.");
        }
        int ticksToThrow = (int) (times.throwMs() / tickMs);
        Cells cells = new Cells(layout.track(), plan.wheelDetectors());
        Map<String, Lie> lies = cells.points.stream().collect(Collectors.toMap(point -> point, point -> Lie.NORMAL));
        InterlockingConfig config = new InterlockingConfig(
                layout.layout(), plan, times.clearDelayMs(), times.timedReleaseMs(), lies, List.of());
        station = new Station(world, cells, plan, traffic.trains(), ticksToThrow);
        judge = new SafetyJudge(world, station, layout.track());
        wiring = new Wiring(
                world, station, judge, Probe.start(implementations, Interlocking.TYPE, config), ticksToThrow);
        troubles = new Troubles(world, station, wiring);
        IntStream.range(0, plan.routes().size()).forEach(this::allowCommandsFor);
        for (String point : cells.points) {
            for (Lie lie : Lie.values()) {
                allow("moves point " + point + " to " + lie, new InterlockingInput.MovePoint(point, lie), () -> true);
            }
        }
        new Trains(world, station, wiring, plan.wheelDetectors()).allowMoves();
        world.allow(wiring.tick(tickMs));
        if (traffic.faults()) {
            troubles.allowMoves(plan.wheelDetectors());
        }
        world.markHome();
    }

    /** Throws {@link BadValue} for a layout on which every property would hold for want of anything to do. */
    public static void requireRoutes(LayoutFixture layout) {
        if (layout.part(LayoutRoutes.PART).routeIds().isEmpty()) {
            throw new BadValue(
                    "the layout \"" + layout.layout().name() + "\" has no route, so its interlocking has nothing to do",
                    "Give it two signals that face the same way, or name another.");
        }
    }

    private void allowCommandsFor(int route) {
        String id = station.routes.get(route).id();
        allow("sets route " + id, new InterlockingInput.SetRoute(id, RouteMode.AUTOMATIC), () -> mayCommand(route));
        allow("cancels route " + id, new InterlockingInput.CancelRoute(id), () -> !station.is(route, RouteState.IDLE));
        allow(
                "starts the timed release of route " + id,
                new InterlockingInput.StartTimedRelease(id),
                () -> station.isLocked(route));
        for (RouteMode mode :
                traffic.faults() ? List.of(RouteMode.PERMANENT, RouteMode.RELEASE_FORBIDDEN) : List.<RouteMode>of()) {
            allow(
                    "sets route " + id + " in " + mode + " mode",
                    new InterlockingInput.SetRoute(id, mode),
                    () -> beginSpecialMode(route));
        }
    }

    private boolean beginSpecialMode(int route) {
        boolean possible = (station.has(Station.Trouble.NONE) || station.has(Station.Trouble.SPECIAL_MODE, route))
                && !station.is(route, RouteState.RELEASING)
                && mayCommand(route);
        if (possible) {
            station.setTrouble(Station.Trouble.SPECIAL_MODE, route);
        }
        return possible;
    }

    private boolean mayCommand(int route) {
        int waiting = 0;
        for (int other = 0; other < station.routes.size(); other++) {
            waiting += station.is(other, RouteState.COMMANDED) ? 1 : 0;
        }
        return waiting < MOST_WAITING || !station.is(route, RouteState.IDLE);
    }

    private void allow(String words, InterlockingInput command, BooleanSupplier possible) {
        Probe<?, ?>.Stimulus stimulus = wiring.input(command);
        Supplier<Line> step = () -> Line.when("the signaller " + words);
        world.allow(() -> {
            if (!possible.getAsBoolean()) {
                return false;
            }
            world.say(step);
            wiring.send(stimulus);
            return true;
        });
    }

    @Override
    public World world() {
        return world;
    }

    @Override
    public List<String> bounds() {
        return List.of(
                "layout \"" + layoutName + "\": " + Numbers.count(station.routes.size(), "route") + ", "
                        + Numbers.count(station.cells.points.size(), "point") + ", "
                        + Numbers.count(station.cells.zones.size(), "zone"),
                "up to " + Numbers.count(traffic.trains(), "train")
                        + " at a time, each on one or two zones, stopping at once at a signal",
                "the signaller sets, cancels and releases routes and moves points; up to " + MOST_WAITING
                        + " commands wait; no RBC",
                traffic.faults()
                        ? "one fault, blocking or special route mode at a time; a false clear lasts no time"
                        : "no faults, no blocking, and all routes in automatic mode",
                "clear delay " + Line.duration(times.clearDelayMs()) + ", points " + Line.duration(times.throwMs())
                        + ", timed release " + Line.duration(times.timedReleaseMs()) + "; time passes in steps of "
                        + Line.duration(tickMs));
    }

    @Override
    public List<String> rules() {
        return List.of(
                "2.2 route command",
                "2.2 commanded",
                "2.2 waiting",
                "2.2 formed",
                "3.2 point command",
                "3.2 commanded by the signaller",
                "3.2 point blocking",
                "3.2.1.1 demanded by a commanded route",
                "4.2 signal",
                "5.2 wheel detector hit, and its zone clear",
                "6.2 transit blocking",
                "6.2.1.1 taken by a formed route",
                "6.2.1.2 route released, upstream free, zone clear",
                "manual release",
                "timed release",
                "timed release over",
                "manual release, but an authority stands",
                "timed release over, but an authority stands",
                "the authority has been given back");
    }

    @Override
    public void judge() {
        judge.lookAtSignals();
    }

    @Override
    public List<Line> setUp() {
        List<Line> lines = new ArrayList<>(List.of(Line.given("the layout \"" + layoutName + "\"")));
        if (times.clearDelayMs() != InterlockingConfig.STANDARD_CLEAR_DELAY_MS) {
            lines.add(Line.given("the interlocking's clear delay is " + Line.duration(times.clearDelayMs())));
        }
        lines.add(Line.given("the interlocking's timed release takes " + Line.duration(times.timedReleaseMs())));
        lines.add(Line.given("the points take " + Line.duration(times.throwMs()) + " to throw"));
        lines.add(Line.given("the interlocking is running"));
        return lines;
    }

    @Override
    public List<Line> wayHome() {
        List<Line> lines = new ArrayList<>(troubles.remedy().toList());
        List<String> inUse = IntStream.range(0, station.routes.size())
                .filter(route -> !station.is(route, RouteState.IDLE))
                .mapToObj(route -> station.routes.get(route).id())
                .toList();
        IntStream.range(0, station.cells.zones.size())
                .filter(station::isOccupied)
                .forEach(zone -> lines.add(Line.when("zone " + station.cells.zones.get(zone) + " becomes free")));
        lines.add(new Line.Wait(times.clearDelayMs() + times.throwMs() + times.timedReleaseMs()));
        for (String route : inUse) {
            lines.add(Line.when("the signaller sets route " + route));
            lines.add(Line.when("the signaller cancels route " + route));
        }
        inUse.forEach(route -> lines.add(Line.then("route " + route + " is idle")));
        lines.add(Line.then("no transit is locked"));
        return lines;
    }
}
