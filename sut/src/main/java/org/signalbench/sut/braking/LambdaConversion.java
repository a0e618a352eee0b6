package org.signalbench.sut.braking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Turns a brake percentage into decelerations and build-up times (SUBSET-026 3.13.3, A.3.7 to A.3.9). */
final class LambdaConversion {
    private static final double HIGHEST_SERVICE_PERCENTAGE = 135;
    private static final double LONG_TRAIN_M = 900;

    private record Band(double upToKmh, double a3, double a2, double a1, double a0) {
        double deceleration(double x) {
            return ((a3 * x + a2) * x + a1) * x + a0;
        }
    }

    private static final List<Band> BANDS = List.of(
            new Band(100, -6.30e-7, 6.10e-5, 4.72e-3, 0.0663),
            new Band(120, 2.73e-7, -4.54e-6, 5.14e-3, 0.1300),
            new Band(150, 5.58e-8, -6.76e-6, 5.81e-3, 0.0479),
            new Band(180, 3.00e-8, -3.85e-6, 5.52e-3, 0.0480),
            new Band(Double.POSITIVE_INFINITY, 3.23e-9, 1.66e-6, 5.06e-3, 0.0559));

    private LambdaConversion() {}

    static BrakeForce convert(
            BrakingTrain train, double percentage, BrakingRules.LambdaFactors factors, double targetKmh) {
        requireInRange(train, percentage);
        StepTable emergency = decelerations(percentage);
        BrakingRules.PassengerFactors passenger = factors.passengerKv();
        StepTable kv = passenger != null && train.position() == BrakePosition.PASSENGER_P
                ? passenger.forDeceleration(Collections.max(emergency.values()))
                : factors.kv();
        double kr = factors.kr().at(train.lengthM());
        double kto = train.position() == BrakePosition.FREIGHT_G ? 1.16 : 1.20;
        double slowing = targetKmh > 0 ? kto : 1;
        return new BrakeForce(
                emergency.times(kv).map(deceleration -> deceleration * kr),
                decelerations(Math.min(percentage, HIGHEST_SERVICE_PERCENTAGE)),
                factors.kt() * slowing * emergencyBuildUpS(train),
                slowing * serviceBuildUpS(train));
    }

    private static void requireInRange(BrakingTrain train, double percentage) {
        if (percentage < 30 || percentage > 250) {
            throw new CurveError(
                    "the lambda model holds for brake percentages from 30 to 250, and this train has %.1f", percentage);
        }
        if (train.maxSpeedKmh() > 200) {
            throw new CurveError(
                    "the lambda model holds up to 200 km/h, and this train runs at up to %.1f km/h",
                    train.maxSpeedKmh());
        }
        boolean passenger = train.position() == BrakePosition.PASSENGER_P;
        double longestM = passenger ? LONG_TRAIN_M : 1_500;
        if (train.lengthM() > longestM) {
            throw new CurveError(
                    "the lambda model holds for %s trains up to %.0f m, and this one is %.1f m long",
                    passenger ? "passenger" : "freight", longestM, train.lengthM());
        }
    }

    private static StepTable decelerations(double percentage) {
        // ERA's tool rounds this speed up to 0.1 km/h. Without that, long curves differ from its results by decimetres.
        double limitKmh = Math.ceil(168.5 * StrictMath.pow(percentage, 0.428)) / 10;
        List<Double> boundaries = new ArrayList<>();
        List<Double> values = new ArrayList<>(List.of(0.0075 * percentage + 0.076));
        double fromKmh = limitKmh;
        for (Band band : BANDS) {
            if (band.upToKmh() > limitKmh) {
                boundaries.add(fromKmh);
                values.add(band.deceleration(percentage));
                fromKmh = band.upToKmh();
            }
        }
        return new StepTable(boundaries, values);
    }

    private static double emergencyBuildUpS(BrakingTrain train) {
        double h = train.lengthM() / 100;
        if (train.lengthM() > LONG_TRAIN_M) {
            return -0.4 + 1.6 * h + 0.03 * h * h;
        }
        double atLeastFour = Math.max(h, 4);
        return train.position() == BrakePosition.FREIGHT_G ? 12 + 0.05 * h * h : 2.3 + 0.17 * atLeastFour * atLeastFour;
    }

    private static double serviceBuildUpS(BrakingTrain train) {
        double h = train.lengthM() / 100;
        if (train.lengthM() > LONG_TRAIN_M) {
            return 10.5 + 0.32 * h + 0.18 * h * h;
        }
        return switch (train.position()) {
            case PASSENGER_P -> 3 + 1.5 * h + 0.1 * h * h;
            case FREIGHT_P -> 3 + 2.77 * h;
            case FREIGHT_G -> 3 + 2.77 * Math.max(h, 4);
        };
    }
}
