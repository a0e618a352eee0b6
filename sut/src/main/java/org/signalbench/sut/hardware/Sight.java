package org.signalbench.sut.hardware;

import java.util.function.Predicate;
import org.signalbench.sut.track.Passage;
import org.signalbench.sut.track.Signal;
import org.signalbench.sut.track.Spot;
import org.signalbench.sut.track.Track;

/** What a driver sees along the track as its points lie: vehicles, and the signals that bar the way. */
public final class Sight {
    /** The farthest that a driver looks for a vehicle. A signal is seen from anywhere, as if it had repeaters. */
    private static final double RANGE_M = 2_000;

    private static final double TOUCHING_KMH = 3;
    private static final double TOUCHING_FROM_M = 15;
    private static final double CLOSING_KMH_PER_M = 0.2;

    private final Train train;
    private final Fleet fleet;
    private final Track track;
    private final Predicate<String> atStop;

    public Sight(Train train, Fleet fleet, Track track, Predicate<String> atStop) {
        this.train = train;
        this.fleet = fleet;
        this.track = track;
        this.atStop = atStop;
    }

    /** To the first signal at stop that is nearer than the reach; infinite if there is none. */
    public double toStopSignalM(double reachM) {
        if (track.layout().signals().isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        Spot front = train.front();
        Passage passage = front.passage();
        double entryM = -front.alongM();
        while (passage != null && entryM < reachM) {
            for (Signal signal : track.signalsOn(passage)) {
                double atM = entryM + passage.alongM(signal.positionM());
                if (atM >= 0 && atM < reachM && atStop.test(signal.id())) {
                    return atM;
                }
            }
            entryM += passage.lengthM();
            passage = fleet.after(passage).orElse(null);
        }
        return Double.POSITIVE_INFINITY;
    }

    /** To the next vehicle; infinite if there is none, or if the train is to couple to it. */
    public double toObstacleM() {
        Fleet.Gap gap = fleet.gapAhead(train, RANGE_M).orElse(null);
        return gap == null || train.isCouplingTo(gap.to()) ? Double.POSITIVE_INFINITY : gap.metres();
    }

    /** The speed at which to draw up to the next vehicle; infinite unless the train is to couple to it. */
    public double couplingKmh() {
        Fleet.Gap gap = fleet.gapAhead(train, RANGE_M).orElse(null);
        return gap == null || !train.isCouplingTo(gap.to())
                ? Double.POSITIVE_INFINITY
                : TOUCHING_KMH + CLOSING_KMH_PER_M * Math.max(0, gap.metres() - TOUCHING_FROM_M);
    }
}
