package org.signalbench.runner.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.signalbench.steps.explore.search.Line;
import org.signalbench.steps.routes.LayoutRoutes;
import org.signalbench.steps.track.LayoutFixture;
import org.signalbench.sut.routes.Route;
import org.signalbench.sut.routes.RoutePlan;
import org.signalbench.sut.track.Lie;
import org.signalbench.sut.track.Track;

/** Words one run of the whole railway from a seed: trains, a signaller who is partly helpful, and faults. */
final class RandomRun {
    static final List<String> BOUNDS = List.of(
            "routes set, cancelled and released; points moved; stops ordered; drivers who go on sight or ignore everything",
            "faults: radio lost, late or lossy; points jammed or undetected; detection falsely occupied, briefly or for long;",
            "  dead wheel detectors; GNSS receivers, service brakes and integrity monitors that fail; trains that part",
            "a run with reckless drivers or failed service brakes has no radio faults and no running on sight");

    private static final int EVENTS = 40;
    private static final int LONGEST_WAIT_S = 15;
    private static final int START_UP_S = 15;

    private final Random random;
    private final Track track;
    private final RoutePlan plan;
    private final List<Line> lines = new ArrayList<>();
    private final List<String> trains = new ArrayList<>();

    /** Where the routes that have been set for each train end. */
    private final List<Optional<String>> nextSignals = new ArrayList<>();

    private final List<Route> routesGiven = new ArrayList<>();
    private final List<String> repairs = new ArrayList<>();

    /**
     * On sight, and at a signal that closes while the radio is down, only the driver can stop a train. So a run has
     * either those, or reckless drivers and failed service brakes.
     */
    private final boolean driversCareful;

    private boolean parted;

    private RandomRun(LayoutFixture layout, long seed) {
        random = new Random(seed);
        driversCareful = random.nextInt(3) > 0;
        track = layout.track();
        plan = layout.part(LayoutRoutes.PART).plan();
    }

    static List<Line> of(String layoutName, LayoutFixture layout, Berths berths, int trains, long seed) {
        RandomRun run = new RandomRun(layout, seed);
        run.setUp(layoutName, berths.draw(trains, run.random));
        for (int event = 0; event < EVENTS; event++) {
            run.act();
            run.lines.add(new Line.Wait(1_000L * (2 + run.random.nextInt(LONGEST_WAIT_S - 1))));
        }
        return run.lines;
    }

    private void setUp(String layoutName, List<Berths.Berth> berths) {
        lines.add(Line.given("the layout \"" + layoutName + "\""));
        for (Berths.Berth berth : berths) {
            String train = "train " + Character.toString('A' + trains.size());
            trains.add(train);
            nextSignals.add(berth.signal());
            lines.add(Line.given(train + " of the type \"reference\" is placed " + berth.place()));
        }
        lines.add(Line.given("the whole railway runs with " + any(List.of("TTD blocks", "VSS", "moving block"))));
        trains.forEach(train -> lines.add(Line.given(train + " wakes in level 3")));
        lines.add(new Line.Wait(START_UP_S * 1_000L));
        trains.forEach(this::drive);
    }

    private void act() {
        String train = any(trains);
        switch (random.nextInt(16)) {
            case 0, 1, 2, 3 -> setNextRoute(trains.indexOf(train));
            case 4, 5, 6 -> workThePanel();
            case 7 -> drive(train);
            case 8 -> disturb(train);
            case 9, 10 -> breakOnBoard(train);
            case 11 -> breakTrackside();
            default -> repair();
        }
    }

    private void drive(String train) {
        when("the driver of " + train + " drives at up to " + any(List.of(40, 80, 120, 160)) + " km/h");
    }

    private void setNextRoute(int train) {
        List<Route> onward = plan.routes().stream()
                .filter(route -> nextSignals.get(train).equals(Optional.of(route.entry())))
                .toList();
        if (onward.isEmpty()) {
            workThePanel();
        } else {
            Route route = any(onward);
            when("the signaller sets route " + route.id());
            routesGiven.add(route);
            if (driversCareful && random.nextInt(6) == 0) {
                takeBackUnheard(trains.get(train), route);
                return;
            }
            nextSignals.set(train, Optional.of(route.exit()));
        }
    }

