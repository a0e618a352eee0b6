package org.signalbench.steps.vss;

import org.signalbench.sut.etcs.PositionReport;
import org.signalbench.sut.track.Heading;

/** A train that the scenario plays: what its reports repeat until a step changes it. */
record ScriptedTrain(Heading heading, double lengthM, double speedKmh) {
    static final double STANDARD_LENGTH_M = 200;
    static final ScriptedTrain STANDARD = new ScriptedTrain(Heading.UP, STANDARD_LENGTH_M, 0);

    ScriptedTrain with(ReportDetails details) {
        return new ScriptedTrain(
                details.heading().orElse(heading),
                details.lengthM().orElse(lengthM),
                details.speedKmh().orElse(speedKmh));
    }

    PositionReport report(String id, long nowMs, double frontM, ReportDetails details) {
        return new PositionReport(
                id,
                nowMs - details.ageMs(),
                frontM,
                details.confidenceM(),
                speedKmh,
                heading,
                details.integrity(),
                lengthM,
                details.safeLengthM().orElse(lengthM + details.confidenceM()),
                details.leading());
    }
}
