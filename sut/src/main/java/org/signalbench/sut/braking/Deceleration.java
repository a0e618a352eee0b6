package org.signalbench.sut.braking;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;

/** A(V, d) on the way to one target: A_safe for the emergency brake, A_expected for the service brake. */
final class Deceleration {
    /** Positions of the front between which the deceleration depends on speed alone. */
    record Zone(double fromM, double toM, double permille, StepTable mps2) {}

    private final BrakingTrain train;
    private final BrakingRules rules;
    private final TrackConditions track;
    private final Target target;
    private final NavigableSet<Double> changes;
    private final Map<Set<SpecialBrake>, BrakeForce> forces = new HashMap<>();

    Deceleration(BrakingTrain train, BrakingRules rules, TrackConditions track, Target target) {
        this.train = train;
        this.rules = rules;
        this.track = track;
        this.target = target;
        changes = track.changes(train.lengthM());
    }

    BrakeForce forceAt(double frontM) {
        return forces.computeIfAbsent(
                track.bannedAt(frontM), banned -> BrakeForce.of(train, rules, banned, target.speedKmh()));
    }

    Zone before(double frontM) {
        Double fromM = changes.lower(frontM);
        return fromM == null
                ? zone(Double.NEGATIVE_INFINITY, frontM, frontM - 1)
                : zone(fromM, frontM, (fromM + frontM) / 2);
    }

    Zone after(double frontM) {
        Double toM = changes.higher(frontM);
        return toM == null ? zone(frontM, Double.POSITIVE_INFINITY, frontM + 1) : zone(frontM, toM, (frontM + toM) / 2);
    }

    /** The deceleration in one speed step of a zone. Throws if it is none. */
    double inStep(Zone zone, int step) {
        double mps2 = zone.mps2().values().get(step);
        if (mps2 <= 0) {
            throw new CurveError(
                    "the %s brake cannot hold the train on the descent of %.1f ‰%s%s",
                    target.usesEmergencyBrake() ? "emergency" : "service",
                    Math.abs(zone.permille()),
                    place(zone),
                    step == 0
                            ? ""
                            : " above " + Math.round(zone.mps2().boundaries().get(step - 1)) + " km/h");
        }
        return mps2;
    }

    // A zone may be cut short where the curve has got to, which is no place that the track's description names.
    private String place(Zone zone) {
        Double startM = changes.floor(zone.fromM());
        if (startM != null) {
            return " after " + Math.round(startM) + " m";
        }
        return changes.isEmpty() ? "" : " before " + Math.round(changes.first()) + " m";
    }

    private Zone zone(double fromM, double toM, double frontM) {
        double rearM = frontM - train.lengthM();
        double permille = track.lowestPermille(rearM, frontM, target.unknownPermille());
        double fromGradient = FixedValues.GRAVITY_MPS2 * permille / (1000 + 10 * rotatingMassPct(permille));
        boolean capped = target.usesEmergencyBrake() && track.isSlippery(rearM, frontM);
        double cap = capped ? rules.slippery().of(train) : Double.POSITIVE_INFINITY;
        BrakeForce force = forceAt(frontM);
        StepTable brake = target.usesEmergencyBrake() ? force.safe() : force.service();
        return new Zone(fromM, toM, permille, brake.map(mps2 -> Math.min(mps2, cap) + fromGradient));
    }

    private double rotatingMassPct(double permille) {
        return Objects.requireNonNullElse(
                train.rotatingMassPct(),
                permille > 0 ? FixedValues.ROTATING_MASS_UPHILL_PCT : FixedValues.ROTATING_MASS_DOWNHILL_PCT);
    }
}
