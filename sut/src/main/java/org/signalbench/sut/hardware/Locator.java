package org.signalbench.sut.hardware;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.PositionEstimate;
import org.signalbench.sut.etcs.PositionReport;
import org.signalbench.sut.kernel.Speed;
import org.signalbench.sut.track.Spot;
import org.signalbench.sut.track.Way;

/** Makes a train's position reports. Until it is given estimates, it has the true position and a fixed interval. */
public final class Locator {
    private static final double CONFIDENCE_M = 5;

    private final Train train;
    private final Way way;
    private final IntegrityMonitor monitor;
    private double dataLengthM;
    private @Nullable PositionEstimate estimate;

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

    /** Reports carry this estimate from now on. Its positions are those of {@link Way#travelM}. */
    public void believe(PositionEstimate location) {
        estimate = location;
    }

    /** Empty while the train's front is off the way. */
    public Optional<PositionReport> measure(long timeMs) {
        Spot front = train.front();
        double confidenceM = estimate == null ? CONFIDENCE_M : estimate.confidenceM();
        return way.headingOf(front)
                .map(heading -> new PositionReport(
                        train.id(),
                        timeMs,
                        estimate == null
                                ? way.positionOf(front).orElseThrow()
                                : way.travelM(estimate.frontM(), heading),
                        confidenceM,
                        Math.abs(train.dynamics().speedMps()) * Speed.KMH_PER_MPS,
                        heading,
                        monitor.reading(),
                        dataLengthM,
                        dataLengthM + confidenceM,
                        true));
    }
}
