package org.signalbench.sut.braking;

import java.util.Objects;

/** A(V, d) on the way to one target: A_safe for the emergency brake, A_expected for the service brake. */
final class Deceleration {
    /** Positions of the front between which the deceleration depends on speed alone. */
    record Zone(double fromM, double toM, double permille, StepTable brake, double capMps2, double fromGradientMps2) {}

    private final BrakingTrain train;
    private final BrakingRules rules;
    private final TrackConditions track;
    private final Target target;
    private final Places changes;
    private final BrakeForces forces;

    Deceleration(Braking braking, BrakeForces forces, Places changes, Target target) {
        train = braking.train();
        rules = braking.rules();
        track = braking.track();
        this.forces = forces;
        this.changes = changes;
        this.target = target;
    }

    BrakeForce forceAt(double frontM) {
        return forces.without(track.bannedAt(frontM), target.speedKmh());
    }

    Zone before(double frontM) {
        double fromM = changes.before(frontM);
        return zone(fromM, frontM, Double.isInfinite(fromM) ? frontM - 1 : (fromM + frontM) / 2);
    }

    Zone after(double frontM) {
        double toM = changes.after(frontM);
        return zone(frontM, toM, Double.isInfinite(toM) ? frontM + 1 : (frontM + toM) / 2);
    }

    /** The deceleration in one speed step of a zone. Throws if it is none. */
    double inStep(Zone zone, int step) {
        double mps2 = Math.min(zone.brake().values().get(step), zone.capMps2()) + zone.fromGradientMps2();
        if (mps2 <= 0) {
            throw new CurveError(
                    "the %s brake cannot hold the train on the descent of %.1f ‰%s%s",
                    target.usesEmergencyBrake() ? "emergency" : "service",
                    Math.abs(zone.permille()),
                    place(zone),
                    step == 0
                            ? ""
                            : " above " + Math.round(zone.brake().boundaries().get(step - 1)) + " km/h");
        }
        return mps2;
    }

    // A zone may be cut short where the curve has got to, which is no place that the track's description names.
    private String place(Zone zone) {
        double startM = changes.before(Math.nextUp(zone.fromM()));
        if (Double.isFinite(startM)) {
            return " after " + Math.round(startM) + " m";
        }
        double firstM = changes.after(Double.NEGATIVE_INFINITY);
        return Double.isFinite(firstM) ? " before " + Math.round(firstM) + " m" : "";
    }

    private Zone zone(double fromM, double toM, double frontM) {
        double rearM = frontM - train.lengthM();
        double permille = track.lowestPermille(rearM, frontM, target.unknownPermille());
        double fromGradient = FixedValues.GRAVITY_MPS2 * permille / (1000 + 10 * rotatingMassPct(permille));
        boolean capped = target.usesEmergencyBrake() && track.isSlippery(rearM, frontM);
        double cap = capped ? rules.slippery().of(train) : Double.POSITIVE_INFINITY;
        BrakeForce force = forceAt(frontM);
        StepTable brake = target.usesEmergencyBrake() ? force.safe() : force.service();
        return new Zone(fromM, toM, permille, brake, cap, fromGradient);
    }

    private double rotatingMassPct(double permille) {
        return Objects.requireNonNullElse(
                train.rotatingMassPct(),
                permille > 0 ? FixedValues.ROTATING_MASS_UPHILL_PCT : FixedValues.ROTATING_MASS_DOWNHILL_PCT);
    }
}
