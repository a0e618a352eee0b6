package org.signalbench.sut.rbc;

import java.util.BitSet;
import org.signalbench.sut.etcs.PositionReport;
import org.signalbench.sut.track.Stretches;

/** The sections that authorities are made of, VSSs or TTDs. None is free until the RBC is told so. */
final class Blocks {
    private final Stretches stretches;
    private final BitSet free = new BitSet();

    Blocks(Stretches stretches) {
        this.stretches = stretches;
    }

    Stretches stretches() {
        return stretches;
    }

    /** Returns whether this is news. */
    boolean setFree(int block, boolean nowFree) {
        boolean changed = isFree(block) != nowFree;
        free.set(block, nowFree);
        return changed;
    }

    boolean isFree(int block) {
        return stretches.contains(block) && free.get(block);
    }

    /** The block that the train's front has certainly reached. */
    int reachedBy(PositionReport position) {
        return stretches.indexOfFront(position.minSafeFrontM(), position.heading());
    }
}
