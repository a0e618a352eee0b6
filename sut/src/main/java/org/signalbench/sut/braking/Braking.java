package org.signalbench.sut.braking;

/** One train on one track under one nation's rules: the fixed inputs from which curves are made. */
public record Braking(BrakingTrain train, BrakingRules rules, TrackConditions track) {
    // A train is faster than its limit when the brake is commanded, and gains more until the brake acts.
    private static final double HEADROOM_KMH = 30;

    /** Throws {@link CurveError} if there is no curve to the target from the train's top speed. */
    public Approach approach(Target target) {
        return approach(target, train.maxSpeedKmh());
    }

    public Approach approach(Target target, double fromKmh) {
        Deceleration deceleration = new Deceleration(train, rules, track, target);
        double anchorKmh =
                target.kind() == Target.Kind.SPEED_DECREASE ? FixedValues.emergencyBrakeKmh(target.speedKmh()) : 0;
        double topKmh = Math.max(fromKmh, anchorKmh) + HEADROOM_KMH;
        Curve curve = Curve.through(deceleration, target.positionM(), anchorKmh, target.speedKmh(), topKmh);
        return new Approach(train, rules, target, curve, deceleration.forceAt(target.positionM()));
    }

    /** Throws {@link CurveError} if, somewhere between the two places, the emergency brake could not slow the train. */
    public void requireHold(double fromM, double toM) {
        Deceleration deceleration = new Deceleration(train, rules, track, Target.supervisedLocation(toM));
        for (Deceleration.Zone zone = deceleration.after(fromM);
                zone.fromM() < toM;
                zone = deceleration.after(zone.toM())) {
            long steps = 1
                    + zone.mps2().boundaries().stream()
                            .filter(kmh -> kmh < train.maxSpeedKmh())
                            .count();
            for (int step = 0; step < steps; step++) {
                deceleration.inStep(zone, step);
            }
        }
    }
}
