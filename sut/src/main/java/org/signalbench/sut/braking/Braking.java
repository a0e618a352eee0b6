package org.signalbench.sut.braking;

import java.util.List;

/** One train on one track under one nation's rules: the fixed inputs from which curves are made. */
public final class Braking {
    // A train is faster than its limit when the brake is commanded, and gains more until the brake acts.
    private static final double HEADROOM_KMH = 30;

    private final BrakingTrain train;
    private final BrakingRules rules;
    private final TrackConditions track;
    private final BrakeForces forces;
    private final Places changes;

    public Braking(BrakingTrain train, BrakingRules rules, TrackConditions track) {
        this(train, rules, track, new BrakeForces(train, rules));
    }

    private Braking(BrakingTrain train, BrakingRules rules, TrackConditions track, BrakeForces forces) {
        this.train = train;
        this.rules = rules;
        this.track = track;
        this.forces = forces;
        changes = track.changes(train.lengthM());
    }

    /** The same train on another track, which is quicker than starting anew. */
    public Braking on(TrackConditions other) {
        return new Braking(train, rules, other, forces);
    }

    public BrakingTrain train() {
        return train;
    }

    public BrakingRules rules() {
        return rules;
    }

    public TrackConditions track() {
        return track;
    }

    /** Throws {@link CurveError} if there is no curve to the target from the train's top speed. */
    public Approach approach(Target target) {
        return approach(target, train.maxSpeedKmh());
    }

    public Approach approach(Target target, double fromKmh) {
        Deceleration deceleration = new Deceleration(this, forces, changes, target);
        double anchorKmh =
                target.kind() == Target.Kind.SPEED_DECREASE ? FixedValues.emergencyBrakeKmh(target.speedKmh()) : 0;
        double topKmh = Math.max(fromKmh, anchorKmh) + HEADROOM_KMH;
        Curve curve = Curve.through(deceleration, target.positionM(), anchorKmh, target.speedKmh(), topKmh);
        return new Approach(train, rules, target, curve, deceleration.forceAt(target.positionM()));
    }

    /** Throws {@link CurveError} if, somewhere between the two places, the emergency brake could not slow the train. */
    public void requireHold(double fromM, double toM) {
        Deceleration deceleration = new Deceleration(this, forces, changes, Target.supervisedLocation(toM));
        for (Deceleration.Zone zone = deceleration.after(fromM);
                zone.fromM() < toM;
                zone = deceleration.after(zone.toM())) {
            List<Double> boundaries = zone.brake().boundaries();
            for (int step = 0;
                    step == 0 || (step <= boundaries.size() && boundaries.get(step - 1) < train.maxSpeedKmh());
                    step++) {
                deceleration.inStep(zone, step);
            }
        }
    }
}
