package org.signalbench.steps.statistics;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.signalbench.reports.chart.Bars;

/** What the runs so far add up to, in a fixed amount of memory. */
final class Tally {
    private static final double NARROWEST_BIN_M = 0.125;

    /** {@code number} counts from 1. */
    record Run(long number, long seed) {
        @Override
        public String toString() {
            return "run " + number + " (seed " + seed + ")";
        }
    }

    private final Histogram margins = new Histogram(NARROWEST_BIN_M);
    private final Histogram eventsByRun = new Histogram(1);
    private long runs;
    private long events;
    private @Nullable Run firstEvent;

    void add(Outcome outcome) {
        outcome.marginM().ifPresent(margins::add);
        if (outcome.event()) {
            eventsByRun.add((double) runs);
            if (events++ == 0) {
                firstEvent = new Run(runs + 1, outcome.seed());
            }
        }
        runs++;
    }

    long runs() {
        return runs;
    }

    long events() {
        return events;
    }

    Optional<Run> firstEvent() {
        return Optional.ofNullable(firstEvent);
    }

    List<Bars.Bar> margins() {
        return margins.bars(0);
    }

    List<Bars.Bar> eventsByRun() {
        return eventsByRun.bars(Double.NEGATIVE_INFINITY);
    }
}
