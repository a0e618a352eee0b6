package org.signalbench.sut.etcs;

import java.util.List;
import org.signalbench.sut.braking.SpecialBrake;
import org.signalbench.sut.braking.TrackConditions.Slope;

/** The packets that describe the line ahead. */
public sealed interface TrackDescription extends TrackPacket {
    /** Each kind is kept on its own, and the lowest of them counts. */
    enum ProfileKind {
        CONVENTIONAL,
        NATIONAL,
        AXLE_LOAD
    }

    record SpeedProfile(ProfileKind kind, List<SpeedLimit> limits) implements TrackDescription {}

    record GradientProfile(List<Slope> slopes) implements TrackDescription {}

    /** {@code defaultPermille} is the gradient to assume on the way to it where none is known. */
    record TemporaryRestriction(String id, double fromM, double toM, double kmh, double defaultPermille)
            implements TrackDescription {}

    record RestrictionRevocation(String id) implements TrackDescription {}

    record SlipperyRail(double fromM, double toM) implements TrackDescription {}

    record BrakeBan(SpecialBrake brake, double fromM, double toM) implements TrackDescription {}
}
