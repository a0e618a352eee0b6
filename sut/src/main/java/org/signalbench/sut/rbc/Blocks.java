package org.signalbench.sut.rbc;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.signalbench.sut.etcs.PositionReport;
import org.signalbench.sut.track.Stretches;

/** The sections that authorities are made of, VSSs or TTDs. None is free until the RBC is told so. */
final class Blocks {
    private final RbcConfig.Basis basis;
    private final Set<String> free = new HashSet<>();
    private final Map<String, String> keptFor = new LinkedHashMap<>();

    Blocks(RbcConfig.Basis basis) {
        this.basis = basis;
    }

    /** Those along the train's way. */
    Stretches of(KnownTrain train) {
        return basis.blocksOf(train.way);
    }

    /** The track beyond each end of a way counts as a block that is never free. No layout has a name with a space. */
    static String name(Stretches blocks, int index) {
        if (blocks.contains(index)) {
            return blocks.get(index).id();
        }
        return index < 0 ? "below the way" : "above the way";
    }

    /** Returns whether this is news. */
    boolean setFree(String block, boolean nowFree) {
        return nowFree ? free.add(block) : free.remove(block);
    }

    /** Keeps these blocks for a train in level 1, in place of the last. Returns those that were kept for it before. */
    List<String> keepFor(String train, List<String> kept) {
        List<String> before = keptFor.keySet().stream()
                .filter(block -> train.equals(keptFor.get(block)))
                .toList();
        before.forEach(keptFor::remove);
        kept.forEach(block -> keptFor.put(block, train));
        return before;
    }

    boolean isKeptFrom(KnownTrain train, String block) {
        return !keptFor.isEmpty() && !keptFor.getOrDefault(block, train.id).equals(train.id);
    }

    boolean isFree(String block) {
        return free.contains(block);
    }

    /** The block that the train's front has certainly reached. */
    int reachedBy(KnownTrain train, PositionReport position) {
        return of(train).indexOfFront(position.minSafeFrontM(), position.heading());
    }

    String nameReachedBy(KnownTrain train, PositionReport position) {
        return name(of(train), reachedBy(train, position));
    }
}
