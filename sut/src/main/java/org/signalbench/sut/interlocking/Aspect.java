package org.signalbench.sut.interlocking;

import java.util.Locale;

/** What a signal shows. Caution and clear both let a train proceed; caution says that the next signal is at stop. */
public enum Aspect {
    STOP,
    CAUTION,
    CLEAR;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
