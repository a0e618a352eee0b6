package org.signalbench.sut.interlocking;

import java.util.Locale;

/** The variable IT. */
public enum RouteState {
    IDLE,
    COMMANDED,
    FORMED,
    /** Still formed, with its timed release running. */
    RELEASING;

    public boolean isLocked() {
        return this == FORMED || this == RELEASING;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
