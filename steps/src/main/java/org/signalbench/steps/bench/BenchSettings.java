package org.signalbench.steps.bench;

import java.util.List;
import org.signalbench.steps.fixtures.Fixtures;
import org.signalbench.sut.kernel.Implementations;

/** What a run decides for all its scenarios. */
public record BenchSettings(Fixtures fixtures, long seed, Implementations implementations) {
    public static final long DEFAULT_SEED = 1;

    private static final BenchSettings STANDARD =
            new BenchSettings(new Fixtures(List.of()), DEFAULT_SEED, Implementations.BUILT_IN);

    // Cucumber builds the step classes itself and offers no way to hand them an object.
    private static final ThreadLocal<BenchSettings> CURRENT = ThreadLocal.withInitial(() -> STANDARD);

    public BenchSettings testing(Implementations others) {
        return new BenchSettings(fixtures, seed, others);
    }

    static BenchSettings current() {
        return CURRENT.get();
    }

    /** Applies to the scenarios that start on this thread, until {@link #leaveThread()}. */
    public void enterThread() {
        CURRENT.set(this);
    }

    public static void leaveThread() {
        CURRENT.remove();
    }
}
