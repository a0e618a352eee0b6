package org.signalbench.sut.vss;

import java.util.function.IntConsumer;
import org.signalbench.sut.track.Heading;

/** A run of neighbouring VSSs, or of TTDs, by their numbers. Both ends belong to it. */
record Span(int low, int high) {
    static final Span EMPTY = new Span(0, -1);

    static Span of(int only) {
        return new Span(only, only);
    }

    /** Empty if {@code to} lies behind {@code from}. */
    static Span along(Heading heading, int from, int to) {
        return heading == Heading.UP ? new Span(from, to) : new Span(to, from);
    }

    boolean isEmpty() {
        return low > high;
    }

    boolean contains(int index) {
        return low <= index && index <= high;
    }

    Span intersection(Span other) {
        return new Span(Math.max(low, other.low), Math.min(high, other.high));
    }

    boolean overlaps(Span other) {
        return !intersection(other).isEmpty();
    }

    Span hull(Span other) {
        if (isEmpty() || other.isEmpty()) {
            return isEmpty() ? other : this;
        }
        return new Span(Math.min(low, other.low), Math.max(high, other.high));
    }

    /** Its last member for a train with this heading. */
    int last(Heading heading) {
        return heading == Heading.UP ? high : low;
    }

    void forEach(IntConsumer action) {
        for (int index = low; index <= high; index++) {
            action.accept(index);
        }
    }

    /** Takes time only for the members that it visits. */
    void forEachOutside(Span other, IntConsumer action) {
        new Span(low, Math.min(high, other.low - 1)).forEach(action);
        new Span(Math.max(low, Math.max(other.low, other.high + 1)), high).forEach(action);
    }
}
