package org.signalbench.steps.field;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.bench.Inconclusive;
import org.signalbench.steps.monitors.TrafficMonitor;
import org.signalbench.steps.track.ScenarioLayout;
import org.signalbench.steps.track.TrainName;
import org.signalbench.sut.hardware.Detection;
import org.signalbench.sut.hardware.Fleet;
import org.signalbench.sut.hardware.Train;

/** One scenario's real trains and train detection. */
public final class Field {
    /** What the steps that put a train on the track {@code provide}. */
    public static final String TRAIN = "a train on the track";

    /** What the steps that work the simulated detectors, or start what hears them, {@code provide}. */
    public static final String DETECTION = "simulated train detection";

    private final Bench bench;
    private final ScenarioLayout layout;
    private final List<BiConsumer<String, Boolean>> listeners = new ArrayList<>();
    private final Detection detection;
    private final TrafficMonitor traffic;
    private @Nullable Fleet fleet;

    public Field(Bench bench, ScenarioLayout layout, TrafficMonitor traffic) {
        this.traffic = traffic;
        this.bench = bench;
        this.layout = layout;
        detection = new Detection(
                bench.simulation(), (ttd, occupied) -> listeners.forEach(listener -> listener.accept(ttd, occupied)));
    }

    public Fleet fleet() {
        if (fleet == null) {
            fleet = new Fleet(bench.simulation(), layout.track());
            fleet.onOccupancy(detection::sense);
            traffic.watch(fleet);
        }
        return fleet;
    }

    public Detection detection() {
        return detection;
    }

    /** Tells the listener at once of the TTDs that show occupied, and from then on of every change. */
    public void onDetection(BiConsumer<String, Boolean> listener) {
        listeners.add(listener);
        layout.track().ttds().stream().filter(detection::showsOccupied).forEach(ttd -> listener.accept(ttd, true));
    }

    public Train train(TrainName name) {
        return fleet().trains().stream()
                .filter(train -> train.id().equals(name.id()))
                .findFirst()
                .orElseThrow(() -> new Inconclusive(
                        "There is no " + name + ": it has not been placed, or has coupled to another train."));
    }
}
