package org.signalbench.steps.interlocking;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Consumer;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.field.Field;
import org.signalbench.steps.monitors.Alarms;
import org.signalbench.steps.monitors.TrafficMonitor;
import org.signalbench.steps.track.LayoutFixture;
import org.signalbench.steps.track.ScenarioLayout;
import org.signalbench.sut.hardware.Detection;
import org.signalbench.sut.hardware.Performance;
import org.signalbench.sut.hardware.PointMachines;
import org.signalbench.sut.hardware.Train;
import org.signalbench.sut.interlocking.Aspect;
import org.signalbench.sut.interlocking.InterlockingInput;
import org.signalbench.sut.interlocking.InterlockingOutput;
import org.signalbench.sut.interlocking.RouteMode;
import org.signalbench.sut.interlocking.RouteState;
import org.signalbench.sut.interlocking.SignalUse;
import org.signalbench.sut.interlocking.TransitState;
import org.signalbench.sut.kernel.Speed;
import org.signalbench.sut.track.Element;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Lie;
import org.signalbench.sut.track.Passage;
import org.signalbench.sut.track.Signal;
import org.signalbench.sut.track.Spot;
import org.signalbench.sut.track.Track;

/** A signal box that is worked at random: commands, faults, and trains whose drivers obey signals and nothing else. */
final class RandomDay {
    private static final double SPEED_MPS = 20;
    private static final double SIGHT_M = 5;
    private static final int MAX_TRAINS = 3;

    private final Random random;
    private final Bench bench = new Bench();
    private final Track track;
    private final Field field;
    private final ScenarioBox box;
    private final List<Train> trains = new ArrayList<>();
    private final List<Runnable> repairs = new ArrayList<>();
    private final List<String> accidents = new ArrayList<>();
    private int releasedByTrains;

    RandomDay(LayoutFixture fixture, long seed) {
        random = new Random(seed);
        track = fixture.track();
        ScenarioLayout layout = new ScenarioLayout();
        layout.use(fixture);
        TrafficMonitor traffic = new TrafficMonitor(new Alarms(bench));
        // These trains stop dead at a signal, and need no braking distance.
        traffic.judgeAbove(new Speed(1_000));
        field = new Field(bench, layout, traffic);
        field.detection().setDelays(random.nextInt(500), random.nextInt(1_000));
        box = new ScenarioBox(bench, layout, field, new Alarms(bench));
        box.setTimedRelease(Duration.ofSeconds(20));
        box.start().port().watch(output -> {
            if (Objects.requireNonNullElse(output.rule(), "").startsWith("5.2")) {
                releasedByTrains++;
            }
        });
        field.fleet().afterMove(this::drive);
    }

    /** A monitor that sees a breach throws. */
    void work(int actions) {
        for (int i = 0; i < actions; i++) {
            act();
            // Longer than a flicker, so that two cannot add up to the clear delay.
            bench.simulation().advanceBy(1_000 + random.nextInt(3_000));
            lookForAccidents();
        }
    }

    /** Ends all faults and blockings and takes every route back, so that only trains can still hold a transit. */
    void tidyUp() {
        repairs.forEach(Runnable::run);
        for (String route : box.routes().routeIds()) {
            if (box.panel().route(route).state() == RouteState.COMMANDED) {
                box.command(new InterlockingInput.CancelRoute(route));
            }
        }
        for (InterlockingOutput.RouteStatus route : List.copyOf(box.panel().routes())) {
            box.command(new InterlockingInput.SetRoute(route.route(), RouteMode.AUTOMATIC));
            box.command(new InterlockingInput.StartTimedRelease(route.route()));
        }
        bench.simulation().advanceBy(200_000);
        track.ttds().forEach(zone -> box.occupyByHand(zone, false));
        bench.simulation().advanceBy(5_000);
    }

    Indications panel() {
        return box.panel();
    }

    List<String> accidents() {
        return accidents;
    }

    int releasedByTrains() {
        return releasedByTrains;
    }

