package org.signalbench.sut.interlocking;

import java.util.ArrayList;
import java.util.List;

/** Collects what stands in the way of something, each reason once. A rule fires when it finds nothing. */
final class Holds {
    private final List<Hold> found = new ArrayList<>();

    Holds addIf(boolean applies, Hold.Reason reason, String name) {
        if (applies) {
            Hold hold = new Hold(reason, name);
            if (!found.contains(hold)) {
                found.add(hold);
            }
        }
        return this;
    }

    boolean isEmpty() {
        return found.isEmpty();
    }

    List<Hold> list() {
        return found;
    }
}
