package org.signalbench.sut.braking;

import java.util.function.DoubleUnaryOperator;

/** The flat limit that lets a train creep up to its end of authority, and where it begins (SUBSET-026 3.13.9.4). */
public record ReleaseSpeed(double kmh, double fromFrontM, double fromMaxSafeFrontM) {
    private static final int HALVINGS = 24;
    private static final double HIGHEST_KMH = 600;

    public static ReleaseSpeed of(double kmh, Approach endOfAuthority, Approach supervisedLocation) {
        Motion steady = Motion.of(kmh, 0);
        return new ReleaseSpeed(
                kmh,
                endOfAuthority.limits(steady).serviceBrakeM(),
                supervisedLocation.limits(steady).serviceBrakeM());
    }

    /** Where it begins for a train that is sure of its position. */
    public double fromM() {
        return Math.min(fromFrontM, fromMaxSafeFrontM);
    }

    public boolean hasBegun(double frontM, double maxSafeFrontM) {
        return frontM > fromFrontM || maxSafeFrontM > fromMaxSafeFrontM;
    }

    /** How far past the end of authority the front can be when the train trips, not counting the antenna's place. */
    public static double tripOverrunM(double baliseToEndM, double baliseAccuracyM, double confidenceIntervalM) {
        return Math.max(2 * baliseAccuracyM + 10 + 0.1 * baliseToEndM, confidenceIntervalM);
    }

    /** The highest speed, in whole km/h, from which a train that trips at the given place stops in time. */
    public static double calculateKmh(Approach supervisedLocation, double tripM, DoubleUnaryOperator underReadKmh) {
        double safe = 0;
        double unsafe = HIGHEST_KMH;
        for (int i = 0; i < HALVINGS; i++) {
            double kmh = (safe + unsafe) / 2;
            if (kmh <= supervisedLocation.speedAheadKmh(tripM, Motion.of(kmh, 0, underReadKmh.applyAsDouble(kmh)), 0)) {
                safe = kmh;
            } else {
                unsafe = kmh;
            }
        }
        return Math.floor(safe);
    }
}
