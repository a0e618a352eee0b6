package org.signalbench.sut.track;

/** Arithmetic on lengths of track. */
final class Metres {
    private static final double STEPS_IN_A_METRE = 1e9;

    private Metres() {}

    /** Rounded to the nanometre, so that a border after 0.1 m and 0.2 m is at the 0.3 m that a user would write. */
    static double sum(double oneM, double otherM) {
        return Math.rint((oneM + otherM) * STEPS_IN_A_METRE) / STEPS_IN_A_METRE;
    }
}
