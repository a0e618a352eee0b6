package org.signalbench.runner;

import org.jspecify.annotations.Nullable;
import org.signalbench.reports.input.Place;
import org.signalbench.reports.input.Problems;
import org.signalbench.reports.text.Numbers;

/** The numbers that an option takes. */
record OptionRange(String option, int lowest, int highest) {
    /** An option that was left out is in range. */
    void check(@Nullable Number value, Problems problems) {
        check(value, "", problems);
    }

    void check(@Nullable Number value, String advice, Problems problems) {
        if (value != null && !(value.doubleValue() >= lowest && value.doubleValue() <= highest)) {
            problems.add(
                    Place.of(option),
                    Numbers.exact(value.doubleValue()) + " is out of range",
                    ("Give " + lowest + " to " + highest + ". " + advice).strip());
        }
    }
}
