package org.signalbench.sut.hardware;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.kernel.Simulation;

/** Track circuits or axle counters: what each TTD shows, given what is really on it. All start free. */
public final class Detection {
    public enum Fault {
        STUCK_OCCUPIED,
        /** A wrong-side failure, which signalling rules assume never to happen. */
        STUCK_FREE
    }

    private static final String PARTY = "detection";

    private static final class Detector {
        long changes;
        boolean sensed;
        int flickers;

        @Nullable
        Fault fault;

        boolean shown;

        boolean reading() {
            return fault == null ? sensed != (flickers > 0) : fault == Fault.STUCK_OCCUPIED;
        }
    }

    private final Simulation simulation;
    private final BiConsumer<String, Boolean> receiver;
    private final Map<String, Detector> detectors = new HashMap<>();
    private long occupyDelayMs;
    private long clearDelayMs;

    /** The receiver is told each time that a TTD turns to showing occupied (true) or free. */
    public Detection(Simulation simulation, BiConsumer<String, Boolean> receiver) {
        this.simulation = simulation;
        this.receiver = receiver;
    }

    /** How long a change must last before it shows. As with a slow relay, a shorter one never does. */
    public void setDelays(long occupyMs, long clearMs) {
        occupyDelayMs = occupyMs;
        clearDelayMs = clearMs;
    }

    /** What is really on the TTD has changed. Even with no delay, the receiver hears of it in an event of its own. */
    public void sense(String ttd, boolean occupied) {
        Detector detector = detector(ttd);
        long delayMs = occupied ? occupyDelayMs : clearDelayMs;
        long change = ++detector.changes;
        simulation.perform(() -> simulation.after(delayMs, () -> {
            if (delayMs == 0 || detector.changes == change) {
                detector.sensed = occupied;
                show(ttd);
            }
        }));
    }

    public void fail(String ttd, Fault fault) {
        simulation.note(PARTY, ttd, fault == Fault.STUCK_OCCUPIED ? "stuck occupied" : "stuck free", "fault");
        detector(ttd).fault = fault;
        show(ttd);
    }

    public void repair(String ttd) {
        simulation.note(PARTY, ttd, "working", "repair");
        detector(ttd).fault = null;
        show(ttd);
    }

    /** Makes the TTD show the opposite of the truth for a while. */
    public void flicker(String ttd, long durationMs) {
        simulation.note(PARTY, ttd, "flickering", "fault");
        Detector detector = detector(ttd);
        detector.flickers++;
        show(ttd);
        simulation.perform(() -> simulation.after(durationMs, () -> {
            detector.flickers--;
            show(ttd);
        }));
    }

    public boolean showsOccupied(String ttd) {
        return detector(ttd).shown;
    }

    private Detector detector(String ttd) {
        return detectors.computeIfAbsent(ttd, id -> new Detector());
    }

    private void show(String ttd) {
        Detector detector = detector(ttd);
        boolean reading = detector.reading();
        if (reading != detector.shown) {
            detector.shown = reading;
            simulation.perform(() -> receiver.accept(ttd, reading));
        }
    }
}
