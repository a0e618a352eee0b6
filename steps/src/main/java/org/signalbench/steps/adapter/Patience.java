package org.signalbench.steps.adapter;

import java.time.Duration;

/**
 * How long to wait for one implementation. A run in which it has hung is an error whatever follows, so the wait
 * shortens, and a suite of hundreds of scenarios still ends in reasonable time.
 */
final class Patience {
    private static final int SILENCES_AT_FULL_LENGTH = 2;
    private static final int SILENCES_IN_A_ROW_TO_GIVE_UP = 20;
    private static final Duration SHORTEST = Duration.ofMillis(500);
    private static final int MARGIN = 5;

    private final Duration full;
    private Duration slowestReply = Duration.ZERO;
    private int silences;
    private int silencesSinceReply;

    Patience(Duration full) {
        this.full = full;
    }

    Duration full() {
        return full;
    }

    synchronized Duration limit() {
        Duration ample = slowestReply.multipliedBy(MARGIN).plus(SHORTEST);
        return silences < SILENCES_AT_FULL_LENGTH || ample.compareTo(full) > 0 ? full : ample;
    }

    synchronized void noteReply(Duration took) {
        slowestReply = took.compareTo(slowestReply) > 0 ? took : slowestReply;
        silencesSinceReply = 0;
    }

    synchronized void noteSilence() {
        silences++;
        silencesSinceReply++;
    }

    /** True once it is plain that the implementation answers nothing beyond, perhaps, its name. */
    synchronized boolean isExhausted() {
        return silencesSinceReply
                >= (slowestReply.isZero() ? SILENCES_AT_FULL_LENGTH + 1 : SILENCES_IN_A_ROW_TO_GIVE_UP);
    }
}
