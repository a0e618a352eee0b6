package org.signalbench.sut.onboard.protection;

import org.signalbench.sut.etcs.Link;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.NationalValue;
import org.signalbench.sut.onboard.Topic;
import org.signalbench.sut.onboard.TrainOutput.Application;
import org.signalbench.sut.onboard.core.Brakes;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.Timer;
import org.signalbench.sut.onboard.core.Unit;

/** The four reactions to a balise that was not found where it was linked (net 5.5.2). */
public final class BaliseErrors {
    private final Unit unit;
    private final Brakes.Demand stop;
    private final Brakes.Demand untilAcknowledged;
    private final Timer deadline;
    private boolean staffResponsibleNext;

    private BaliseErrors(Unit unit) {
        this.unit = unit;
        stop = unit.brakes().newDemand();
        untilAcknowledged = unit.brakes().newDemand();
        deadline = unit.timer(() -> untilAcknowledged.apply(Application.SERVICE, "5.5.2 not acknowledged in time"));
    }

    public static void install(Unit unit) {
        BaliseErrors errors = new BaliseErrors(unit);
        unit.bus().on(Events.BaliseError.class, errors::react);
        unit.always(errors::offerRelease);
    }

    private void react(Events.BaliseError error) {
        unit.desk().tell(Topic.BALISE_ERROR, error.detail(), "5.5.2 balise error");
        if (error.reaction() == Link.Reaction.EMERGENCY_BRAKE) {
            stop.apply(Application.EMERGENCY, "5.5.2 balise error");
        } else if (error.reaction() != Link.Reaction.MESSAGE) {
            staffResponsibleNext |= error.reaction() == Link.Reaction.STAFF_RESPONSIBLE;
            // A second error must not buy the driver more time.
            if (!unit.desk().isAsking(Topic.BALISE_ERROR)) {
                unit.desk().ask(Topic.BALISE_ERROR, "5.5.2 acknowledgement", this::acknowledged);
                deadline.start(unit.national().millis(NationalValue.T_NVACKNOW));
            }
        }
    }

    private void acknowledged() {
        deadline.stop();
        untilAcknowledged.withdraw("5.5.2 acknowledged");
        // SH is as slow, has no authority to lose, and watches a boundary that SR would not.
        if (staffResponsibleNext && unit.mode() != Mode.SH) {
            unit.enter(Mode.SR, "5.5.2 acknowledged");
        }
        staffResponsibleNext = false;
    }

    private void offerRelease() {
        if (stop.isActive() && unit.position().isAtStandstill()) {
            unit.desk().ask(Topic.BALISE_BRAKE_RELEASE, "5.5.2 standstill", () -> stop.withdraw("5.5.2 released"));
        }
    }
}
