package org.signalbench.sut.onboard.levels;

import org.signalbench.sut.onboard.core.Timer;
import org.signalbench.sut.onboard.core.Unit;

/** Says something to the RBC now, and again once a cycle until it is stopped, since the radio may lose it. */
final class Repetition {
    /** For where neither the source nor the track gives a cycle. */
    static final long STANDARD_CYCLE_MS = 5_000;

    private final Timer cycle;
    private Runnable action = () -> {};
    private long cycleMs;

    Repetition(Unit unit) {
        cycle = unit.timer(this::run);
    }

    void start(long everyMs, Runnable repeated) {
        action = repeated;
        cycleMs = everyMs;
        run();
    }

    void stop() {
        cycle.stop();
    }

    boolean isRunning() {
        return cycle.isRunning();
    }

    private void run() {
        cycle.start(cycleMs);
        action.run();
    }
}
