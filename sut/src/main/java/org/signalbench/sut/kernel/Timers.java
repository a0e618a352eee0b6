package org.signalbench.sut.kernel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;

/** A subsystem's running timers. Those that end together do so in the order of their keys, not of their starts. */
public final class Timers<K> {
    public static final long NEVER = Long.MAX_VALUE;

    private static final int STOPPED = -1;

    /** One timer, for an owner that keeps hold of it and so need not look it up. */
    public final class Handle {
        private final K key;
        private final boolean lookedUp;
        private long deadlineMs;
        private int place = STOPPED;

        private Handle(K key, boolean lookedUp) {
            this.key = key;
            this.lookedUp = lookedUp;
        }

        /** Starts the timer, or starts it again. */
        public void start(long atMs) {
            deadlineMs = atMs;
            if (place == STOPPED) {
                place = heap.size();
                heap.add(this);
            }
            settle(this);
        }

        public void stop() {
            if (place == STOPPED) {
                return;
            }
            Handle last = heap.remove(heap.size() - 1);
            if (last.place != place) {
                last.place = place;
                settle(last);
            } else if (heap.isEmpty()) {
                nextDeadlineMs = NEVER;
            }
            place = STOPPED;
        }

        public boolean isRunning() {
            return place != STOPPED;
        }

        private boolean endsBefore(Handle other) {
            return deadlineMs == other.deadlineMs ? order.compare(key, other.key) < 0 : deadlineMs < other.deadlineMs;
        }
    }

    private final Comparator<? super K> order;
    private final Map<K, Handle> byKey = new HashMap<>();

    /** A binary heap whose members know their places. The JDK's must search for a member to move or remove it. */
    private final ArrayList<Handle> heap = new ArrayList<>();

    /** Kept apart because it is asked for several times with every message. */
    private long nextDeadlineMs = NEVER;

    public Timers(Comparator<? super K> orderWhenDueTogether) {
        order = orderWhenDueTogether;
    }

    /** A stopped timer, which the methods that take a key do not find. */
    public Handle handle(K key) {
        return new Handle(key, false);
    }

    /** Starts the timer, or starts it again. */
    public void start(K key, long deadlineMs) {
        Handle timer = byKey.get(key);
        if (timer == null) {
            timer = new Handle(key, true);
            byKey.put(key, timer);
        }
        timer.start(deadlineMs);
    }

    /** Returns whether the timer was running. */
    public boolean stop(K key) {
        Handle timer = byKey.remove(key);
        if (timer != null) {
            timer.stop();
        }
        return timer != null;
    }

    public boolean isRunning(K key) {
        return byKey.containsKey(key);
    }

    /** {@link #NEVER} if the timer is not running. */
    public long deadlineMs(K key) {
        Handle timer = byKey.get(key);
        return timer == null ? NEVER : timer.deadlineMs;
    }

    public long nextDeadlineMs() {
        return nextDeadlineMs;
    }

    /** Stops the earliest timer and returns its key. */
    public K takeEarliest() {
        Handle earliest = heap.get(0);
        earliest.stop();
        if (earliest.lookedUp) {
            byKey.remove(earliest.key);
        }
        return earliest.key;
    }

    public Map<K, Long> remainingMs(long nowMs) {
        Map<K, Long> remaining = new HashMap<>();
        heap.forEach(timer -> remaining.put(timer.key, timer.deadlineMs - nowMs));
        return Map.copyOf(remaining);
    }

    /** Only for timers that are started by their keys. */
    public void restore(Map<K, Long> remainingMs, long nowMs) {
        byKey.clear();
        heap.clear();
        nextDeadlineMs = NEVER;
        remainingMs.forEach((key, leftMs) -> start(key, nowMs + leftMs));
    }

    /** Moves the timer from its place to where it belongs. */
    private void settle(Handle timer) {
        int place = timer.place;
        while (place > 0 && timer.endsBefore(heap.get((place - 1) / 2))) {
            put(heap.get((place - 1) / 2), place);
            place = (place - 1) / 2;
        }
        for (int child = 2 * place + 1; child < heap.size(); child = 2 * place + 1) {
            int earlier =
                    child + 1 < heap.size() && heap.get(child + 1).endsBefore(heap.get(child)) ? child + 1 : child;
            if (!heap.get(earlier).endsBefore(timer)) {
                break;
            }
            put(heap.get(earlier), place);
            place = earlier;
        }
        put(timer, place);
        nextDeadlineMs = heap.get(0).deadlineMs;
    }

    private void put(Handle timer, int place) {
        heap.set(place, timer);
        timer.place = place;
    }
}
