package org.signalbench.sut.rbc;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.MovementAuthority;
import org.signalbench.sut.etcs.PositionReport;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Stretches;

/**
 * The blocks that each train covers with its body and its authority. A block's state does not show the authorities over
 * it, and may be late in showing a train.
 */
final class Claims {
    /** From the block of the rear to the block of the far end. */
    private record Claim(int first, int last, Heading heading) {
        boolean covers(int block) {
            return block >= Math.min(first, last) && block <= Math.max(first, last);
        }

        IntStream blocks() {
            return IntStream.rangeClosed(Math.min(first, last), Math.max(first, last));
        }
    }

    private final Blocks blocks;
    private final Map<KnownTrain, Claim> byTrain = new HashMap<>();
    private final Map<Integer, Set<KnownTrain>> byBlock = new HashMap<>();
    private final Map<KnownTrain, Set<Integer>> clearedSinceLastReport = new HashMap<>();
    private final Set<KnownTrain> toReconsider = new LinkedHashSet<>();

    Claims(Blocks blocks) {
        this.blocks = blocks;
    }

    Set<KnownTrain> on(int block) {
        return byBlock.getOrDefault(block, Set.of());
    }

    /** Makes the train's claim follow its position and authority. */
    void update(KnownTrain train, PositionReport position) {
        Heading heading = position.heading();
        double farEndM = position.maxSafeFrontM();
        MovementAuthority authority = train.authority;
        if (authority != null) {
            // An authority is kept to, so only the certain part of an overrun counts.
            farEndM = heading.ahead(
                    authority.endM(), Math.max(0, heading.distanceM(authority.endM(), position.minSafeFrontM())));
        }
        Stretches stretches = blocks.stretches();
        clearedSinceLastReport.remove(train);
        replace(
                train,
                new Claim(
                        stretches.indexOfRear(position.assumedRearM(), heading),
                        stretches.indexOfFront(farEndM, heading),
                        heading));
    }

    /** A disconnected train cannot say that it has moved on, so its claim shrinks as blocks turn free behind it. */
    void turnedFree(int block) {
        for (KnownTrain train : List.copyOf(on(block))) {
            if (train.connectedAt().isEmpty()) {
                Set<Integer> cleared = clearedSinceLastReport.computeIfAbsent(train, key -> new HashSet<>());
                cleared.add(block);
                shrink(train, cleared);
            }
        }
        wakeNeighbours(block);
    }

    /** The trains that may have more room since this was last asked. */
    List<KnownTrain> takeTrainsToReconsider() {
        List<KnownTrain> trains = List.copyOf(toReconsider);
        toReconsider.clear();
        return trains;
    }

    private void shrink(KnownTrain train, Set<Integer> cleared) {
        Claim claim = Objects.requireNonNull(byTrain.get(train));
        int first = claim.first();
        while (claim.covers(first)
                && (!blocks.stretches().contains(first) || (cleared.contains(first) && blocks.isFree(first)))) {
            first += claim.heading().sign();
        }
        replace(train, claim.covers(first) ? new Claim(first, claim.last(), claim.heading()) : null);
    }

    private void replace(KnownTrain train, @Nullable Claim claim) {
        Claim old = claim == null ? byTrain.remove(train) : byTrain.put(train, claim);
        if (Objects.equals(old, claim)) {
            return;
        }
        if (claim != null) {
            claim.blocks()
                    .forEach(block -> byBlock.computeIfAbsent(block, key -> new LinkedHashSet<>())
                            .add(train));
        }
        if (old != null) {
            old.blocks().filter(block -> claim == null || !claim.covers(block)).forEach(block -> {
                on(block).remove(train);
                wakeNeighbours(block);
            });
        }
    }

    // A train that waits for a block has a claim that ends in it or next to it.
    private void wakeNeighbours(int block) {
        for (int near = block - 1; near <= block + 1; near++) {
            toReconsider.addAll(on(near));
        }
    }
}
