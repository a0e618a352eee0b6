package org.signalbench.sut.rbc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.MovementAuthority;
import org.signalbench.sut.etcs.PositionReport;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Stretch;
import org.signalbench.sut.track.Stretches;

/**
 * The blocks that each train covers with its body and its authority. A block's state does not show the authorities over
 * it, and may be late in showing a train.
 */
final class Claims {
    /** From the block of the rear to the block of the far end. */
    private record Claim(Stretches blocks, int first, int last, Heading heading) {
        boolean covers(int block) {
            return block >= Math.min(first, last) && block <= Math.max(first, last);
        }

        boolean isSameAs(@Nullable Claim other) {
            return other != null
                    && first == other.first
                    && last == other.last
                    && heading == other.heading
                    && blocks.equals(other.blocks);
        }

        List<String> names() {
            List<String> names = new ArrayList<>();
            for (int block = Math.min(first, last); block <= Math.max(first, last); block++) {
                names.add(Blocks.name(blocks, block));
            }
            return names;
        }
    }

    private final Blocks blocks;
    private final Map<KnownTrain, Claim> byTrain = new HashMap<>();
    private final Map<String, Set<KnownTrain>> byBlock = new HashMap<>();
    private final Map<String, Set<KnownTrain>> waitingFor = new HashMap<>();
    private final Map<KnownTrain, Set<String>> clearedSinceLastReport = new HashMap<>();
    private final Set<KnownTrain> toReconsider = new LinkedHashSet<>();

    Claims(Blocks blocks) {
        this.blocks = blocks;
    }

    Set<KnownTrain> on(String block) {
        return byBlock.getOrDefault(block, Set.of());
    }

    /** The nearest of the trains that claim the block and may be ahead of this one. */
    Optional<KnownTrain> aheadOf(KnownTrain train, String block) {
        KnownTrain nearest = null;
        for (KnownTrain other : on(block)) {
            if (train.mayHaveAhead(other)
                    && (nearest == null
                            || train.distanceToM(other).orElse(0)
                                    < train.distanceToM(nearest).orElse(0))) {
                nearest = other;
            }
        }
        return Optional.ofNullable(nearest);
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
        double rearM = position.assumedRearM();
        Stretch reserved = train.reserved;
        if (reserved != null) {
            rearM = heading.ahead(rearM, Math.min(0, heading.distanceM(rearM, reserved.entryM(heading))));
            farEndM = heading.ahead(farEndM, Math.max(0, heading.distanceM(farEndM, reserved.exitM(heading))));
        }
        Stretches way = blocks.of(train);
        clearedSinceLastReport.remove(train);
        replace(train, new Claim(way, way.indexOfRear(rearM, heading), way.indexOfFront(farEndM, heading), heading));
    }

    /** Adds a stretch to the claim of a located train, unless another train claims one of its blocks. */
    boolean reserve(KnownTrain train, double fromM, double toM) {
        Stretches way = blocks.of(train);
        Claim wanted =
                new Claim(way, way.indexOfRear(fromM, Heading.UP), way.indexOfFront(toM, Heading.UP), Heading.UP);
        if (!wanted.names().stream().flatMap(block -> on(block).stream()).allMatch(train::equals)) {
            return false;
        }
        train.reserved = new Stretch("shunting", fromM, toM);
        train.wake.forget();
        update(train, Objects.requireNonNull(train.position));
        return true;
    }

    void endReservation(KnownTrain train) {
        if (train.reserved != null) {
            train.reserved = null;
            update(train, Objects.requireNonNull(train.position));
        }
    }

    /** A disconnected train cannot say that it has moved on, so its claim shrinks as blocks turn free behind it. */
    void turnedFree(String block) {
        for (KnownTrain train : List.copyOf(on(block))) {
            if (train.connectedAt().isEmpty() && train.reserved == null) {
                Set<String> cleared = clearedSinceLastReport.computeIfAbsent(train, key -> new HashSet<>());
                cleared.add(block);
                shrink(train, cleared);
            }
        }
        wake(block);
    }

    /** The block holds the train back, so the train is reconsidered at the block's next change. */
    void waitFor(String block, KnownTrain train) {
        waitingFor.computeIfAbsent(block, key -> new LinkedHashSet<>()).add(train);
    }

    /** Wakes those that wait behind the train, for whom each move of its rear makes room. */
    void rearMoved(KnownTrain train, PositionReport position) {
        Stretches way = blocks.of(train);
        wake(Blocks.name(way, way.indexOfRear(position.confirmedRearM(), position.heading())));
    }

    void reconsider(KnownTrain train) {
        toReconsider.add(train);
    }

    /** The trains that may have more room since this was last asked. */
    List<KnownTrain> takeTrainsToReconsider() {
        if (toReconsider.isEmpty()) {
            return List.of();
        }
        List<KnownTrain> trains = List.copyOf(toReconsider);
        toReconsider.clear();
        return trains;
    }

    private void shrink(KnownTrain train, Set<String> cleared) {
        Claim claim = Objects.requireNonNull(byTrain.get(train));
        int first = claim.first();
        while (claim.covers(first) && isLeft(claim.blocks(), first, cleared)) {
            first += claim.heading().sign();
        }
        replace(train, claim.covers(first) ? new Claim(claim.blocks(), first, claim.last(), claim.heading()) : null);
    }

    private boolean isLeft(Stretches way, int block, Set<String> cleared) {
        String name = Blocks.name(way, block);
        return !way.contains(block) || (cleared.contains(name) && blocks.isFree(name));
    }

    private void replace(KnownTrain train, @Nullable Claim claim) {
        Claim old = claim == null ? byTrain.remove(train) : byTrain.put(train, claim);
        if (claim == null ? old == null : claim.isSameAs(old)) {
            return;
        }
        List<String> kept = claim == null ? List.of() : claim.names();
        kept.forEach(block ->
                byBlock.computeIfAbsent(block, key -> new LinkedHashSet<>()).add(train));
        if (old != null) {
            Set<String> released = new LinkedHashSet<>(old.names());
            kept.forEach(released::remove);
            for (String block : released) {
                on(block).remove(train);
                wake(block);
            }
        }
    }

    void wake(String block) {
        Set<KnownTrain> waiting = waitingFor.remove(block);
        if (waiting != null) {
            toReconsider.addAll(waiting);
        }
    }
}
