package org.signalbench.sut.etcs;

/** Where a train believes it is, in its own metres. {@link PositionReport} explains the fields. */
public record Location(
        long timeMs,
        double frontM,
        double confidenceM,
        double speedKmh,
        Integrity integrity,
        double trainLengthM,
        boolean leading) {

    public PositionReport toReport(String train, Chainage chainage) {
        return new PositionReport(
                train,
                timeMs,
                chainage.convert(frontM),
                confidenceM,
                speedKmh,
                chainage.heading(),
                integrity,
                trainLengthM,
                trainLengthM + confidenceM,
                leading);
    }
}
