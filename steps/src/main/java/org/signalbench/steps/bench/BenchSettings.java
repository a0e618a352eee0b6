package org.signalbench.steps.bench;

import java.util.List;
import org.signalbench.steps.fixtures.Fixtures;
import org.signalbench.sut.kernel.Implementations;

/**
 * What a run decides for its scenarios.
 *
 * @param script the scenario's own steps, if it repeats them
 * @param threads how many repetitions may run at once
 */
public record BenchSettings(Fixtures fixtures, long seed, Implementations implementations, Script script, int threads) {
    public static final long DEFAULT_SEED = 1;

    private static final BenchSettings STANDARD =
            new BenchSettings(new Fixtures(List.of()), DEFAULT_SEED, Implementations.BUILT_IN);

    // Cucumber builds the step classes itself and offers no way to hand them an object.
    private static final ThreadLocal<BenchSettings> CURRENT = ThreadLocal.withInitial(() -> STANDARD);

    public BenchSettings(Fixtures fixtures, long seed, Implementations implementations) {
        this(fixtures, seed, implementations, Script.NONE, 1);
    }

    public BenchSettings testing(Implementations others) {
        return new BenchSettings(fixtures, seed, others, script, threads);
    }

    public BenchSettings repeating(Script steps, int atOnce) {
        return new BenchSettings(fixtures, seed, implementations, steps, atOnce);
    }

    BenchSettings seeded(long other) {
        return new BenchSettings(fixtures, other, implementations, script, threads);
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
