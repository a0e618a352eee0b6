package org.signalbench.steps.interlocking;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.signalbench.steps.monitors.Breach;
import org.signalbench.sut.hardware.PointMachines;
import org.signalbench.sut.interlocking.Aspect;
import org.signalbench.sut.interlocking.SignalUse;
import org.signalbench.sut.track.Part;
import org.signalbench.sut.track.Passage;
import org.signalbench.sut.track.Signal;
import org.signalbench.sut.track.Track;

/**
 * From each signal that shows proceed, follows the track as its points are detected, up to the next signal. It uses no
 * route and no table.
 */
final class SignalMonitor {
    /** How long a train may be in a zone that does not show it yet. */
    static final long TIME_TO_NOTICE_MS = 3_000;

    private static final double TOLERANCE_M = 1e-6;

    private final Track track;
    private final Indications panel;
    private final PointMachines points;
    private final Predicate<String> occupied;
    private final BiConsumer<Breach, String> alarm;

    SignalMonitor(
            Track track,
            Indications panel,
            PointMachines points,
            Predicate<String> occupied,
            BiConsumer<Breach, String> alarm) {
        this.track = track;
        this.panel = panel;
        this.points = points;
        this.occupied = occupied;
        this.alarm = alarm;
    }

    void look() {
        panel.signals().stream()
                .filter(status -> status.aspect() != Aspect.STOP)
                .forEach(status -> follow(track.signal(status.signal())));
    }

    private void follow(Signal signal) {
        Passage passage = track.passage(signal.section(), signal.direction());
        double fromM = passage.alongM(signal.positionM());
        Optional<Signal> next = applying(track.signalsOn(passage).stream()
                .dropWhile(other -> !other.equals(signal))
                .skip(1));
        Set<Passage> seen = new HashSet<>();
        while (seen.add(passage)) {
            lookAtZones(
                    signal,
                    passage,
                    fromM,
                    next.isPresent() ? passage.alongM(next.get().positionM()) : passage.lengthM());
            List<Passage> ways = track.after(passage);
            if (next.isPresent() || ways.isEmpty()) {
                return;
            }
            Optional<Passage> set = ways.stream().filter(this::isDetected).findFirst();
            if (set.isEmpty()) {
                alarm.accept(
                        Breach.PROCEED_OVER_POINT,
                        "signal " + signal.id() + " shows proceed, and point "
                                + ways.get(0).element().id() + " is not detected in a position that leads on");
                return;
            }
            passage = set.get();
            fromM = 0;
            next = applying(track.signalsOn(passage).stream());
        }
    }

    /** The zones that begin between the two places. */
    private void lookAtZones(Signal signal, Passage passage, double fromM, double toM) {
        double atM = 0;
        String previous = "";
        for (Part part : passage.parts()) {
            boolean begins = !part.ttd().equals(previous) && atM > fromM - TOLERANCE_M && atM < toM - TOLERANCE_M;
            if (begins && occupied.test(part.ttd())) {
                alarm.accept(
                        Breach.PROCEED_OVER_ZONE,
                        "signal " + signal.id() + " shows proceed, and zone " + part.ttd() + " is occupied");
            }
            previous = part.ttd();
            atM += part.lengthM();
        }
    }

    private Optional<Signal> applying(Stream<Signal> signals) {
        return signals.filter(signal -> panel.signal(signal.id()).use() != SignalUse.STRADDLED)
                .findFirst();
    }

    private boolean isDetected(Passage passage) {
        return passage.lie() == null || points.detected(passage.element().id()).orElse(null) == passage.lie();
    }
}
