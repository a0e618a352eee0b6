package org.signalbench.sut.track;

import java.util.Locale;

/** A direction within one element. A layout has no direction of its own, because it may hold a reversing loop. */
public enum Direction {
    A_TO_B,
    B_TO_A;

    public Direction opposite() {
        return this == A_TO_B ? B_TO_A : A_TO_B;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
