package org.signalbench.steps.monitors;

import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.signalbench.steps.bench.Bench;

/** Where the monitors of one breach, in one run, say what they see. */
public final class Alarm {
    private final Breach breach;
    private final Bench bench;
    private boolean expected;
    private int countsToCome;
    private boolean watched;
    private double leastMarginM = Double.POSITIVE_INFINITY;
    private boolean raised;
    private boolean stoppedTheRun;

    Alarm(Breach breach, Bench bench) {
        this.breach = breach;
        this.bench = bench;
    }

    /** A monitor that measures no margin says so once it watches, since silence counts only while one does. */
    public void arm() {
        watched = true;
    }

    /**
     * Fails the scenario unless it expects the breach. The failure is thrown from within the simulation and stops it,
     * so the charts end at the moment of the breach.
     */
    public void raise(String detail) {
        watched = true;
        raised = true;
        if (!expected && countsToCome == 0) {
            stoppedTheRun = true;
            throw bench.mismatch("it never happens that " + breach, detail);
        }
        bench.simulation().note("monitor", "expected breach", breach.toString(), detail);
    }

    /** A gauge for one thing that is watched, such as one train. */
    public Gauge gauge(Supplier<String> detail) {
        return new Gauge(detail);
    }

    public boolean isWatched() {
        return watched;
    }

    public boolean hasBeenRaised() {
        return raised;
    }

    /** How near the run came to the breach; negative if it went that far beyond. Empty if no gauge was read. */
    public OptionalDouble leastMarginM() {
        return Double.isInfinite(leastMarginM) ? OptionalDouble.empty() : OptionalDouble.of(leastMarginM);
    }

    boolean hasStoppedTheRun() {
        return stoppedTheRun;
    }

    void addCountsToCome(int steps) {
        countsToCome += steps;
    }

    void expect() {
        expected = true;
    }

    /** Raises the alarm each time that a margin turns negative, and not again while it stays so. */
    public final class Gauge {
        // Sums of many small moves differ in their last digits.
        private static final double ROUNDING_M = 1e-6;

        private final Supplier<String> detail;
        private boolean beyond;

        private Gauge(Supplier<String> detail) {
            this.detail = detail;
        }

        public void read(double marginM) {
            boolean wasBeyond = beyond;
            beyond = !(marginM >= -ROUNDING_M);
            watched = true;
            if (Double.isFinite(marginM)) {
                leastMarginM = Math.min(leastMarginM, beyond ? marginM : Math.max(0, marginM));
            }
            if (beyond && !wasBeyond) {
                raise(detail.get());
            }
        }
    }
}
