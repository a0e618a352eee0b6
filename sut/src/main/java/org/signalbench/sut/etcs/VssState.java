package org.signalbench.sut.etcs;

import java.util.Locale;

/** What the trackside knows about a virtual subsection. */
public enum VssState {
    FREE,
    OCCUPIED,
    AMBIGUOUS,
    UNKNOWN;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
