package org.signalbench.sut.braking;

import org.jspecify.annotations.Nullable;
import org.signalbench.sut.kernel.Speed;

/** The curve to one target and the limits in front of it (SUBSET-026 3.13.9.3). Reading it is cheap. */
public final class Approach {
    private static final double SHORTEST_INDICATION_S = 5;
    private static final double HIGHEST_COASTING_GAIN_MPS2 = 0.4;

    /** V_bec and D_bec: the speed at which the emergency brake has built up, and the way run until then. */
    private record BuildUp(double speedMps, double distanceM) {}

    private final Target target;
    private final Curve curve;
    private final boolean speedErrorIgnored;
    private final double serviceS;
    private final double tractionS;
    private final double coastingS;
    private final double indicationS;

    // The last answers. Several rules ask the same in each cycle, and a steady train asks the same in the next.
    private Motion lastMotion = Motion.of(0, 0);
    private @Nullable Limits lastLimits;
    private double lastCeilingKmh = Double.NaN;

    private double lastPreIndicationM;

    Approach(BrakingTrain train, BrakingRules rules, Target target, Curve curve, BrakeForce force) {
        this.target = target;
        this.curve = curve;
        speedErrorIgnored = rules.speedErrorIgnored();
        serviceS = train.serviceBrakeInterface() && rules.serviceBrakeToTarget() ? force.serviceBuildUpS() : 0;
        tractionS = train.tractionCutOffInterface()
                ? Math.max(train.tractionCutOffS() - FixedValues.WARNING_S - serviceS, 0)
                : train.tractionCutOffS();
        coastingS = Math.max(force.emergencyBuildUpS() - tractionS, 0);
        indicationS = rules.serviceBrakeFeedback()
                ? SHORTEST_INDICATION_S
                : Math.max(0.8 * force.serviceBuildUpS(), SHORTEST_INDICATION_S);
    }

    public Target target() {
        return target;
    }

    /** Where the deceleration curve itself, EBD or SBD, has this speed. */
    public double curveM(double speedKmh) {
        return curve.positionM(speedKmh / Speed.KMH_PER_MPS);
    }

    public Limits limits(Motion motion) {
        if (lastLimits == null || !motion.isSameAs(lastMotion)) {
            lastLimits = calculateLimits(motion);
            lastMotion = motion;
        }
        return lastLimits;
    }

    private Limits calculateLimits(Motion motion) {
        double speed = motion.speedMps();
        double emergencyM = Double.POSITIVE_INFINITY;
        double serviceM;
        if (target.usesEmergencyBrake()) {
            BuildUp buildUp = buildUp(motion, target.speedKmh() / Speed.KMH_PER_MPS);
            emergencyM = curve.positionM(buildUp.speedMps()) - buildUp.distanceM();
            serviceM = emergencyM - speed * serviceS;
        } else {
            serviceM = curve.positionM(speed) - speed * serviceS;
        }
        double permittedM = serviceM - speed * FixedValues.DRIVER_S;
        return new Limits(
                permittedM - speed * indicationS,
                permittedM,
                serviceM - speed * FixedValues.WARNING_S,
                serviceM,
                emergencyM);
    }

    /** Where target monitoring begins under this ceiling. */
    public double preIndicationM(double ceilingKmh) {
        if (ceilingKmh != lastCeilingKmh) {
            Motion steady = Motion.of(ceilingKmh, 0);
            lastPreIndicationM =
                    calculateLimits(steady).indicationM() - steady.speedMps() * FixedValues.PRE_INDICATION_S;
            lastCeilingKmh = ceilingKmh;
        }
        return lastPreIndicationM;
    }

    /** V_P, the permitted speed that the driver is shown. */
    public double permittedKmh(double frontM, Motion motion) {
        return Math.max(speedAheadKmh(frontM, motion, FixedValues.DRIVER_S + serviceS), target.speedKmh());
    }

    /** V_SBI, the intervention speed that the driver is shown. */
    public double interventionKmh(double frontM, Motion motion) {
        double lowest =
                target.kind() == Target.Kind.SPEED_DECREASE ? FixedValues.serviceBrakeKmh(target.speedKmh()) : 0;
        return Math.max(speedAheadKmh(frontM, motion, serviceS), lowest);
    }

    /** The speed from which an emergency brake command at this place just keeps the train on the curve. */
    double speedAheadKmh(double frontM, Motion motion, double leadS) {
        double aheadM = frontM + motion.speedMps() * leadS;
        if (!target.usesEmergencyBrake()) {
            return curve.speedMps(aheadM) * Speed.KMH_PER_MPS;
        }
        BuildUp buildUp = buildUp(motion, 0);
        double gain = buildUp.speedMps() - motion.speedMps();
        return (curve.speedMps(aheadM + buildUp.distanceM()) - gain) * Speed.KMH_PER_MPS;
    }

    private BuildUp buildUp(Motion motion, double atLeastMps) {
        double speed = motion.speedMps() + (speedErrorIgnored ? 0 : motion.underReadKmh() / Speed.KMH_PER_MPS);
        double acceleration = Math.max(motion.accelerationMps2(), 0);
        double tractionGain = acceleration * tractionS;
        double coastingGain = Math.min(acceleration, HIGHEST_COASTING_GAIN_MPS2) * coastingS;
        double afterTraction = Math.max(speed + tractionGain, atLeastMps);
        return new BuildUp(
                afterTraction + coastingGain,
                Math.max(speed + tractionGain / 2, atLeastMps) * tractionS
                        + (afterTraction + coastingGain / 2) * coastingS);
    }
}
