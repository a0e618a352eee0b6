package org.signalbench.sut.rbc;

import static org.signalbench.sut.etcs.MovementAuthority.Kind.FULL_SUPERVISION;
import static org.signalbench.sut.etcs.MovementAuthority.Kind.ON_SIGHT;

import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.signalbench.sut.etcs.MovementAuthority;
import org.signalbench.sut.etcs.PositionReport;
import org.signalbench.sut.kernel.Outbox;

/** Grants authorities, to connected trains only. None is shortened unless its train has agreed: it might be unable to stop. */
final class Authorities {
    private final Claims claims;
    private final FreeTrack freeTrack;

    Authorities(Claims claims, FreeTrack freeTrack) {
        this.claims = claims;
        this.freeTrack = freeTrack;
    }

    void extend(KnownTrain train, Outbox<RbcOutput> out) {
        train.grantableAt()
                .ifPresent(position -> freeTrack
                        .fullSupervisionEndM(train, position)
                        .ifPresent(endM -> {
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

    void grantOnSight(KnownTrain train, Outbox<RbcOutput> out) {
        train.grantableAt().ifPresent(position -> {
            OptionalDouble endM = freeTrack.onSightEndM(position);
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
        train.blockSeenFree = OptionalInt.empty();
        if (train.authority != null) {
            train.authority = null;
            claims.update(train, Objects.requireNonNull(train.position));
            out.send(new RbcOutput.Withdrawn(train.id), rule);
        }
    }

    private boolean isStillFree(KnownTrain train, PositionReport position, MovementAuthority held) {
        OptionalDouble endM = freeTrack.fullSupervisionEndM(train, position);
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
        train.authority = authority;
        claims.update(train, position);
        out.send(new RbcOutput.Granted(authority), rule);
    }
}