    /** Chance alone would hardly ever put these three together. */
    private void takeBackUnheard(String train, Route route) {
        lines.add(new Line.Wait(1_000L * (1 + random.nextInt(LONGEST_WAIT_S))));
        until("the radio link of " + train + " is lost", "the radio link of " + train + " is restored");
        when("the signaller cancels route " + route.id());
        when("the signaller sets route " + any(plan.routes()).id());
    }

    private void workThePanel() {
        if (plan.routes().isEmpty()) {
            return;
        }
        String route = "route " + any(plan.routes()).id();
        // Taking a route back matters most when a train is counting on it.
        String given =
                routesGiven.isEmpty() ? route : "route " + any(routesGiven).id();
        switch (random.nextInt(track.points().isEmpty() ? 6 : 7)) {
            case 0, 1 -> when("the signaller sets " + route);
            case 2 -> when("the signaller sets " + route + " in permanent mode");
            case 3, 4 -> when("the signaller cancels " + given);
            case 5 -> when("the signaller starts the timed release of " + given);
            default -> when("the signaller moves point " + any(track.points()) + " to " + any(List.of(Lie.values())));
        }
    }

    private void disturb(String train) {
        if (random.nextBoolean()) {
            when("the driver of " + train
                    + (driversCareful ? " asks to go on sight" : " ignores everything and gives full power"));
        } else {
            until(
                    "the RBC is ordered to stop " + train,
                    "the RBC is ordered to revoke the time-critical stop of " + train);
        }
    }

    private void breakOnBoard(String train) {
        String radio = "the radio link of " + train;
        switch (driversCareful ? random.nextInt(8) : 4 + random.nextInt(4)) {
            case 0, 1 -> until(radio + " is lost", radio + " is restored");
            case 2 ->
                until(
                        radio + " delays each message by " + (1 + random.nextInt(5)) + " s",
                        radio + " delays each message by 0 s");
            case 3 -> {
                String harm = radio + any(List.of(" loses ", " repeats ", " reorders "));
                until(harm + "30 % of its messages", harm + "0 % of its messages");
            }
            case 4 ->
                until("the GNSS receiver of " + train + " fails", "the GNSS receiver of " + train + " is repaired");
            case 5 -> when((driversCareful ? "the integrity monitor of " : "the service brake of ") + train + " fails");
            case 6 -> when("the integrity monitor of " + train + " fails");
            default -> part(train);
        }
    }

    private void part(String train) {
        if (!parted) {
            parted = true;
            when("the rear 60 m of " + train + " breaks away as train X");
        }
    }

    private void breakTrackside() {
        String detection = "the detection of " + any(track.ttds());
        int kind = random.nextInt(5);
        if (kind == 0 && !plan.wheelDetectors().isEmpty()) {
            String detector = "wheel detector " + any(plan.wheelDetectors()).id();
            until(detector + " fails", detector + " is repaired");
        } else if (kind <= 2 && !track.points().isEmpty()) {
            String point = "point " + any(track.points());
            until(point + (kind == 1 ? " jams" : " loses its detection"), point + " is repaired");
        } else if (kind == 3) {
            // Never a false clear, which Hybrid Level 3 takes for the truth.
            when(detection + " sticks at occupied");
            lines.add(new Line.Wait(1_000));
            when(detection + " is repaired");
        } else {
            until(detection + " sticks at occupied", detection + " is repaired");
        }
    }

    private void until(String fault, String repair) {
        when(fault);
        repairs.add(repair);
    }

    private void repair() {
        if (!repairs.isEmpty()) {
            when(repairs.remove(random.nextInt(repairs.size())));
        }
    }

    private void when(String step) {
        lines.add(Line.when(step));
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
