package org.signalbench.sut.onboard.core;

import org.signalbench.sut.kernel.Timers;

/** One timer of a procedure. */
public final class Timer {
    private final Unit unit;
    private final Timers<Timer>.Handle handle;
    private final int rank;
    private final Runnable action;

    Timer(Unit unit, Timers<Timer> running, int rank, Runnable action) {
        this.unit = unit;
        handle = running.handle(this);
        this.rank = rank;
        this.action = action;
    }

    /** Starts it, or starts it again. {@link Timers#NEVER} is a time without end. */
    public void start(long durationMs) {
        handle.start(durationMs == Timers.NEVER ? Timers.NEVER : unit.nowMs() + durationMs);
    }

    public void stop() {
        handle.stop();
    }

    public boolean isRunning() {
        return handle.isRunning();
    }

    int rank() {
        return rank;
    }

    void expire() {
        action.run();
    }
}
