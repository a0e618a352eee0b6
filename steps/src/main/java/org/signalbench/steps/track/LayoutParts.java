package org.signalbench.steps.track;

import java.util.List;
import org.signalbench.steps.positioning.LayoutSurvey;
import org.signalbench.steps.routes.LayoutRoutes;

/** Everything that a layout file may hold besides its track. */
final class LayoutParts {
    static final List<LayoutPart<?>> ALL = List.of(LayoutRoutes.PART, LayoutSurvey.PART);

    private LayoutParts() {}
}
