package org.signalbench.steps.onboard;

import java.util.function.ToDoubleFunction;
import org.signalbench.steps.language.BadValue;

/** The values that a check accepts, with both ends. */
public record Range(double lowest, double highest) {
    static Range parse(String from, String to, ToDoubleFunction<String> quantity) {
        Range range = new Range(quantity.applyAsDouble(from), quantity.applyAsDouble(to));
        if (range.highest < range.lowest) {
            throw new BadValue("nothing lies between " + from + " and " + to, "Give the lower value first.");
        }
        return range;
    }

    boolean holds(double value) {
        return value >= lowest && value <= highest;
    }
}
