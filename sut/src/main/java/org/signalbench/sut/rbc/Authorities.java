package org.signalbench.sut.rbc;

import static org.signalbench.sut.etcs.MovementAuthority.Kind.FULL_SUPERVISION;
import static org.signalbench.sut.etcs.MovementAuthority.Kind.ON_SIGHT;

import java.util.Objects;
import java.util.OptionalDouble;
import org.signalbench.sut.etcs.MovementAuthority;
import org.signalbench.sut.etcs.PositionReport;
import org.signalbench.sut.kernel.Outbox;
import org.signalbench.sut.track.Heading;

/** Grants authorities, to connected trains only. A train might be unable to stop, so one is shortened only by agreement or when a signal closes. */
final class Authorities {
    private final Claims claims;
    private final FreeTrack freeTrack;

    private final Separation separation;
    private final Routes routes;
    private final RoutesInUse inUse;

    Authorities(Claims claims, FreeTrack freeTrack, Separation separation, Routes routes, RoutesInUse inUse) {
        this.inUse = inUse;
        this.separation = separation;
        this.routes = routes;
        this.claims = claims;
        this.freeTrack = freeTrack;
    }

    void extend(KnownTrain train, Outbox<RbcOutput> out) {
        train.grantableAt()
                .ifPresent(position -> overLockedRoutesM(train, position, out).ifPresent(endM -> {
                    double gainM = gainM(train, position, endM);
                    boolean supervised = train.authority != null && train.authority.kind() == FULL_SUPERVISION;
                    if (gainM > 0 || (gainM == 0 && !supervised)) {
                        grant(
                                train,
                                position,
                                FULL_SUPERVISION,
                                endM,
                                supervised ? "extended over free track" : "track ahead free",
                                out);
                    }
                }));
    }

    /** A route may turn the train off its way, so the free track is looked at again after each signal. */
    private OptionalDouble overLockedRoutesM(KnownTrain train, PositionReport position, Outbox<RbcOutput> out) {
        if (train.authority == null) {
            routes.release(train);
        }
        Heading heading = position.heading();
        while (true) {
            OptionalDouble freeM = separation.fullSupervisionEndM(train, position);
            double lockedM = routes.lockedToM(train, position);
            if (freeM.isEmpty() || heading.distanceM(freeM.getAsDouble(), lockedM) > 0) {
                return freeM;
            }
            if (!routes.pass(train, heading, out)) {
                return OptionalDouble.of(lockedM);
            }
        }
    }

    /** Takes back what lies beyond a signal that has closed in front of the train, even if the train is not connected. */
    void cutBack(KnownTrain train, Outbox<RbcOutput> out) {
        MovementAuthority held = train.authority;
        PositionReport position = Objects.requireNonNull(train.position);
        double lockedM = routes.lockedToM(train, position);
        if (held != null && gainM(train, position, lockedM) < 0) {
            grant(train, position, held.kind(), lockedM, "a signal has closed", out);
        }
    }

    void grantOnSight(KnownTrain train, Outbox<RbcOutput> out) {
        train.grantableAt().ifPresent(position -> {
            Heading heading = position.heading();
            double lockedM = routes.lockedToM(train, position);
            OptionalDouble endM = freeTrack.onSightEndM(train, position).stream()
                    .map(seenM -> heading.distanceM(seenM, lockedM) > 0 ? seenM : lockedM)
                    .findFirst();
            if (endM.isPresent() && gainM(train, position, endM.getAsDouble()) > 0) {
                grant(train, position, ON_SIGHT, endM.getAsDouble(), "on sight by request", out);
            } else {
                out.note(
                        "train " + train.id,
                        "on sight refused",
                        "it would not lengthen the authority, or a train is oncoming");
            }
        });
    }

    /** The train may never have had the first copy, so full supervision is repeated only where it could be granted now. */
    void repeat(KnownTrain train, Outbox<RbcOutput> out) {
        MovementAuthority held = train.authority;
        train.grantableAt().ifPresent(position -> {
            if (held != null && (held.kind() == ON_SIGHT || isStillFree(train, position, held))) {
                grant(train, position, held.kind(), held.endM(), "repeated on request", out);
            }
        });
    }

    void shorten(KnownTrain train, double endM, Outbox<RbcOutput> out) {
        MovementAuthority held = train.authority;
        if (held != null && held.heading().distanceM(endM, held.endM()) > 0) {
            grant(train, Objects.requireNonNull(train.position), held.kind(), endM, "shortened by agreement", out);
        }
    }

    void withdraw(KnownTrain train, String rule, Outbox<RbcOutput> out) {
        train.blockSeenFree = null;
        routes.release(train);
        inUse.giveUp(train, out);
        if (train.authority != null) {
            train.authority = null;
            claims.update(train, Objects.requireNonNull(train.position));
            out.send(new RbcOutput.Withdrawn(train.id), rule);
        }
    }

    private boolean isStillFree(KnownTrain train, PositionReport position, MovementAuthority held) {
        OptionalDouble endM = separation.fullSupervisionEndM(train, position);
        return endM.isPresent() && held.heading().distanceM(held.endM(), endM.getAsDouble()) >= 0;
    }

    private static double gainM(KnownTrain train, PositionReport position, double endM) {
        return train.authority == null
                ? Double.POSITIVE_INFINITY
                : position.heading().distanceM(train.authority.endM(), endM);
    }

    private void grant(
            KnownTrain train,
            PositionReport position,
            MovementAuthority.Kind kind,
            double endM,
            String rule,
            Outbox<RbcOutput> out) {
        MovementAuthority authority =
                new MovementAuthority(train.id, kind, position.heading(), position.assumedRearM(), endM);
        train.authorityReceived &= train.authority != null && train.authority.endM() == endM;
        train.authority = authority;
        claims.update(train, position);
        out.send(new RbcOutput.Granted(authority), rule);
    }
}
