package org.signalbench.sut.rbc;

import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.signalbench.sut.etcs.MovementAuthority;
import org.signalbench.sut.etcs.PositionReport;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Stretches;

/** How far a train could be let run. */
final class FreeTrack {
    private final Blocks blocks;
    private final Claims claims;
    private final double reachM;

    FreeTrack(Blocks blocks, Claims claims, double reachM) {
        this.blocks = blocks;
        this.claims = claims;
        this.reachM = reachM;
    }

    /** To the end of the train's own block, and on over the blocks that are free and that nobody else claims. */
    OptionalDouble fullSupervisionEndM(KnownTrain train, PositionReport position) {
        Heading heading = position.heading();
        int last = blocks.reachedBy(position);
        if (isClaimedAgainst(train, position, last)) {
            return OptionalDouble.empty();
        }
        OptionalInt own = ownBlock(train, position);
        if (own.isEmpty()) {
            return OptionalDouble.empty();
        }
        for (int next = last + heading.sign(); blocks.stretches().contains(next); next += heading.sign()) {
            boolean isOwn = (own.getAsInt() - next) * heading.sign() >= 0;
            if (!(isOwn || (blocks.isFree(next) && isInReach(position, next)))
                    || isClaimedAgainst(train, position, next)) {
                break;
            }
            last = next;
        }
        return exitM(last, heading);
    }

    /** To the end of the next block, whatever is in it, unless a train is let in from the other side. */
    OptionalDouble onSightEndM(PositionReport position) {
        Heading heading = position.heading();
        int own = blocks.reachedBy(position);
        int next = own + heading.sign();
        if (hasOncomingAuthority(position, own)) {
            return OptionalDouble.empty();
        }
        return exitM(blocks.stretches().contains(next) && !hasOncomingAuthority(position, next) ? next : own, heading);
    }

    /**
     * The last block that may be not free because of the train itself. No state says what stands ahead of a train in
     * its own block: that is known only if it ran in under full supervision, or if its driver has looked.
     */
    private OptionalInt ownBlock(KnownTrain train, PositionReport position) {
        Heading heading = position.heading();
        MovementAuthority held = train.authority;
        if (held != null
                && held.kind() == MovementAuthority.Kind.FULL_SUPERVISION
                && heading.distanceM(position.minSafeFrontM(), held.endM()) >= 0) {
            boolean pastEnd = heading.distanceM(held.endM(), position.maxSafeFrontM()) > 0;
            return OptionalInt.of(
                    blocks.stretches().indexOfFront(pastEnd ? held.endM() : position.maxSafeFrontM(), heading));
        }
        OptionalInt reached = OptionalInt.of(blocks.reachedBy(position));
        return train.blockSeenFree.equals(reached) ? reached : OptionalInt.empty();
    }

    private boolean isInReach(PositionReport position, int block) {
        Heading heading = position.heading();
        return heading.distanceM(
                        position.frontM(), blocks.stretches().get(block).entryM(heading))
                < reachM;
    }

    private boolean isClaimedAgainst(KnownTrain train, PositionReport position, int block) {
        for (KnownTrain other : claims.on(block)) {
            if (!other.id.equals(train.id) && (isAhead(other, position) || mayHaveRunAhead(other, position))) {
                return true;
            }
        }
        return false;
    }

    private boolean hasOncomingAuthority(PositionReport position, int block) {
        return claims.on(block).stream()
                .anyMatch(other -> other.authority != null
                        && other.authority.heading() != position.heading()
                        && isAhead(other, position));
    }

    // A train behind does not count, even if it follows on sight with an authority that reaches past this one.
    private static boolean isAhead(KnownTrain other, PositionReport position) {
        PositionReport its = Objects.requireNonNull(other.position);
        Heading heading = position.heading();
        double farEndM = its.heading() == heading ? its.frontM() : its.assumedRearM();
        return heading.distanceM(position.frontM(), farEndM) >= 0;
    }

    // Since its last report, a train may have run to anywhere in its full supervision.
    private static boolean mayHaveRunAhead(KnownTrain other, PositionReport position) {
        MovementAuthority held = other.authority;
        return held != null
                && held.kind() == MovementAuthority.Kind.FULL_SUPERVISION
                && held.heading() == position.heading()
                && position.heading().distanceM(position.frontM(), held.endM()) > 0;
    }

    private OptionalDouble exitM(int block, Heading heading) {
        Stretches stretches = blocks.stretches();
        return stretches.contains(block)
                ? OptionalDouble.of(stretches.get(block).exitM(heading))
                : OptionalDouble.empty();
    }
}
