package org.signalbench.sut.etcs;

import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Way;

/** A train counts its metres from the end of the main way that lies behind it. */
public record Chainage(Way mainWay, Heading heading) {
    /** From the way's metres to the train's, or back. */
    public double convert(double positionM) {
        return mainWay.travelM(positionM, heading);
    }

    /** The lower of the two positions after conversion. */
    public double lower(double oneM, double otherM) {
        return Math.min(convert(oneM), convert(otherM));
    }

    public double upper(double oneM, double otherM) {
        return Math.max(convert(oneM), convert(otherM));
    }
}
