package org.signalbench.sut.track;

import java.util.Locale;

/** One of the two positions of a point or double slip. */
public enum Lie {
    NORMAL,
    REVERSE;

    public Lie opposite() {
        return this == NORMAL ? REVERSE : NORMAL;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
