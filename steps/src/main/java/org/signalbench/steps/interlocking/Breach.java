package org.signalbench.steps.interlocking;

/** What must never happen in a signal box. */
public enum Breach {
    POINT_UNDER_A_TRAIN("a point moves under a train"),
    POINT_IN_A_TRANSIT("a point moves inside a transit"),
    CONFLICTING_ROUTES("conflicting routes are formed"),
    PROCEED_OVER_POINT("a signal shows proceed over an undetected point"),
    PROCEED_OVER_ZONE("a signal shows proceed over an occupied zone");

    private final String text;

    Breach(String text) {
        this.text = text;
    }

    @Override
    public String toString() {
        return text;
    }
}
