package org.signalbench.steps.positioning;

import org.jspecify.annotations.Nullable;

/** A piece of track: metres from end a of an element, or along the main way if there is none. It may have no length. */
record Extent(@Nullable String element, double fromM, double toM) {
    static final Extent EVERYWHERE = new Extent(null, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    static Extent at(@Nullable String element, double positionM) {
        return new Extent(element, positionM, positionM);
    }
}
