package org.signalbench.sut.etcs;

import java.util.Locale;

/** What a position report says about whether the train is complete. */
public enum Integrity {
    CONFIRMED,
    CONFIRMED_BY_DRIVER,
    NO_INFORMATION,
    LOST;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
