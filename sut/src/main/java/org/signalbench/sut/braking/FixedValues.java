package org.signalbench.sut.braking;

/** The fixed values of SUBSET-026 A.3.1, and the ceiling margins of 3.13.9.2. */
public final class FixedValues {
    static final double GRAVITY_MPS2 = 9.81;
    static final double WARNING_S = 2;
    static final double DRIVER_S = 4;
    static final double PRE_INDICATION_S = 7;
    static final double ROTATING_MASS_UPHILL_PCT = 15;
    static final double ROTATING_MASS_DOWNHILL_PCT = 2;

    private FixedValues() {}

    /** The speed above which the driver is warned under a constant limit. */
    public static double warningKmh(double limitKmh) {
        return limitKmh + ramp(limitKmh, 110, 140, 4, 5);
    }

    public static double serviceBrakeKmh(double limitKmh) {
        return limitKmh + ramp(limitKmh, 110, 210, 5.5, 10);
    }

    public static double emergencyBrakeKmh(double limitKmh) {
        return limitKmh + ramp(limitKmh, 110, 210, 7.5, 15);
    }

    /** By how much a speed may be read too low (SUBSET-041 5.3.1.2). */
    static double speedErrorKmh(double kmh) {
        return ramp(kmh, 30, 500, 2, 12);
    }

    /** Flat up to {@code from}, flat after {@code to}, and straight between them. */
    static double ramp(double x, double from, double to, double low, double high) {
        if (x <= from) {
            return low;
        }
        return x >= to ? high : low + (high - low) * (x - from) / (to - from);
    }
}
