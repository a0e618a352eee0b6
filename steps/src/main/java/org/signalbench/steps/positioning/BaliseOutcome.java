package org.signalbench.steps.positioning;

import java.util.Locale;

/** What a localisation unit made of a balise. */
public enum BaliseOutcome {
    ACCEPTED,
    REFUSED,
    MISSED;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
