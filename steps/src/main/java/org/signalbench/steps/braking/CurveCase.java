package org.signalbench.steps.braking;

import org.jspecify.annotations.Nullable;
import org.signalbench.steps.fixtures.FixtureKind;
import org.signalbench.sut.braking.Approach;
import org.signalbench.sut.braking.Motion;
import org.signalbench.sut.braking.ReleaseSpeed;

/**
 * One train's approach to one target, for {@code signalbench curves}.
 *
 * @param ceilingKmh the line speed, or the train's top speed if that is lower
 * @param topKmh the highest speed for which there are curves
 * @param emergency the approach on the emergency brake's curve
 * @param service the approach to the end of authority, if the target is one
 * @param underReadKmh V_ura, or null for the greatest error allowed at each speed
 */
public record CurveCase(
        double locationM,
        double ceilingKmh,
        double topKmh,
        Approach emergency,
        @Nullable Approach service,
        @Nullable ReleaseSpeed release,
        double accelerationMps2,
        @Nullable Double underReadKmh) {
    public static final FixtureKind<CurveCase> KIND =
            new FixtureKind<>("curves", "curve case", CurveCase.class, CurveCaseReader::read);
    public static final int USUAL_TOP_KMH = 200;
    public static final int ROW_KMH = 10;

    public Motion motionAt(double kmh) {
        return underReadKmh == null
                ? Motion.of(kmh, accelerationMps2)
                : new Motion(kmh, accelerationMps2, underReadKmh);
    }
}
