package org.signalbench.steps.monitors;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.signalbench.sut.hardware.Fleet;
import org.signalbench.sut.hardware.Train;
import org.signalbench.sut.interlocking.InterlockingOutput;
import org.signalbench.sut.kernel.Simulation;
import org.signalbench.sut.railway.SignalBox;
import org.signalbench.sut.track.Passage;
import org.signalbench.sut.track.Signal;
import org.signalbench.sut.track.Spot;
import org.signalbench.sut.track.Track;

/** No train's true front passes a signal at stop, unless the signal closed when the train could no longer stop. */
public final class StopSignalMonitor {
    private static final double HAIR_M = 1e-6;

    private final Simulation simulation;
    private final Track track;
    private final SignalBox box;
    private final Alarm alarm;
    private final Set<String> open = new HashSet<>();
    private final Map<String, Long> closedMs = new HashMap<>();
    private final List<Watched> watched = new ArrayList<>();

    public StopSignalMonitor(Simulation simulation, Track track, Fleet fleet, SignalBox box, Alarms alarms) {
        this.simulation = simulation;
        this.track = track;
        this.box = box;
        alarm = alarms.of(Breach.DANGER_POINT_PASSED);
        if (!track.layout().signals().isEmpty()) {
            box.port().watch(output -> {
                if (output.message() instanceof InterlockingOutput.SignalStatus status) {
                    see(status.signal());
                }
            });
            fleet.forEachTrain(train -> watched.add(new Watched(train)));
            fleet.onCoupling(coupling -> watched.forEach(Watched::startAfresh));
            fleet.afterMove(() -> watched.forEach(Watched::look));
        }
    }

    /** Whether the signal is at stop, and was before this instant, so that every subsystem can know. */
    boolean hasBeenAtStop(String signal) {
        return box.isAtStop(signal) && closedMs.getOrDefault(signal, -1L) < simulation.nowMs();
    }

    private void see(String signal) {
        if (!box.isAtStop(signal)) {
            open.add(signal);
        } else if (open.remove(signal)) {
            closedMs.put(signal, simulation.nowMs());
            watched.forEach(each ->
                    each.excusedToM.put(signal, each.train.travelledM() + DangerPointMonitor.unavoidableM(each.train)));
        }
    }

    private final class Watched {
        private final Train train;
        private final Map<String, Double> excusedToM = new HashMap<>();
        private Spot front;
        private double travelledM;
        private int reversals;

        Watched(Train train) {
            this.train = train;
            front = train.front();
            travelledM = train.travelledM();
            reversals = train.reversals();
        }

        void startAfresh() {
            front = train.front();
            travelledM = train.travelledM();
        }

        void look() {
            Spot before = front;
            double beforeM = travelledM;
            startAfresh();
            if (reversals != train.reversals()) {
                reversals = train.reversals();
                before = new Spot(front.passage(), front.alongM() - (travelledM - beforeM));
            }
            alarm.arm();
            // A portion that has broken away follows its train past the signal, and nothing can hold it there.
            if (travelledM > beforeM && !train.isBreakingAway()) {
                passAlong(before.passage(), before.alongM(), beforeM);
                if (!front.passage().equals(before.passage())) {
                    passAlong(front.passage(), front.alongM() - (travelledM - beforeM), beforeM);
                }
            }
        }

        /** The front was at {@code alongM} of the passage when the train had travelled {@code beforeM}. */
        private void passAlong(Passage passage, double alongM, double beforeM) {
            for (Signal signal : track.signalsOn(passage)) {
                double atM = beforeM + passage.alongM(signal.positionM()) - alongM + HAIR_M;
                if (atM >= beforeM && atM < travelledM && box.isAtStop(signal.id())) {
                    if (atM > excusedToM.getOrDefault(signal.id(), Double.NEGATIVE_INFINITY)) {
                        alarm.raise("train " + train.id() + " passes signal " + signal.id() + " at stop");
                    } else {
                        simulation.note(
                                "monitor",
                                "train " + train.id(),
                                "passes signal " + signal.id(),
                                "it closed too late for the train to stop");
                    }
                }
            }
        }
    }
}
