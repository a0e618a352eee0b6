package org.signalbench.steps.positioning;

import java.util.List;
import org.signalbench.steps.onboard.Span;

/** The track as one train sees it: a line whose positions rise as it travels. */
interface Course {
    /** For a scenario with no layout. */
    Course PLAIN = new Course() {
        @Override
        public List<Span> place(Extent extent) {
            return List.of(new Span(extent.fromM(), extent.toM()));
        }

        @Override
        public double shownM(double travelM) {
            return travelM;
        }
    };

    /** The parts of the extent that lie on the course. */
    List<Span> place(Extent extent);

    /** A position on the course as steps count it. */
    double shownM(double travelM);
}
