package org.signalbench.sut.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Variables and timers for a subsystem made of many small state machines, whose whole state is a {@link PackedState}. */
public final class Memory {
    private final Timers<Integer> timers = new Timers<>(Comparator.naturalOrder());
    private final List<Runnable> whenTimersEnd = new ArrayList<>();
    private long[] words = new long[0];
    private int usedBitsOfLastWord = Long.SIZE;

    /** A whole number from 0 to the highest that it was made for. It starts at 0. */
    public final class Cell {
        private final int word;
        private final int shift;
        private final long mask;

        private Cell(int word, int shift, int bits) {
            this.word = word;
            this.shift = shift;
            this.mask = (1L << bits) - 1;
        }

        public int get() {
            return (int) ((words[word] >>> shift) & mask);
        }

        public void set(int value) {
            words[word] = (words[word] & ~(mask << shift)) | ((long) value << shift);
        }
    }

    /** It starts as false. */
    public static final class Flag {
        private final Cell cell;

        private Flag(Cell cell) {
            this.cell = cell;
        }

        public boolean get() {
            return cell.get() == 1;
        }

        public void set(boolean value) {
            cell.set(value ? 1 : 0);
        }
    }

    /** One of a few values. It starts as the first. */
    public static final class Choice<T> {
        private final Cell cell;
        private final List<T> values;

        private Choice(Cell cell, List<T> values) {
            this.cell = cell;
            this.values = values;
        }

        public T get() {
            return values.get(cell.get());
        }

        public void set(T value) {
            cell.set(values.indexOf(value));
        }
    }

    public final class Timer {
        private final int key;
        private final long lengthMs;

        private Timer(int key, long lengthMs) {
            this.key = key;
            this.lengthMs = lengthMs;
        }

        /** A timer that is running goes on as it is. */
        public void start(long nowMs) {
            if (!timers.isRunning(key)) {
                timers.start(key, nowMs + lengthMs);
            }
        }

        public void stop() {
            timers.stop(key);
        }
    }

    public Cell cell(int highest) {
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(highest | 1);
        if (usedBitsOfLastWord + bits > Long.SIZE) {
            words = Arrays.copyOf(words, words.length + 1);
            usedBitsOfLastWord = 0;
        }
        Cell cell = new Cell(words.length - 1, usedBitsOfLastWord, bits);
        usedBitsOfLastWord += bits;
        return cell;
    }

    public Flag flag() {
        return new Flag(cell(1));
    }

    public <T> Choice<T> choice(List<T> values) {
        return new Choice<>(cell(values.size() - 1), values);
    }

    /** Timers that end together do so in the order in which they were made. */
    public Timer timer(long lengthMs, Runnable whenItEnds) {
        whenTimersEnd.add(whenItEnds);
        return new Timer(whenTimersEnd.size() - 1, lengthMs);
    }

    public long nextDeadlineMs() {
        return timers.nextDeadlineMs();
    }

    public void endEarliestTimer() {
        whenTimersEnd.get(timers.takeEarliest()).run();
    }

    public PackedState state(long nowMs) {
        return new PackedState(words.clone(), nextDeadlineMs() == Timers.NEVER ? Map.of() : timers.remainingMs(nowMs));
    }

    /** The state must come from a memory that was laid out like this one. */
    public void restore(PackedState state, long nowMs) {
        Arrays.setAll(words, word -> state.words[word]);
        timers.restore(state.remainingMs, nowMs);
    }
}
