package org.signalbench.sut.onboard.supervision;

import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.Level;
import org.signalbench.sut.onboard.DriverOutput;
import org.signalbench.sut.onboard.DriverOutput.Display;
import org.signalbench.sut.onboard.DriverOutput.Status;
import org.signalbench.sut.onboard.Topic;
import org.signalbench.sut.onboard.TrainOutput;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.ModeTable;
import org.signalbench.sut.onboard.core.ModeTable.Supervised;
import org.signalbench.sut.onboard.core.Position;
import org.signalbench.sut.onboard.core.Unit;
import org.signalbench.sut.onboard.supervision.Judgement.Passed;

/** Compares the train with its limits, and warns, brakes or trips it (net 5.1.5). */
final class SpeedSupervision {
    private static final String WARNING = "5.1.5.1 warning curve";
    // Keeps a speed that arithmetic has left a hair below a whole number from being shown one lower.
    private static final double HAIR_KMH = 1e-6;

    private final Unit unit;
    private final Position position;
    private final Curves curves;
    private final AuthorityTimeOut timeOut;
    private final Intervention service;
    private final Intervention emergency;
    private boolean warned;
    private boolean tractionCut;
    private double trippedAtM = Double.NaN;
    private @Nullable Display shown;

    SpeedSupervision(Unit unit, Curves curves, AuthorityTimeOut timeOut) {
        this.unit = unit;
        this.curves = curves;
        this.timeOut = timeOut;
        position = unit.position();
        service = new Intervention(unit, curves, Intervention.Kind.SERVICE);
        emergency = new Intervention(unit, curves, Intervention.Kind.EMERGENCY);
        unit.bus().on(Curves.InForce.class, event -> trippedAtM = Double.NaN);
    }

    void supervise() {
        tripIfPastTheEnd();
        Judgement judgement = judge();
        warn(judgement);
        service.follow(judgement);
        emergency.follow(judgement);
        show(judgement);
    }

    private boolean supervisesLine() {
        return ModeTable.supervisedIn(unit.mode()).compareTo(Supervised.LINE) >= 0;
    }

    private void tripIfPastTheEnd() {
        double endM = curves.profile().endM();
        double reachedM = unit.level() == Level.LEVEL_1 ? position.minSafeAntennaM() : position.minSafeFrontM();
        // An emergency stop outlasts the trip, and must not trip the standing train again.
        if (reachedM > endM && endM != trippedAtM && supervisesLine()) {
            unit.bus()
                    .publish(
                            new Events.TripTrain("the end of authority was passed", "3.13.10 end of authority passed"));
            trippedAtM = endM;
        }
    }

    private Judgement judge() {
        Supervised supervised = ModeTable.supervisedIn(unit.mode());
        if (supervised == Supervised.NOTHING) {
            return Judgement.unsupervised(position);
        }
        if (supervised == Supervised.STANDSTILL) {
            return Judgement.underCeiling(position, 0);
        }
        if (supervised == Supervised.TOP_SPEED) {
            return Judgement.underCeiling(position, unit.train().braking().maxSpeedKmh());
        }
        if ((supervised == Supervised.AUTHORITY && !curves.hasAuthority()) || curves.lacksCurveToStop()) {
            return Judgement.underCeiling(position, 0);
        }
        Profile profile = curves.profile();
        double constantKmh = Math.min(ModeTable.limitKmh(unit.mode(), unit.national()), timeOut.limitKmh());
        double lineKmh = profile.ceiling().lowestKmh(position.minSafeFrontM(), position.maxSafeFrontM());
        Judgement judgement = Judgement.underCeiling(position, Math.min(constantKmh, lineKmh));
        judgement.addTargets(profile);
        return judgement;
    }

    private void warn(Judgement judgement) {
        boolean due = judgement.hasPassed(Passed.WARNING);
        if (due && !warned) {
            unit.desk().tell(Topic.WARNING, "", WARNING);
        }
        warned = due || (warned && judgement.hasPassed(Passed.PERMITTED));
        boolean toTarget = due && judgement.monitoring() != DriverOutput.Monitoring.CEILING;
        boolean cut =
                warned && (tractionCut || (toTarget && unit.train().braking().tractionCutOffInterface()));
        if (cut != tractionCut) {
            tractionCut = cut;
            unit.send(new TrainOutput.TractionCutOff(cut), WARNING);
        }
    }

    // Field by field, since this runs in every cycle and the display seldom changes.
    private void show(Judgement judgement) {
        Status status = status(judgement);
        int permittedKmh = (int) (judgement.permittedKmh() + HAIR_KMH);
        int interventionKmh = (int) (judgement.interventionKmh() + HAIR_KMH);
        int releaseKmh = (int) curves.profile().release().kmh();
        if (shown == null
                || shown.status() != status
                || shown.monitoring() != judgement.monitoring()
                || shown.permittedKmh() != permittedKmh
                || shown.interventionKmh() != interventionKmh
                || shown.releaseKmh() != releaseKmh) {
            shown = new Display(status, judgement.monitoring(), permittedKmh, interventionKmh, releaseKmh);
            unit.send(shown, "5.1.5 speed supervision");
        }
    }

    private Status status(Judgement judgement) {
        if (service.isActive() || emergency.isActive()) {
            return Status.INTERVENTION;
        } else if (warned) {
            return Status.WARNING;
        } else if (judgement.hasPassed(Passed.PERMITTED)) {
            return Status.OVERSPEED;
        }
        return judgement.hasPassed(Passed.INDICATION) ? Status.INDICATION : Status.NORMAL;
    }
}
