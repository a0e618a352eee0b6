package org.signalbench.sut.braking;

import org.jspecify.annotations.Nullable;

/**
 * The national values that braking curves depend on.
 *
 * @param serviceBrakeToTarget Q_NVSBTSMPERM
 * @param speedErrorIgnored Q_NVINHSMICPERM
 * @param serviceBrakeFeedback Q_NVSBFBPERM
 * @param wetRailWeight M_NVAVADH
 * @param confidencePct M_NVEBCL
 */
public record BrakingRules(
        boolean serviceBrakeToTarget,
        boolean speedErrorIgnored,
        boolean serviceBrakeFeedback,
        double wetRailWeight,
        double confidencePct,
        LambdaFactors lambda,
        SlipperyCaps slippery) {
    public static final BrakingRules STANDARD = new BrakingRules(
            true,
            false,
            false,
            0,
            99.9999999,
            new LambdaFactors(StepTable.constant(0.7), null, StepTable.constant(0.9), 1.1),
            new SlipperyCaps(1.0, 0.7, 0.7));

    /** Kv_int by speed, Kr_int by length, and Kt_int. Passenger trains use {@code kv} too unless they have their own. */
    public record LambdaFactors(StepTable kv, @Nullable PassengerFactors passengerKv, StepTable kr, double kt) {}

    /** Set a holds for brakes up to A_NVP12, set b from A_NVP23, and a blend between them. */
    public record PassengerFactors(StepTable setA, StepTable setB, double upToMps2, double fromMps2) {
        StepTable forDeceleration(double highestMps2) {
            double share = FixedValues.ramp(highestMps2, upToMps2, fromMps2, 0, 1);
            return setA.combine(setB, (a, b) -> a + share * (b - a));
        }
    }

    /** A_NVMAXREDADH1, 2 and 3. */
    public record SlipperyCaps(double adhesionIndependentMps2, double passengerMps2, double freightMps2) {
        double of(BrakingTrain train) {
            if (train.position() != BrakePosition.PASSENGER_P) {
                return freightMps2;
            }
            return train.adhesionIndependentBrake() ? adhesionIndependentMps2 : passengerMps2;
        }
    }
}
