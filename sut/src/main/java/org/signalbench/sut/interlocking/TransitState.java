package org.signalbench.sut.interlocking;

import java.util.Locale;

/** The variable TRANSIT. A blocked transit locks as a taken one does. */
public enum TransitState {
    FREE,
    TAKEN,
    BLOCKED;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
