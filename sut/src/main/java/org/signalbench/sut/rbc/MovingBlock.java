package org.signalbench.sut.rbc;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.signalbench.sut.etcs.PositionReport;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Spot;
import org.signalbench.sut.track.Stretch;
import org.signalbench.sut.track.Stretches;

/** How far a train could be let run over free TTDs, and through occupied ones in the wake of the train ahead. */
final class MovingBlock implements Separation {
    private final Blocks blocks;
    private final Claims claims;
    private final FreeTrack wholeBlocks;

    /** The TTDs that each train last had to itself. One with a signal in it is granted in two parts. */
    private final Map<KnownTrain, Set<String>> foundEmpty = new HashMap<>();

    MovingBlock(Blocks blocks, Claims claims, FreeTrack wholeBlocks) {
        this.blocks = blocks;
        this.claims = claims;
        this.wholeBlocks = wholeBlocks;
    }

    @Override
    public OptionalDouble fullSupervisionEndM(KnownTrain train, PositionReport position) {
        Heading heading = position.heading();
        Stretches way = blocks.of(train);
        int reached = blocks.reachedBy(train, position);
        OptionalInt own = wholeBlocks.ownBlock(train, position);
        OptionalDouble heldM = train.supervisedToM(position);
        if (own.isEmpty()
                || !way.contains(reached)
                || (heldM.isEmpty()
                        && !wholeBlocks.admits(train, way.get(reached).id(), true))) {
            return OptionalDouble.empty();
        }
        Set<String> wereEmpty = heldM.isPresent() ? foundEmpty.getOrDefault(train, Set.of()) : Set.of();
        Set<String> empty = new HashSet<>();
        foundEmpty.put(train, empty);
        double endM = heldM.orElse(way.get(reached).exitM(heading));
        for (int index = reached; way.contains(index); index += heading.sign()) {
            Stretch block = way.get(index);
            boolean isOwn = (own.getAsInt() - index) * heading.sign() >= 0;
            double restM = heading.distanceM(endM, block.exitM(heading));
            if (restM > 0 && !wholeBlocks.isInReach(position, block)) {
                break;
            }
            if (!wholeBlocks.admits(train, block.id(), isOwn && (restM <= 0 || wereEmpty.contains(block.id())))) {
                double fromM = restM > 0 ? endM : block.exitM(heading);
                double roomM = roomM(train, position, index, isOwn, fromM);
                if (roomM < restM || roomM == 0) {
                    return OptionalDouble.of(heading.ahead(endM, roomM));
                }
            }
            empty.add(block.id());
            endM = restM > 0 ? block.exitM(heading) : endM;
        }
        return OptionalDouble.of(endM);
    }

    /** A TTD that neither this train nor one ahead explains may hold anything. */
    private double roomM(KnownTrain train, PositionReport position, int block, boolean isOwn, double fromM) {
        Heading heading = position.heading();
        Stretches way = blocks.of(train);
        Optional<KnownTrain> ahead = claims.aheadOf(train, way.get(block).id());
        for (int next = block + heading.sign();
                isOwn && ahead.isEmpty() && way.contains(next) && wholeBlocks.isInReach(position, way.get(next));
                next += heading.sign()) {
            ahead = claims.aheadOf(train, way.get(next).id());
        }
        Spot from = train.way.spotAt(fromM, heading);
        return ahead.map(leader -> leader.wake.aheadOfM(from, leader.way)).orElse(0.0);
    }
}
