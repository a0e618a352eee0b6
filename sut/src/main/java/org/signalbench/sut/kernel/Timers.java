package org.signalbench.sut.kernel;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** A subsystem's running timers. Those that end together do so in the order of their keys, not of their starts. */
public final class Timers<K> {
    public static final long NEVER = Long.MAX_VALUE;

    private record Running<K>(K key, long deadlineMs) {}

    private final Map<K, Running<K>> byKey = new HashMap<>();
    private final TreeSet<Running<K>> byDeadline;

    /** Kept apart because it is asked for several times with every message. */
    private long nextDeadlineMs = NEVER;

    public Timers(Comparator<? super K> orderWhenDueTogether) {
        byDeadline = new TreeSet<>(Comparator.<Running<K>>comparingLong(Running::deadlineMs)
                .thenComparing(Running::key, orderWhenDueTogether));
    }

    /** Starts the timer, or starts it again. */
    public void start(K key, long deadlineMs) {
        stop(key);
        Running<K> timer = new Running<>(key, deadlineMs);
        byKey.put(key, timer);
        byDeadline.add(timer);
        nextDeadlineMs = Math.min(nextDeadlineMs, deadlineMs);
    }

    /** Returns whether the timer was running. */
    public boolean stop(K key) {
        Running<K> timer = byKey.remove(key);
        if (timer == null) {
            return false;
        }
        byDeadline.remove(timer);
        nextDeadlineMs = byDeadline.isEmpty() ? NEVER : byDeadline.first().deadlineMs();
        return true;
    }

    public boolean isRunning(K key) {
        return byKey.containsKey(key);
    }

    /** {@link #NEVER} if the timer is not running. */
    public long deadlineMs(K key) {
        Running<K> timer = byKey.get(key);
        return timer == null ? NEVER : timer.deadlineMs();
    }

    public long nextDeadlineMs() {
        return nextDeadlineMs;
    }

    /** Stops the earliest timer and returns its key. */
    public K takeEarliest() {
        K key = byDeadline.first().key();
        stop(key);
        return key;
    }

    public Map<K, Long> remainingMs(long nowMs) {
        return byDeadline.stream()
                .collect(Collectors.toUnmodifiableMap(Running::key, timer -> timer.deadlineMs() - nowMs));
    }

    public void restore(Map<K, Long> remainingMs, long nowMs) {
        byKey.clear();
        byDeadline.clear();
        nextDeadlineMs = NEVER;
        remainingMs.forEach((key, leftMs) -> start(key, nowMs + leftMs));
    }
}
