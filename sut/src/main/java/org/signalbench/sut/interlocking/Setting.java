package org.signalbench.sut.interlocking;

import org.signalbench.sut.track.Lie;

/** A point, and the position in which a route needs it. */
record Setting(PointGraph point, Lie lie) {
    boolean isControlled() {
        return point.isControlledTo(lie);
    }
}