    private void act() {
        String route = any(box.routes().routeIds());
        switch (random.nextInt(16)) {
            case 0, 1, 2, 3 -> box.command(new InterlockingInput.SetRoute(route, RouteMode.AUTOMATIC));
            case 4 -> box.command(new InterlockingInput.SetRoute(route, any(List.of(RouteMode.values()))));
            case 5, 6 -> box.command(new InterlockingInput.CancelRoute(route));
            case 7 -> box.command(new InterlockingInput.StartTimedRelease(route));
            case 8 -> box.command(new InterlockingInput.MovePoint(any(track.points()), any(List.of(Lie.values()))));
            case 9 -> breakSomething();
            case 10, 11 -> repairSomething();
            case 12 -> field.detection().flicker(any(track.ttds()), 1 + random.nextInt(900));
            case 13 -> box.box().wheelDetectors().hit(anyWheelDetector());
            default -> addTrain();
        }
    }

    private void breakSomething() {
        String point = any(track.points());
        String zone = any(track.ttds());
        String detector = anyWheelDetector();
        Heading heading = any(List.of(Heading.values()));
        PointMachines points = box.box().points();
        switch (random.nextInt(6)) {
            case 0 -> untilRepaired(() -> points.jam(point), () -> points.repair(point));
            case 1 -> untilRepaired(() -> points.loseDetection(point), () -> points.repair(point));
            case 2 ->
                untilRepaired(
                        () -> field.detection().fail(zone, Detection.Fault.STUCK_OCCUPIED),
                        () -> field.detection().repair(zone));
            case 3 -> untilRepaired(on -> box.box().wheelDetectors().setFailed(detector, on));
            case 4 -> untilRepaired(on -> box.command(new InterlockingInput.BlockPoint(point, on)));
            default -> untilRepaired(on -> box.command(new InterlockingInput.BlockTransit(zone, heading, on)));
        }
    }

    private void untilRepaired(Consumer<Boolean> fault) {
        untilRepaired(() -> fault.accept(true), () -> fault.accept(false));
    }

    private void untilRepaired(Runnable fault, Runnable repair) {
        fault.run();
        repairs.add(repair);
    }

    private void repairSomething() {
        if (!repairs.isEmpty()) {
            repairs.remove(random.nextInt(repairs.size())).run();
        }
    }

    private void addTrain() {
        Signal signal = any(track.layout().signals());
        Passage passage = track.passage(signal.section(), signal.direction());
        boolean free = passage.ttds().stream()
                .noneMatch(zone -> field.fleet().isOccupied(zone)
                        || panel().hasTransit(zone, TransitState.TAKEN)
                        || panel().hasTransit(zone, TransitState.BLOCKED));
        if (free && trains.size() < MAX_TRAINS) {
            Spot front = new Spot(passage, passage.alongM(signal.positionM()) - 30);
            String id = "T" + field.fleet().trains().size();
            trains.add(field.fleet().place(id, front, 10 + random.nextInt(100), Performance.STANDARD));
        }
    }

    private void drive() {
        trains.removeIf(Train::hasLeft);
        for (Train train : trains) {
            boolean held = isAtAClosedSignal(train);
            train.dynamics().setSpeedMps(held ? 0 : SPEED_MPS);
            if (held && random.nextInt(400) == 0 && hasASignalBehind(train)) {
                train.reverse();
            }
        }
    }

    /** A signal at a track end lets the train off the layout. */
    private boolean isAtAClosedSignal(Train train) {
        Passage passage = train.front().passage();
        return !track.after(passage).isEmpty()
                && track.signalsOn(passage).stream().anyMatch(signal -> {
                    double toGoM =
                            passage.alongM(signal.positionM()) - train.front().alongM();
                    InterlockingOutput.SignalStatus status = panel().signal(signal.id());
                    return toGoM >= 0
                            && toGoM < SIGHT_M
                            && status.aspect() == Aspect.STOP
                            && status.use() != SignalUse.STRADDLED;
                });
    }

    private boolean hasASignalBehind(Train train) {
        return train.passages().size() == 1
                && train.rear().alongM() > 2 * SIGHT_M
                && !track.signalsOn(train.front().passage().reversed()).isEmpty();
    }

    private void lookForAccidents() {
        Map<Element, Train> taken = new HashMap<>();
        for (Train train : trains) {
            train.derailedAt().ifPresent(point -> accidents.add("train " + train.id() + " derailed at " + point));
            for (Passage passage : train.passages()) {
                boolean oneBlock = track.signalsOn(passage).size() <= 1;
                if (oneBlock
                        && !taken.computeIfAbsent(passage.element(), element -> train)
                                .equals(train)) {
                    accidents.add("two trains on " + passage.element().id());
                }
            }
        }
    }

    private String anyWheelDetector() {
        return any(box.routes().plan().wheelDetectors()).id();
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
