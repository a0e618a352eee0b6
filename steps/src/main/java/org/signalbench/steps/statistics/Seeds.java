package org.signalbench.steps.statistics;

import java.util.Random;
import java.util.function.LongSupplier;
import org.signalbench.steps.bench.Bench;

/** The seeds of a scenario's runs. The first is its own, so the run that its report shows is one of those counted. */
final class Seeds implements LongSupplier {
    // What is left fits a number in JSON exactly.
    private static final int BITS_DROPPED = 11;

    private final Random further;
    private long next;

    Seeds(Bench bench) {
        next = bench.settings().seed();
        further = bench.simulation().random("seeds of further runs");
    }

    @Override
    public long getAsLong() {
        long seed = next;
        next = further.nextLong() >>> BITS_DROPPED;
        return seed;
    }
}
