package org.signalbench.sut.rbc;

import java.util.Locale;
import org.signalbench.sut.track.Layout;
import org.signalbench.sut.track.Stretches;
import org.signalbench.sut.track.Way;

/**
 * An RBC for the main way of a layout.
 *
 * @param reachM an authority takes in no section that begins this far ahead of the train's front, or farther
 * @param muteMs a train that is silent for this long counts as disconnected
 * @param line what on-board units are told with their authorities
 */
public record RbcConfig(Layout layout, Basis basis, double reachM, long muteMs, LineData line) {
    public static final double STANDARD_REACH_M = 10_000;
    public static final long STANDARD_MUTE_MS = 30_000;

    /** Whose states say that track is free. The RBC ignores the other kind. */
    public enum Basis {
        VSS,
        TTD;

        public Stretches blocksOf(Way way) {
            return this == VSS ? way.vss() : way.ttds();
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public RbcConfig(Layout layout, Basis basis, double reachM, long muteMs) {
        this(layout, basis, reachM, muteMs, LineData.PLAIN);
    }

    public RbcConfig {
        if (!(reachM > 0) || muteMs < 1) {
            throw new IllegalArgumentException("the reach and the mute time must be more than zero");
        }
    }
}
