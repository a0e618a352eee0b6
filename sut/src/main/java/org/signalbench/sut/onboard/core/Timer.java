package org.signalbench.sut.onboard.core;

import org.signalbench.sut.kernel.Timers;

/** One timer of a procedure. */
public final class Timer {
    private final Unit unit;
    private final Timers<Timer> running;
    private final int rank;
    private final Runnable action;

    Timer(Unit unit, Timers<Timer> running, int rank, Runnable action) {
        this.unit = unit;
        this.running = running;
        this.rank = rank;
        this.action = action;
    }

    /** Starts it, or starts it again. {@link Timers#NEVER} is a time without end. */
    public void start(long durationMs) {
        running.start(this, durationMs == Timers.NEVER ? Timers.NEVER : unit.nowMs() + durationMs);
    }

    public void stop() {
        running.stop(this);
    }

    public boolean isRunning() {
        return running.isRunning(this);
    }

    int rank() {
        return rank;
    }

    void expire() {
        action.run();
    }
}
