package org.signalbench.sut.positioning;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.GnssFix;
import org.signalbench.sut.etcs.MappedBalise;

/** What the localisation unit is told. */
public sealed interface PositioningInput {
    /** One cycle's readings. There is no fix while the signals are blocked or the receiver has failed. */
    record Measurement(double odometerM, @Nullable GnssFix fix) implements PositioningInput {}

    /** The balise reader has found a physical balise, when the odometer showed this distance. */
    record BaliseRead(String balise, double odometerM) implements PositioningInput {}

    /** The route has changed. These balises replace those that were known. */
    record NewRoute(List<MappedBalise> balises) implements PositioningInput {}
}
