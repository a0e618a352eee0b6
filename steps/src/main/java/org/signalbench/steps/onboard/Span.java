package org.signalbench.steps.onboard;

import org.signalbench.steps.language.BadValue;
import org.signalbench.steps.language.Quantities;

/** A part of the line that has a length. */
public record Span(double fromM, double toM) {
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
}
