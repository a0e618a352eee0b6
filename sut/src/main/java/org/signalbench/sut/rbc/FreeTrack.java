package org.signalbench.sut.rbc;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.signalbench.sut.etcs.PositionReport;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Stretch;
import org.signalbench.sut.track.Stretches;

/** How far a train could be let run, in whole blocks. */
final class FreeTrack implements Separation {
    private final Blocks blocks;
    private final Claims claims;
    private final double reachM;

    FreeTrack(Blocks blocks, Claims claims, double reachM) {
        this.blocks = blocks;
        this.claims = claims;
        this.reachM = reachM;
    }

    /** To the end of the train's own block, and on over the blocks that are free and that nobody else claims. */
    @Override
    public OptionalDouble fullSupervisionEndM(KnownTrain train, PositionReport position) {
        Heading heading = position.heading();
        Stretches way = blocks.of(train);
        int last = blocks.reachedBy(train, position);
        OptionalInt own = ownBlock(train, position);
        if (own.isEmpty() || !admits(train, Blocks.name(way, last), true)) {
            return OptionalDouble.empty();
        }
        for (int next = last + heading.sign(); way.contains(next); next += heading.sign()) {
            boolean isOwn = (own.getAsInt() - next) * heading.sign() >= 0;
            if (!(isOwn || isInReach(position, way.get(next)))
                    || !admits(train, way.get(next).id(), isOwn)) {
                break;
            }
            last = next;
        }
        return exitM(way, last, heading);
    }

    /** To the end of the next block, whatever is in it, unless a train is let in from the other side. */
    OptionalDouble onSightEndM(KnownTrain train, PositionReport position) {
        Heading heading = position.heading();
        Stretches way = blocks.of(train);
        int own = blocks.reachedBy(train, position);
        int next = own + heading.sign();
        if (hasOncomingAuthority(train, Blocks.name(way, own))) {
            return OptionalDouble.empty();
        }
        return exitM(
                way,
                way.contains(next) && !hasOncomingAuthority(train, way.get(next).id()) ? next : own,
                heading);
    }

    /**
     * The last block that may be not free because of the train itself. No state says what stands ahead of a train in
     * its own block: that is known only if it ran in under full supervision, or if its driver has looked.
     */
    OptionalInt ownBlock(KnownTrain train, PositionReport position) {
        Heading heading = position.heading();
        OptionalDouble heldM = train.supervisedToM(position);
        if (heldM.isPresent()) {
            boolean pastEnd = heading.distanceM(heldM.getAsDouble(), position.maxSafeFrontM()) > 0;
            return OptionalInt.of(
                    blocks.of(train).indexOfFront(pastEnd ? heldM.getAsDouble() : position.maxSafeFrontM(), heading));
        }
        return blocks.nameReachedBy(train, position).equals(train.blockSeenFree)
                ? OptionalInt.of(blocks.reachedBy(train, position))
                : OptionalInt.empty();
    }

    boolean isInReach(PositionReport position, Stretch block) {
        Heading heading = position.heading();
        return heading.distanceM(position.frontM(), block.entryM(heading)) < reachM;
    }

    /** A train that the block does not admit waits for it. */
    boolean admits(KnownTrain train, String block, boolean isOwn) {
        if ((isOwn || (blocks.isFree(block) && !blocks.isKeptFrom(train, block)))
                && claims.aheadOf(train, block).isEmpty()) {
            return true;
        }
        claims.waitFor(block, train);
        return false;
    }

    private boolean hasOncomingAuthority(KnownTrain train, String block) {
        return claims.on(block).stream()
                .anyMatch(other -> other.authority != null && train.mayHaveAhead(other) && !train.facesLike(other));
    }

    private static OptionalDouble exitM(Stretches way, int block, Heading heading) {
        return way.contains(block) ? OptionalDouble.of(way.get(block).exitM(heading)) : OptionalDouble.empty();
    }
}
