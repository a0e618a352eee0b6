package org.signalbench.sut.rbc;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.routes.Route;
import org.signalbench.sut.track.Layout;
import org.signalbench.sut.track.Stretches;
import org.signalbench.sut.track.Way;

/**
 * An RBC. A train's positions count along the main way until an itinerary gives it another.
 *
 * @param reachM an authority takes in no section that begins this far ahead of the train's front, or farther
 * @param muteMs a train that is silent for this long counts as disconnected
 * @param line what on-board units are told with their authorities
 * @param routes those of the interlocking; null if there is none, and signals and points are to be ignored
 */
public record RbcConfig(
        Layout layout,
        Basis basis,
        double reachM,
        long muteMs,
        LineData line,
        @Nullable List<Route> routes) {
    public static final double STANDARD_REACH_M = 10_000;
    public static final long STANDARD_MUTE_MS = 30_000;

    /** Whose states say that track is free. The RBC ignores the other kind. */
    public enum Basis {
        VSS,
        TTD,
        /** TTDs, and within an occupied one the confirmed rear of the train ahead. */
        MOVING_BLOCK;

        public Stretches blocksOf(Way way) {
            return this == VSS ? way.vss() : way.ttds();
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public RbcConfig(Layout layout, Basis basis, double reachM, long muteMs) {
        this(layout, basis, reachM, muteMs, LineData.PLAIN, null);
    }

    public RbcConfig {
        if (!(reachM > 0) || muteMs < 1) {
            throw new IllegalArgumentException("the reach and the mute time must be more than zero");
        }
    }
}
