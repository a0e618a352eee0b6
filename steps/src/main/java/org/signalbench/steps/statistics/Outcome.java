package org.signalbench.steps.statistics;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.signalbench.steps.bench.Script;

/**
 * How one run ended.
 *
 * @param marginM how near it came to the breach, if the monitor measures that
 * @param stop null unless a step failed, which leaves the rest without meaning
 */
record Outcome(
        long seed,
        boolean event,
        OptionalDouble marginM,
        @Nullable Stop stop) {
    record Stop(Script.Call step, Throwable cause) {}
}
