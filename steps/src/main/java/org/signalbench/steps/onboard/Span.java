package org.signalbench.steps.onboard;

import java.util.List;
import org.signalbench.steps.language.BadValue;
import org.signalbench.steps.language.Quantities;
import org.signalbench.steps.language.Reference;
import org.signalbench.steps.track.WayPosition;

/** A part of the line that has a length. */
public record Span(double fromM, double toM) implements Reference {
    static Span parse(String from, String to) {
        Span span = new Span(
                Quantities.parseDistance(from).metres(),
                Quantities.parseDistance(to).metres());
        if (span.toM <= span.fromM) {
            throw new BadValue(
                    "the stretch from " + from + " to " + to + " has no length", "Give the lower position first.");
        }
        return span;
    }

    /** It may run on beyond the layout, as a profile for "the whole line" does. */
    @Override
    public void checkAgainst(List<Object> earlier) {
        new WayPosition(fromM).checkAgainst(earlier);
    }
}
