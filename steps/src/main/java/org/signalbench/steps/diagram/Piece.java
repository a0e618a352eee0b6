package org.signalbench.steps.diagram;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.track.Element;

/** A thing on the plan: an element, or with none, the stub where a track ends or goes on elsewhere. */
final class Piece {
    final @Nullable Element element;
    final String label;
    final double width;
    final List<Joint> before = new ArrayList<>();
    final List<Joint> after = new ArrayList<>();
    double x;
    int line = -1;

    Piece(@Nullable Element element, String label, double width) {
        this.element = element;
        this.label = label;
        this.width = width;
    }

    boolean isJunction() {
        return element != null && element.kind() != Element.Kind.SECTION;
    }

    double right() {
        return x + width;
    }
}
