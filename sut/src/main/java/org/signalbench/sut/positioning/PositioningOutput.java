package org.signalbench.sut.positioning;

import org.signalbench.sut.etcs.PositionEstimate;

/** What the localisation unit says. */
public sealed interface PositioningOutput {
    /** The answer to each measurement. It follows any news of balises. */
    record Estimate(PositionEstimate location) implements PositioningOutput {}

    /** The position now counts from this balise. {@code odometerM} is the reading at which the antenna was over it. */
    record BaliseAccepted(String balise, double odometerM) implements PositioningOutput {}

    /** The balise was detected, and leaves the position as it was. */
    record BaliseRefused(String balise, double odometerM) implements PositioningOutput {}

    /** The train is beyond the balise, and has not detected it. */
    record BaliseMissed(String balise) implements PositioningOutput {}
}
