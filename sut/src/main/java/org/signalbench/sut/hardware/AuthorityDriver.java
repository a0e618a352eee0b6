package org.signalbench.sut.hardware;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.MovementAuthority;
import org.signalbench.sut.kernel.Speed;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Way;

/** A driver with no on-board supervision, who keeps to the authority and to signals, and on sight to what lies ahead. */
public final class AuthorityDriver {
    private static final double STOPS_SHORT_BY_M = 20;
    private static final Speed ON_SIGHT = new Speed(30);

    private final Train train;
    private final Way way;
    private final Sight sight;
    private final StoppingControl control;
    private double limitMps;
    private double lastObstacleM = Double.NaN;
    private @Nullable MovementAuthority authority;

    public AuthorityDriver(Train train, Way way, Sight sight) {
        this.train = train;
        this.way = way;
        this.sight = sight;
        control = new StoppingControl(train.dynamics());
    }

    /** Until this is called the train stands. */
    public void driveAtUpTo(Speed limit) {
        limitMps = limit.mps();
        drive();
    }

    public void setAuthority(@Nullable MovementAuthority authority) {
        this.authority = authority;
    }

    /** An authority for the other direction is void. */
    public Optional<MovementAuthority> authority() {
        if (authority != null && !way.headingOf(train.front()).equals(Optional.of(authority.heading()))) {
            authority = null;
        }
        return Optional.ofNullable(authority);
    }

    /** Whether the train brakes or stands because it may go no farther. */
    public boolean isHeldUp() {
        return control.isStopping();
    }

    /** Call once a cycle. */
    public void drive() {
        authority().ifPresentOrElse(this::driveUnder, () -> control.drive(0, 0));
    }

    private void driveUnder(MovementAuthority held) {
        Heading heading = held.heading();
        double frontM = way.positionOf(train.front()).orElseThrow();
        boolean onSight = held.kind() == MovementAuthority.Kind.ON_SIGHT;
        double gapM = Math.min(
                onSight ? sight.toObstacleM() : Double.POSITIVE_INFINITY,
                sight.toStopSignalM(heading.distanceM(frontM, held.endM())));
        double obstacleM = gapM < heading.distanceM(frontM, held.endM()) ? heading.ahead(frontM, gapM) : held.endM();
        if (!(Math.abs(obstacleM - lastObstacleM) < 1)) {
            lastObstacleM = obstacleM;
            control.reconsider();
        }
        control.drive(
                onSight
                        ? Math.min(limitMps, Math.min(ON_SIGHT.kmh(), sight.couplingKmh()) / Speed.KMH_PER_MPS)
                        : limitMps,
                heading.distanceM(frontM, obstacleM) - STOPS_SHORT_BY_M);
    }
}
