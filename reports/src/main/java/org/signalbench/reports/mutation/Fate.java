package org.signalbench.reports.mutation;

import java.util.Locale;

/** What became of a fault. */
public enum Fate {
    CAUGHT,
    SURVIVED,
    NEVER_REACHED,
    TIMED_OUT;

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String words() {
        return key().replace('_', ' ');
    }
}
