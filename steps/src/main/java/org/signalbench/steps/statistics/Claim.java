package org.signalbench.steps.statistics;

import org.signalbench.reports.text.Numbers;

/** That a probability lies strictly between two limits. A limit of 0 or 1 stands for none. */
public record Claim(double above, double below) {
    boolean hasLowerLimit() {
        return above > 0;
    }

    boolean hasUpperLimit() {
        return below < 1;
    }

    @Override
    public String toString() {
        if (hasLowerLimit() && hasUpperLimit()) {
            return "between " + Numbers.exact(above) + " and " + Numbers.exact(below);
        }
        return hasUpperLimit() ? "below " + Numbers.exact(below) : "above " + Numbers.exact(above);
    }
}
