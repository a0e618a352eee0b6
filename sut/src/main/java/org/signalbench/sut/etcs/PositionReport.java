package org.signalbench.sut.etcs;

import org.signalbench.sut.track.Heading;

/**
 * Where a train believes it is, in metres along the layout's main way.
 *
 * @param timeMs when the position was measured
 * @param frontM the estimated front end
 * @param confidenceM how far the true front end may be from the estimate, on either side
 * @param trainLengthM the length in the train data
 * @param safeLengthM from the estimated front end to the min safe rear end; meaningful when integrity is confirmed
 * @param leading false in the modes Sleeping and Non-Leading
 */
public record PositionReport(
        String train,
        long timeMs,
        double frontM,
        double confidenceM,
        double speedKmh,
        Heading heading,
        Integrity integrity,
        double trainLengthM,
        double safeLengthM,
        boolean leading) {
    public double maxSafeFrontM() {
        return heading.ahead(frontM, confidenceM);
    }

    public double minSafeFrontM() {
        return heading.ahead(frontM, -confidenceM);
    }

    public double confirmedRearM() {
        return heading.ahead(frontM, -safeLengthM);
    }

    public double assumedRearM() {
        return heading.ahead(minSafeFrontM(), -trainLengthM);
    }
}
