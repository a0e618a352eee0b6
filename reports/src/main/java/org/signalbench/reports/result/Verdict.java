package org.signalbench.reports.result;

import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Stream;

/** The first four are a scenario's, from best to worst. A requirement can have any. */
public enum Verdict {
    PASSED,
    INCONCLUSIVE,
    FAILED,
    ERROR,
    UNCOVERED,
    JUSTIFIED,
    NOT_RUN;

    static Verdict worst(Stream<Verdict> scenarioVerdicts) {
        return scenarioVerdicts.max(Comparator.naturalOrder()).orElse(NOT_RUN);
    }

    /** As files spell it. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** As people read it. */
    public String words() {
        return key().replace('_', ' ');
    }
}
