package org.signalbench.steps.monitors;

/** What must never happen. Monitors judge it by the truth, and share no logic with the subsystems. */
public enum Breach {
    DANGER_POINT_PASSED("a train passes the danger point", "passing the danger point"),
    COLLISION("two trains collide", "a collision"),
    DERAILMENT("a train derails", "a derailment"),
    UNSAFE_AUTHORITY("an authority covers occupied or unlocked track", "an authority over occupied or unlocked track"),
    SPACING("the spacing is under the braking distance", "spacing under the braking distance"),
    OUTSIDE_THE_INTERVAL("the true position is outside the reported interval", "leaving the reported interval"),
    POINT_UNDER_A_TRAIN("a point moves under a train", "a point moving under a train"),
    POINT_IN_A_TRANSIT("a point moves inside a transit", "a point moving inside a transit"),
    CONFLICTING_ROUTES("conflicting routes are formed", "conflicting routes"),
    PROCEED_OVER_POINT("a signal shows proceed over an undetected point", "proceed over an undetected point"),
    PROCEED_OVER_ZONE("a signal shows proceed over an occupied zone", "proceed over an occupied zone");

    private final String sentence;
    private final String hazard;

    Breach(String sentence, String hazard) {
        this.sentence = sentence;
        this.hazard = hazard;
    }

    /** The words that follow "the probability of". */
    public String hazard() {
        return hazard;
    }

    @Override
    public String toString() {
        return sentence;
    }
}
