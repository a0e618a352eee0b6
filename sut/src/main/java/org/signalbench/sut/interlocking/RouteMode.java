package org.signalbench.sut.interlocking;

import java.util.Locale;

/** MODE_IT: what may release a formed route. */
public enum RouteMode {
    /** DA: the first train, or the signaller. */
    AUTOMATIC,
    /** TP: the signaller. */
    PERMANENT,
    /** INT_DESTR: nothing, until the route is commanded in another mode. */
    RELEASE_FORBIDDEN;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
