package org.signalbench.sut.interlocking;

import java.util.Locale;

/** The variable SIGNAL: the part that a signal plays in a formed route. */
public enum SignalUse {
    UNUSED,
    ORIGIN,
    /** The route runs past it, and it opens for the route's train. */
    INTERMEDIATE,
    /** The route runs past it, and it does not apply to the route's train. */
    STRADDLED;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
