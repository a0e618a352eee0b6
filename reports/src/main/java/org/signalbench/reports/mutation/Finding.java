package org.signalbench.reports.mutation;

import org.jspecify.annotations.Nullable;
import org.signalbench.reports.result.Verdict;

/** A fault and its fate. {@code equivalence} is the listed reason why no scenario could catch it. */
public record Finding(
        String subsystem,
        Fault fault,
        Fate fate,
        @Nullable Catch caughtBy,
        @Nullable String equivalence) {

    /** The place of the first scenario that did not pass, and its verdict. */
    public record Catch(String scenario, Verdict verdict) {}

    /** A fault that is caught or times out has shown that it changes something, whatever the list says. */
    public boolean isEquivalent() {
        return equivalence != null && (fate == Fate.SURVIVED || fate == Fate.NEVER_REACHED);
    }

    public boolean isMissed() {
        return fate != Fate.CAUGHT && !isEquivalent();
    }
}
