package org.signalbench.steps.explore.search;

import java.time.Duration;

/** Where a search gives up. */
public record Budget(int states, int depth, Duration time, long memoryBytes) {
    /** More would not fit the tables, whatever the memory. */
    public static final int MOST_STATES = 500_000_000;

    /** The rest of the heap is for tables that double, and for the collector. */
    public static final long MOST_BYTES = Runtime.getRuntime().maxMemory() / 2;
}
