package org.signalbench.sut.kernel;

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
        events.add(new Event(timeMs, added++, action));
    }

    void runUntil(long timeMs) {
        running = true;
        try {
            int atThisInstant = 0;
            while (!events.isEmpty() && events.element().timeMs() <= timeMs) {
                Event event = events.remove();
                atThisInstant = event.timeMs() == nowMs ? atThisInstant + 1 : 1;
                if (atThisInstant > MAX_EVENTS_AT_ONE_INSTANT) {
                    throw new BoundExceeded("messages go round in a circle at " + nowMs + " ms");
                }
                nowMs = event.timeMs();
                event.action().run();
            }
            nowMs = timeMs;
        } finally {
            running = false;
        }
    }
}
