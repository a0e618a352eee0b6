package org.signalbench.sut.onboard.supervision;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.braking.Approach;
import org.signalbench.sut.braking.Braking;
import org.signalbench.sut.braking.CurveError;
import org.signalbench.sut.braking.FixedValues;
import org.signalbench.sut.braking.ReleaseSpeed;
import org.signalbench.sut.braking.Target;
import org.signalbench.sut.etcs.Authority;
import org.signalbench.sut.etcs.Level;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.NationalValue;
import org.signalbench.sut.onboard.core.Position;
import org.signalbench.sut.onboard.core.Unit;

/** Makes a profile from a snapshot of authority, line, train and national values (net 5.1.4). */
final class Calculation {
    private final Unit unit;
    private final Position position;
    private final List<Restriction> restrictions;
    private final Braking braking;
    private final MostRestrictiveProfile ceiling;
    private final List<Profile.Watched> targets = new ArrayList<>();
    private ReleaseSpeed release = Profile.NO_RELEASE;
    private @Nullable String error;

    Calculation(Unit unit, LineAhead line, Braking braking) {
        this.unit = unit;
        position = unit.position();
        restrictions = line.restrictionsFor(unit.train());
        this.braking = braking;
        ceiling = new MostRestrictiveProfile(restrictions, braking.train());
    }

    /** {@code runEndM} is the end of the distance allowed in SR, or the start of unsuitable track, or infinite. */
    Profile profile(@Nullable Authority authority, double runEndM) {
        double endM = runEndM;
        double reachM = runEndM;
        if (authority != null) {
            endM = Math.min(endM, authority.endM());
            reachM = Math.min(reachM, authority.supervisedLocationM());
            requireDescription(authority);
            attempt(() -> braking.requireHold(position.minSafeFrontM(), authority.supervisedLocationM()));
            attempt(() -> watchEnd(authority));
        }
        if (Double.isFinite(runEndM)) {
            attempt(() -> watch(Target.supervisedLocation(runEndM), false));
        }
        for (Target drop : ceiling.drops()) {
            if (drop.positionM() > position.minSafeFrontM() && drop.positionM() <= reachM) {
                attempt(() -> watch(drop, false));
            }
        }
        return new Profile(ceiling, List.copyOf(targets), release, endM, error);
    }

    private void requireDescription(Authority authority) {
        double describedToM = position.frontM();
        for (Restriction restriction : restrictions) {
            if (restriction.lineSpeed() && restriction.fromM() <= describedToM) {
                describedToM = Math.max(describedToM, restriction.toM());
            }
        }
        if (authority.mode() == Mode.FS && describedToM < authority.endM()) {
            error = "no static speed profile is known after " + Math.round(describedToM) + " m";
        }
    }

    private void watchEnd(Authority authority) {
        if (authority.endSpeedKmh() > 0) {
            watch(Target.speedDecrease(authority.endM(), authority.endSpeedKmh()), true);
            return;
        }
        Approach supervised = watch(Target.supervisedLocation(authority.supervisedLocationM()), true);
        Approach end = watch(Target.endOfAuthority(authority.endM()), true);
        double kmh = releaseKmh(authority, supervised);
        if (kmh > 0) {
            double lowestKmh =
                    ceiling.lowestKmh(ReleaseSpeed.of(kmh, end, supervised).fromM(), authority.endM());
            release = ReleaseSpeed.of(Math.min(kmh, lowestKmh), end, supervised);
        }
    }

    private double releaseKmh(Authority authority, Approach supervised) {
        return switch (authority.release().source()) {
            case GIVEN -> authority.release().kmh();
            case NATIONAL -> unit.national().get(NationalValue.V_NVREL);
            case CALCULATED -> ReleaseSpeed.calculateKmh(supervised, tripM(authority.endM()), position::underReadKmh);
        };
    }

    private double tripM(double endM) {
        double odometerAtEndM = position.odometerM() + endM - position.frontM();
        double overrunM = ReleaseSpeed.tripOverrunM(
                endM - position.referenceFrontM(),
                unit.national().get(NationalValue.Q_NVLOCACC),
                2 * position.confidenceAt(odometerAtEndM));
        return endM + overrunM + (unit.level() == Level.LEVEL_1 ? unit.train().antennaM() : 0);
    }

    private Approach watch(Target target, boolean endsAuthority) {
        Approach approach = approach(target);
        double fastestKmh = FixedValues.emergencyBrakeKmh(braking.train().maxSpeedKmh());
        targets.add(new Profile.Watched(approach, approach.preIndicationM(fastestKmh), endsAuthority));
        return approach;
    }

    /** An error leads to SR, where the lower part of a curve is enough. */
    private Approach approach(Target target) {
        try {
            return braking.approach(target);
        } catch (CurveError failure) {
            if (unit.mode() != Mode.SR) {
                throw failure;
            }
            keepFirst(failure);
            return braking.approach(target, unit.national().get(NationalValue.V_NVSTFF));
        }
    }

    private void attempt(Runnable part) {
        try {
            part.run();
        } catch (CurveError failure) {
            keepFirst(failure);
        }
    }

    private void keepFirst(CurveError failure) {
        error = error == null ? failure.getMessage() : error;
    }
}
