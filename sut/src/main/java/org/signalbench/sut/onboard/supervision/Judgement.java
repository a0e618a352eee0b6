package org.signalbench.sut.onboard.supervision;

import org.signalbench.sut.braking.Approach;
import org.signalbench.sut.braking.FixedValues;
import org.signalbench.sut.braking.Limits;
import org.signalbench.sut.braking.Motion;
import org.signalbench.sut.braking.ReleaseSpeed;
import org.signalbench.sut.braking.Target;
import org.signalbench.sut.onboard.DriverOutput.Monitoring;
import org.signalbench.sut.onboard.core.Position;

/** How the train stands to every limit at one moment (SUBSET-026 3.13.10). All comparisons are strict. */
final class Judgement {
    /** The furthest limit that the train has passed, in the order in which it meets them. */
    enum Passed {
        NONE,
        INDICATION,
        PERMITTED,
        WARNING,
        SERVICE_BRAKE,
        EMERGENCY_BRAKE;

        boolean reaches(Passed limit) {
            return compareTo(limit) >= 0;
        }
    }

    private final Position position;
    private final double ceilingKmh;
    private Passed passed = Passed.NONE;
    private Monitoring monitoring = Monitoring.CEILING;
    private boolean aboveReleaseSpeed;
    private double permittedKmh;
    private double interventionKmh;

    private Judgement(Position position, double ceilingKmh) {
        this.position = position;
        this.ceilingKmh = ceilingKmh;
    }

    static Judgement unsupervised(Position position) {
        return new Judgement(position, 0);
    }

    static Judgement underCeiling(Position position, double ceilingKmh) {
        Judgement judgement = new Judgement(position, ceilingKmh);
        judgement.permittedKmh = ceilingKmh;
        judgement.interventionKmh = FixedValues.serviceBrakeKmh(ceilingKmh);
        judgement.passed = judgement.bySpeed(ceilingKmh);
        // Within the usual margins, a train that must stand could creep on for ever.
        if (ceilingKmh == 0) {
            judgement.interventionKmh = 0;
            judgement.raise(position.isAtStandstill() ? Passed.NONE : Passed.SERVICE_BRAKE);
        }
        return judgement;
    }

    /** Whether the train is short of the profile's end, and of the given limit on the way to that end. */
    static boolean canKeepTo(Position position, Profile profile, Passed limit) {
        Judgement judgement = new Judgement(position, position.speedKmh());
        for (Profile.Watched watched : profile.targets()) {
            if (watched.endsAuthority()) {
                double frontM = frontFor(watched.approach().target(), position);
                judgement.raise(byPlace(watched.approach().limits(position.motion()), frontM));
            }
        }
        return position.frontM() <= profile.endM() && (position.isAtStandstill() || !judgement.hasPassed(limit));
    }

    static double frontFor(Target target, Position position) {
        return target.usesEmergencyBrake() ? position.maxSafeFrontM() : position.frontM();
    }

    void addTargets(Profile profile) {
        for (Profile.Watched watched : profile.targets()) {
            Target target = watched.approach().target();
            double frontM = frontFor(target, position);
            boolean forgotten = target.kind() == Target.Kind.SPEED_DECREASE
                    && !watched.endsAuthority()
                    && frontM >= target.positionM();
            if (frontM > watched.fromM() && !forgotten && target.speedKmh() < ceilingKmh) {
                add(watched.approach(), frontM, watched.endsAuthority() ? profile.release() : Profile.NO_RELEASE);
            }
        }
    }

    private void add(Approach approach, double frontM, ReleaseSpeed release) {
        Motion motion = position.motion();
        permittedKmh = Math.min(permittedKmh, approach.permittedKmh(frontM, motion));
        interventionKmh = Math.min(interventionKmh, Math.max(approach.interventionKmh(frontM, motion), release.kmh()));
        if (release.hasBegun(position.frontM(), position.maxSafeFrontM())) {
            monitoring = Monitoring.RELEASE_SPEED;
            aboveReleaseSpeed = motion.speedKmh() > release.kmh();
            raise(aboveReleaseSpeed ? Passed.PERMITTED : Passed.INDICATION);
            return;
        }
        Target target = approach.target();
        Passed byPlace = byPlace(approach.limits(motion), frontM);
        // A train that gathers speed can meet its indication before the pre-indication, which assumes a steady one.
        if (monitoring == Monitoring.CEILING
                && (byPlace != Passed.NONE || frontM > approach.preIndicationM(ceilingKmh))) {
            monitoring = Monitoring.TARGET;
        }
        if (target.kind() == Target.Kind.SPEED_DECREASE) {
            Passed bySpeed = bySpeed(target.speedKmh());
            raise(bySpeed.reaches(byPlace) ? byPlace : bySpeed);
        } else if (motion.speedKmh() > release.kmh()) {
            raise(byPlace);
        }
    }

    private Passed bySpeed(double limitKmh) {
        double kmh = position.speedKmh();
        if (kmh <= limitKmh) {
            return Passed.NONE;
        } else if (kmh > FixedValues.emergencyBrakeKmh(limitKmh)) {
            return Passed.EMERGENCY_BRAKE;
        } else if (kmh > FixedValues.serviceBrakeKmh(limitKmh)) {
            return Passed.SERVICE_BRAKE;
        }
        return kmh > FixedValues.warningKmh(limitKmh) ? Passed.WARNING : Passed.PERMITTED;
    }

    private static Passed byPlace(Limits limits, double frontM) {
        if (frontM > limits.emergencyBrakeM()) {
            return Passed.EMERGENCY_BRAKE;
        } else if (frontM > limits.serviceBrakeM()) {
            return Passed.SERVICE_BRAKE;
        } else if (frontM > limits.warningM()) {
            return Passed.WARNING;
        } else if (frontM > limits.permittedM()) {
            return Passed.PERMITTED;
        }
        return frontM > limits.indicationM() ? Passed.INDICATION : Passed.NONE;
    }

    private void raise(Passed limit) {
        passed = passed.reaches(limit) ? passed : limit;
    }

    /** A release speed has no warning and no service brake in front of its emergency brake. */
    boolean hasPassed(Passed limit) {
        return passed.reaches(limit) || (aboveReleaseSpeed && limit == Passed.EMERGENCY_BRAKE);
    }

    Monitoring monitoring() {
        return monitoring;
    }

    double permittedKmh() {
        return permittedKmh;
    }

    double interventionKmh() {
        return interventionKmh;
    }
}
