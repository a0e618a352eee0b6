package org.signalbench.steps.interlocking;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.bench.Inconclusive;
import org.signalbench.steps.field.Field;
import org.signalbench.steps.monitors.Alarms;
import org.signalbench.steps.recording.Timeline;
import org.signalbench.steps.routes.LayoutRoutes;
import org.signalbench.steps.track.ScenarioLayout;
import org.signalbench.sut.hardware.PointMachines;
import org.signalbench.sut.interlocking.InterlockingConfig;
import org.signalbench.sut.interlocking.InterlockingInput;
import org.signalbench.sut.interlocking.InterlockingOutput;
import org.signalbench.sut.railway.SignalBox;
import org.signalbench.sut.track.Lie;
import org.signalbench.sut.track.Track;

/** One scenario's signal box: how it is set up, and once it runs, its panel, monitors and charts. */
public final class ScenarioBox {
    /** What a step that uses the running interlocking {@code needs}. */
    public static final String INTERLOCKING = "the interlocking";

    private record Running(SignalBox box, Monitors monitors) {}

    private final Bench bench;
    private final ScenarioLayout layout;
    private final Field field;
    private final Alarms alarms;
    private final Indications panel = new Indications();
    private final Map<String, Lie> startingLies = new HashMap<>();
    private final Set<String> startingUndetected = new HashSet<>();
    private final List<InterlockingOutput> answers = new ArrayList<>();
    private final List<InterlockingOutput.DrivePoint> drives = new ArrayList<>();
    private long clearDelayMs = InterlockingConfig.STANDARD_CLEAR_DELAY_MS;
    private long timedReleaseMs = InterlockingConfig.STANDARD_TIMED_RELEASE_MS;
    private long throwMs = PointMachines.STANDARD_THROW_MS;
    private @Nullable Running running;

    public ScenarioBox(Bench bench, ScenarioLayout layout, Field field, Alarms alarms) {
        this.bench = bench;
        this.layout = layout;
        this.field = field;
        this.alarms = alarms;
    }

    /** Starts the interlocking on the scenario's layout, wired to its trains and train detection. */
    public SignalBox start() {
        Track track = layout.track();
        Map<String, Lie> lies = new LinkedHashMap<>();
        track.points().forEach(point -> lies.put(point, startingLies.getOrDefault(point, Lie.NORMAL)));
        InterlockingConfig config = config(lies);
        SignalBox box = new SignalBox(bench.simulation(), field.fleet(), config, lies, throwMs);
        BoxDiagram diagram = new BoxDiagram(track, config.plan(), panel, box.points(), field.detection());
        box.port().watch(output -> {
            panel.show(output.message());
            diagram.see(output.message());
            keep(output.message());
        });
        Monitors monitors = new Monitors(bench.simulation(), config, box, panel, field.detection(), alarms);
        track.ttds().stream().filter(field.fleet()::isOccupied).forEach(zone -> monitors.occupancy(zone, true));
        field.fleet().onOccupancy(monitors::occupancy);
        field.onDetection((zone, occupied) -> {
            box.zoneShows(zone, occupied);
            monitors.lookAtSignals();
        });
        running = new Running(box, monitors);
        bench.attachChart(
                "Track diagram", () -> diagram.toSvg(bench.simulation().nowMs()));
        bench.recording().keepForChart(SignalBox.PARTY);
        bench.attachChart(
                "Interlocking timeline",
                () -> BoxTimeline.of(
                                Timeline.of(
                                        bench.recording(),
                                        SignalBox.PARTY,
                                        bench.simulation().nowMs()),
                                config)
                        .toSvg());
        return box;
    }

    private InterlockingConfig config(Map<String, Lie> lies) {
        Map<String, Lie> detected = new HashMap<>(lies);
        detected.keySet().removeAll(startingUndetected);
        List<String> occupied = layout.track().ttds().stream()
                .filter(field.detection()::showsOccupied)
                .toList();
        return new InterlockingConfig(
                layout.layout(), routes().plan(), clearDelayMs, timedReleaseMs, detected, occupied);
    }

    void setClearDelay(Duration delay) {
        clearDelayMs = delay.toMillis();
    }

    void setTimedRelease(Duration wait) {
        timedReleaseMs = wait.toMillis();
    }

    void setThrowTime(Duration time) {
        throwMs = time.toMillis();
    }

    void setStartingLie(String point, Lie lie) {
        startingLies.put(point, lie);
    }

    void setStartingUndetected(String point) {
        startingUndetected.add(point);
    }

    /** For a search, which starts with every point normal and detected. */
    public BoxTimes timesOfAPlainStart() {
        if (!startingLies.isEmpty() || !startingUndetected.isEmpty()) {
            throw new Inconclusive("A search starts with every point normal and detected. Leave out how points start.");
        }
        return new BoxTimes(clearDelayMs, throwMs, timedReleaseMs);
    }

    /** Long enough for points to run and a route to form. */
    Duration timeToSetARoute() {
        return Duration.ofMillis(throwMs).plusSeconds(1);
    }

    LayoutRoutes routes() {
        return layout.part(LayoutRoutes.PART);
    }

    Indications panel() {
        return panel;
    }

    SignalBox box() {
        return running().box();
    }

    void command(InterlockingInput command) {
        answers.clear();
        box().port().send(command);
    }

    /** For a message that gets no answer. */
    void tell(InterlockingInput message) {
        box().port().send(message);
    }

    /** Puts a vehicle into a zone, or takes it out, without running a train there. */
    void occupyByHand(String zone, boolean occupied) {
        running().monitors().occupancy(zone, occupied);
        field.detection().sense(zone, occupied);
    }

    List<InterlockingOutput> answersToLastCommand() {
        return List.copyOf(answers);
    }

    /** The orders to point machines since this was last asked. */
    List<InterlockingOutput.DrivePoint> takeDrives() {
        List<InterlockingOutput.DrivePoint> taken = List.copyOf(drives);
        drives.clear();
        return taken;
    }

    private void keep(InterlockingOutput message) {
        if (message instanceof InterlockingOutput.DrivePoint drive) {
            drives.add(drive);
        } else if (message instanceof InterlockingOutput.Accepted || message instanceof InterlockingOutput.Refused) {
            answers.add(message);
        }
    }

    private Running running() {
        if (running == null) {
            throw new Inconclusive("The interlocking has not been started.");
        }
        return running;
    }
}
