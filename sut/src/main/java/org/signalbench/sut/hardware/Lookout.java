package org.signalbench.sut.hardware;

import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Spot;
import org.signalbench.sut.track.Stretches;
import org.signalbench.sut.track.Way;

/** What a driver can see of the vehicles ahead on a way. */
public final class Lookout {
    private final Train train;
    private final Fleet fleet;
    private final Way way;

    public Lookout(Train train, Fleet fleet, Way way) {
        this.train = train;
        this.fleet = fleet;
        this.way = way;
    }

    /** Whether no vehicle lies between the front and the end of the stretch that the front is in. */
    public boolean seesFreeToEndOf(Stretches stretches) {
        Spot front = train.front();
        return way.headingOf(front)
                .map(heading -> {
                    double frontM = way.positionOf(front).orElseThrow();
                    int index = stretches.indexOfFront(frontM, heading);
                    return !stretches.contains(index)
                            || gapM(frontM, heading)
                                    >= heading.distanceM(
                                            frontM, stretches.get(index).exitM(heading));
                })
                .orElse(false);
    }

    /** From the given front to the nearest end of a vehicle ahead; infinite if there is none. */
    double gapM(double frontM, Heading heading) {
        double nearestM = Double.POSITIVE_INFINITY;
        for (Train other : fleet.trains()) {
            if (!other.id().equals(train.id())) {
                nearestM = Math.min(
                        nearestM,
                        Math.min(gapToM(other.front(), frontM, heading), gapToM(other.rear(), frontM, heading)));
            }
        }
        return nearestM;
    }

    private double gapToM(Spot end, double frontM, Heading heading) {
        double gapM = heading.distanceM(frontM, way.positionOf(end).orElse(Double.NaN));
        return gapM >= 0 ? gapM : Double.POSITIVE_INFINITY;
    }
}
