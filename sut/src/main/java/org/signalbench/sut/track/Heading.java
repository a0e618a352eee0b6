package org.signalbench.sut.track;

import java.util.Locale;

/** A direction along a {@link Way}: up is towards higher positions. */
public enum Heading {
    UP,
    DOWN;

    public int sign() {
        return this == UP ? 1 : -1;
    }

    public Heading opposite() {
        return this == UP ? DOWN : UP;
    }

    /** The position that lies this far ahead of the given one. */
    public double ahead(double positionM, double byM) {
        return positionM + sign() * byM;
    }

    /** How far the second position lies ahead of the first; negative if it lies behind. */
    public double distanceM(double fromM, double toM) {
        return this == UP ? toM - fromM : fromM - toM;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
