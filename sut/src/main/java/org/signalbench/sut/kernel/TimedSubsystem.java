package org.signalbench.sut.kernel;

import java.util.ArrayList;
import java.util.List;

/** The base of the built-in subsystems: it runs their timers in order, each at its own moment. */
public abstract class TimedSubsystem<I, O> implements Subsystem<I, O> {
    private static final int MAX_EXPIRIES_IN_ONE_CALL = 200_000;

    private final Collector collector = new Collector();
    private long nowMs;

    protected abstract void receive(I message, Outbox<O> out);

    /** The time of the earliest timer, or {@link Timers#NEVER}. */
    protected abstract long nextDeadlineMs();

    /** Handles the earliest timer, whose time has come. */
    protected abstract void expire(Outbox<O> out);

    /** The outbox that {@link #receive} and {@link #expire} get, for parts that keep hold of it. */
    protected final Outbox<O> outbox() {
        return collector;
    }

    protected final long nowMs() {
        return nowMs;
    }

    @Override
    public final Reply<O> input(long timeMs, I message) {
        runTimersUntil(timeMs);
        receive(message, collector);
        // The message may have started a timer of no length.
        runTimersUntil(timeMs);
        return collector.drain();
    }

    @Override
    public final Reply<O> advance(long timeMs) {
        runTimersUntil(timeMs);
        return collector.drain();
    }

    // Short, so that it is compiled into its callers. Mostly nothing is due.
    private void runTimersUntil(long timeMs) {
        if (timeMs < nowMs || nextDeadlineMs() <= timeMs) {
            expireUntil(timeMs);
        }
        nowMs = timeMs;
    }

    private void expireUntil(long timeMs) {
        if (timeMs < nowMs) {
            throw new IllegalArgumentException("time went back from " + nowMs + " ms to " + timeMs + " ms");
        }
        int expiries = 0;
        for (long deadline = nextDeadlineMs(); deadline <= timeMs; deadline = nextDeadlineMs()) {
            if (++expiries > MAX_EXPIRIES_IN_ONE_CALL) {
                throw new BoundExceeded("timers ran out more than " + MAX_EXPIRIES_IN_ONE_CALL
                        + " times in one stretch of time. Let less time pass, or lengthen the timers");
            }
            nowMs = Math.max(nowMs, deadline);
            expire(collector);
        }
    }

    private final class Collector implements Outbox<O> {
        private final List<Output<O>> outputs = new ArrayList<>();
        private final List<Note> notes = new ArrayList<>();
        private final Reply<O> silence = new Reply<>(List.of(), List.of());

        @Override
        public long nowMs() {
            return nowMs;
        }

        @Override
        public void send(O message, String rule) {
            outputs.add(new Output<>(nowMs, message, rule));
        }

        @Override
        public void note(String subject, String state, String rule) {
            notes.add(new Note(nowMs, subject, state, rule));
        }

        Reply<O> drain() {
            if (outputs.isEmpty() && notes.isEmpty()) {
                return silence;
            }
            // The reply need not copy what is immutable already.
            Reply<O> reply = new Reply<>(
                    outputs.size() == 1 ? List.of(outputs.get(0)) : outputs, notes.isEmpty() ? List.of() : notes);
            outputs.clear();
            notes.clear();
            return reply;
        }
    }
}
