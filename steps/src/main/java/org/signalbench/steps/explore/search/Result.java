package org.signalbench.steps.explore.search;

import java.util.List;
import java.util.Map;

/** What a search has shown. */
public record Result(
        Ending ending,
        Extent extent,
        List<String> bounds,
        Map<Property, Counterexample> violations,
        List<String> rulesNotFired) {
    /** No other answer than {@code PROVED} says that the property holds. */
    public enum Answer {
        PROVED,
        VIOLATED,
        UNDECIDED
    }

    public Answer answer(Property property) {
        if (violations.containsKey(property)) {
            return Answer.VIOLATED;
        }
        return ending == Ending.FINISHED ? Answer.PROVED : Answer.UNDECIDED;
    }

    public String summary() {
        return "The search " + (ending == Ending.FINISHED ? "" : "was ") + ending + ": " + extent + ".";
    }
}
