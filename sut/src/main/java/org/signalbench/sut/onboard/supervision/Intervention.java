package org.signalbench.sut.onboard.supervision;

import org.signalbench.sut.etcs.NationalValue;
import org.signalbench.sut.onboard.DriverOutput;
import org.signalbench.sut.onboard.Topic;
import org.signalbench.sut.onboard.TrainOutput.Application;
import org.signalbench.sut.onboard.core.Brakes;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.Unit;
import org.signalbench.sut.onboard.supervision.Judgement.Passed;

/** One brake's intervention and its release (nets 5.1.5.2 to 5.1.5.3.2). */
final class Intervention {
    enum Kind {
        SERVICE(
                Passed.SERVICE_BRAKE,
                Topic.SERVICE_BRAKE,
                Topic.SERVICE_BRAKE_RELEASE,
                "5.1.5.2 service brake curve",
                "5.1.5.2.2 release"),
        EMERGENCY(
                Passed.EMERGENCY_BRAKE,
                Topic.EMERGENCY_BRAKE,
                Topic.EMERGENCY_BRAKE_RELEASE,
                "5.1.5.3 emergency brake curve",
                "5.1.5.3.2 release");

        private final Passed limit;
        private final Topic notice;
        private final Topic release;
        private final String rule;
        private final String releaseRule;

        Kind(Passed limit, Topic notice, Topic release, String rule, String releaseRule) {
            this.limit = limit;
            this.notice = notice;
            this.release = release;
            this.rule = rule;
            this.releaseRule = releaseRule;
        }
    }

    private final Unit unit;
    private final Curves curves;
    private final Kind kind;
    private final Brakes.Demand demand;
    private boolean newAuthority;
    private boolean forEmergencyStop;

    Intervention(Unit unit, Curves curves, Kind kind) {
        this.unit = unit;
        this.curves = curves;
        this.kind = kind;
        demand = unit.brakes().newDemand();
        unit.bus().on(Curves.InForce.class, event -> newAuthority |= event.isNew());
        unit.bus().on(Events.StopBrakeReleased.class, event -> {
            if (forEmergencyStop) {
                demand.withdraw("4.4.3.1 the stop is over");
                unit.desk().withdraw(kind.release, "4.4.3.1 the stop is over");
            }
        });
    }

    boolean isActive() {
        return demand.isActive();
    }

    void follow(Judgement judgement) {
        if (judgement.hasPassed(kind.limit)) {
            if (!isActive() || newAuthority) {
                Grant grant = curves.grant();
                forEmergencyStop = !isActive() && grant != null && grant.isStop();
                unit.desk().tell(kind.notice, "", kind.rule);
            }
            newAuthority = false;
            demand.apply(application(judgement), kind.rule);
        }
        if (!isActive()) {
            return;
        }
        if (!judgement.hasPassed(Passed.PERMITTED) && mayBeReleased()) {
            unit.desk().ask(kind.release, kind.releaseRule, () -> demand.withdraw(kind.releaseRule));
        } else {
            unit.desk().withdraw(kind.release, kind.rule);
        }
    }

    private Application application(Judgement judgement) {
        boolean servicePermitted = judgement.monitoring() == DriverOutput.Monitoring.CEILING
                || unit.national().braking().serviceBrakeToTarget();
        return kind == Kind.SERVICE && servicePermitted ? Application.SERVICE : Application.EMERGENCY;
    }

    private boolean mayBeReleased() {
        if (kind == Kind.SERVICE && !demand.wasConverted()) {
            return true;
        }
        Grant grant = curves.grant();
        boolean endsMoving = grant != null && grant.authority().endSpeedKmh() > 0;
        return unit.position().isAtStandstill()
                || (endsMoving && !unit.national().isSet(NationalValue.Q_EMRRLS1))
                || (newAuthority && !unit.national().isSet(NationalValue.Q_EMRRLS2));
    }
}
