package org.signalbench.sut.hardware;

import java.util.Optional;
import org.signalbench.sut.etcs.PositionReport;
import org.signalbench.sut.kernel.Speed;
import org.signalbench.sut.track.Spot;
import org.signalbench.sut.track.Way;

/** Measures a train's position on a way without error, and reports it with a fixed confidence interval. */
public final class Locator {
    private static final double CONFIDENCE_M = 5;

    private final Train train;
    private final Way way;
    private final IntegrityMonitor monitor;
    private double dataLengthM;

    public Locator(Train train, Way way, IntegrityMonitor monitor) {
        this.train = train;
        this.way = way;
        this.monitor = monitor;
        dataLengthM = train.lengthM();
    }

    /** Puts the train's present length into the train data. */
    public void enterLength() {
        dataLengthM = train.lengthM();
        monitor.setUpAgain();
    }

    /** Empty while the train's front is off the way. */
    public Optional<PositionReport> measure(long timeMs) {
        Spot front = train.front();
        return way.headingOf(front)
                .map(heading -> new PositionReport(
                        train.id(),
                        timeMs,
                        way.positionOf(front).orElseThrow(),
                        CONFIDENCE_M,
                        Math.abs(train.dynamics().speedMps()) * Speed.KMH_PER_MPS,
                        heading,
                        monitor.reading(),
                        dataLengthM,
                        dataLengthM + CONFIDENCE_M,
                        true));
    }
}
