package org.signalbench.steps.bench;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionTimeoutException;
import org.awaitility.core.TerminalFailureException;
import org.signalbench.sut.kernel.Simulation;

/** The wait behind every "within" and "until" step. Each poll moves the virtual clock by up to one cycle. */
final class VirtualWait {
    static final Duration WALL_CLOCK_CAP = Duration.ofMinutes(2);

    private final Simulation simulation;
    private final Duration wallClockCap;
    private boolean timeIsUp;

    VirtualWait(Simulation simulation, Duration wallClockCap) {
        this.simulation = simulation;
        this.wallClockCap = wallClockCap;
    }

    boolean until(Duration limit, BooleanSupplier condition) {
        long deadlineMs = simulation.nowMs() + limit.toMillis();
        try {
            Awaitility.await()
                    .pollInSameThread()
                    .pollDelay(Duration.ZERO)
                    .pollInterval(Duration.ZERO)
                    // Otherwise Awaitility swaps a JVM-wide handler, which parallel scenarios would share.
                    .dontCatchUncaughtExceptions()
                    // Awaitility's own limit is wall time, so the virtual one goes through failFast.
                    .failFast(() -> timeIsUp)
                    .atMost(wallClockCap)
                    .until(() -> poll(condition, deadlineMs));
            return true;
        } catch (TerminalFailureException virtualTimeIsUp) {
            return false;
        } catch (ConditionTimeoutException tooSlow) {
            throw new IllegalStateException("The wait was given up after " + wallClockCap.toSeconds()
                    + " s of real time, at " + simulation.nowMs() + " ms of virtual time");
        }
    }

    private boolean poll(BooleanSupplier condition, long deadlineMs) {
        if (condition.getAsBoolean()) {
            return true;
        }
        long leftMs = deadlineMs - simulation.nowMs();
        timeIsUp = leftMs == 0;
        simulation.advanceBy(Math.min(leftMs, Simulation.CYCLE_MS));
        return false;
    }
}
