package org.signalbench.sut.hardware;

/** How often a condition begins while it is absent, and how often it ends while it lasts. Times are exponential. */
public record Rates(double beginsPerH, double endsPerH) {
    public static final Rates NEVER = new Rates(0, 0);

    /** The share of a long time for which the condition holds. */
    double share() {
        return beginsPerH == 0 ? 0 : beginsPerH / (beginsPerH + endsPerH);
    }
}
