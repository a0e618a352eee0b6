package org.signalbench.sut.etcs;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A movement authority as the on-board receives it.
 *
 * @param endSpeedKmh above zero for a limit of authority, which has no danger point, overlap or release speed
 * @param validMs T_LOA, counted from the time when its telegram was issued
 * @param infill given ahead of the main signal's balise
 */
public record Authority(
        Mode mode,
        double endM,
        double endSpeedKmh,
        @Nullable Double dangerPointM,
        @Nullable Double overlapEndM,
        Release release,
        @Nullable Long validMs,
        boolean infill)
        implements TrackPacket {
    /** Where the release speed comes from. {@code kmh} counts only if it is given; 0 is no release speed. */
    public record Release(Source source, double kmh) {
        public static final Release NONE = new Release(Source.GIVEN, 0);
    }

    public enum Source {
        GIVEN,
        NATIONAL,
        CALCULATED
    }

    /** An authority to stop at the given place, with nothing beyond it and no time limit. */
    public static Authority to(double endM, Mode mode) {
        return new Authority(mode, endM, 0, null, null, Release.NONE, null, false);
    }

    public Authority inMode(Mode other) {
        return new Authority(other, endM, endSpeedKmh, dangerPointM, overlapEndM, release, validMs, infill);
    }

    public double supervisedLocationM() {
        return Objects.requireNonNullElse(overlapEndM, Objects.requireNonNullElse(dangerPointM, endM));
    }
}
