package org.signalbench.sut.onboard.supervision;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.braking.Approach;
import org.signalbench.sut.braking.ReleaseSpeed;
import org.signalbench.sut.braking.Target;

/**
 * The result of one calculation, which never changes. After an error it holds what could still be calculated.
 *
 * @param endM where the train trips
 */
record Profile(
        MostRestrictiveProfile ceiling,
        List<Watched> targets,
        ReleaseSpeed release,
        double endM,
        @Nullable String error) {
    static final ReleaseSpeed NO_RELEASE = new ReleaseSpeed(0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** A target, which cannot matter before {@code fromM} at any speed that the ceiling lets pass. */
    record Watched(Approach approach, double fromM, boolean endsAuthority) {}

    boolean watches(Target target) {
        return targets.stream().anyMatch(watched -> watched.approach().target().equals(target));
    }

    /** Keeps the curves of the profile before, so that an error never takes a curve away from a running train. */
    Profile backedBy(Profile earlier) {
        Stream<Watched> lost =
                earlier.targets.stream().filter(old -> !watches(old.approach().target()));
        return new Profile(ceiling, Stream.concat(targets.stream(), lost).toList(), release, endM, error);
    }
}
