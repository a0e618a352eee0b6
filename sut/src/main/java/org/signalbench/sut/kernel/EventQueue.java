package org.signalbench.sut.kernel;

import java.util.ArrayDeque;
import java.util.PriorityQueue;

/** The virtual clock and what is scheduled on it. Events of one instant run in the order in which they were added. */
final class EventQueue {
    private static final int MAX_EVENTS_AT_ONE_INSTANT = 1_000_000;

    private record Event(long timeMs, long sequence, Runnable action) implements Comparable<Event> {
        @Override
        public int compareTo(Event other) {
            return timeMs == other.timeMs ? Long.compare(sequence, other.sequence) : Long.compare(timeMs, other.timeMs);
        }
    }

    private final PriorityQueue<Event> events = new PriorityQueue<>();

    /** Those that were added for the instant at which they were added, as most are. */
    private final ArrayDeque<Runnable> atOnce = new ArrayDeque<>();

    private long added;
    private long nowMs;
    private boolean running;

    long nowMs() {
        return nowMs;
    }

    boolean isRunning() {
        return running;
    }

    void add(long timeMs, Runnable action) {
        if (timeMs < nowMs) {
            throw new IllegalArgumentException("cannot schedule for " + timeMs + " ms at " + nowMs + " ms");
        }
        if (timeMs == nowMs) {
            atOnce.add(action);
        } else {
            events.add(new Event(timeMs, added++, action));
        }
    }

    void runUntil(long timeMs) {
        running = true;
        try {
            int atThisInstant = 0;
            while (true) {
                Event next = events.peek();
                Runnable action;
                if (!atOnce.isEmpty() && (next == null || next.timeMs() > nowMs)) {
                    action = atOnce.remove();
                } else if (next != null && next.timeMs() <= timeMs) {
                    atThisInstant = next.timeMs() == nowMs ? atThisInstant : 0;
                    nowMs = next.timeMs();
                    action = events.remove().action();
                } else {
                    break;
                }
                if (++atThisInstant > MAX_EVENTS_AT_ONE_INSTANT) {
                    throw new BoundExceeded("messages go round in a circle at " + nowMs + " ms");
                }
                action.run();
            }
            nowMs = timeMs;
        } finally {
            running = false;
        }
    }
}
