package org.signalbench.sut.onboard.emergency;

import org.signalbench.sut.etcs.Emergency;
import org.signalbench.sut.etcs.EmergencyPacket;
import org.signalbench.sut.etcs.IncidentPacket;
import org.signalbench.sut.etcs.NationalValue;
import org.signalbench.sut.onboard.Topic;
import org.signalbench.sut.onboard.core.Timer;
import org.signalbench.sut.onboard.core.Unit;

/** The emergency alert: the driver takes responsibility within 5 s, or the train is braked (net 4.4.1). */
final class Alert {
    private static final long TO_ACKNOWLEDGE_MS = 5_000;
    private static final String ALERT = "4.4.1 emergency alert";
    private static final String UNANSWERED = "4.4.1 not acknowledged in time";
    private static final String REVOKED = "4.4.1 revoked";

    private final Unit unit;
    private final SystemBrake brake;
    private final Timer deadline;
    private boolean shown;

    Alert(Unit unit) {
        this.unit = unit;
        brake = new SystemBrake(unit, "4.4.1");
        deadline = unit.timer(this::intervene);
        unit.packets().on(EmergencyPacket.EmergencyAlert.class, (packet, origin) -> raise());
        unit.packets().on(EmergencyPacket.AlertRevocation.class, (packet, origin) -> revoke());
        unit.always(this::offerRelease);
    }

    /** Whether the system, and not the driver, still answers for the alert. */
    boolean isActive() {
        return brake.isApplied() || deadline.isRunning();
    }

    private void raise() {
        shown = true;
        unit.desk().tell(Topic.EMERGENCY_ALERT, "", ALERT);
        // A second alert must not buy the driver more time.
        if (!isActive()) {
            deadline.start(TO_ACKNOWLEDGE_MS);
            unit.desk().ask(Topic.EMERGENCY_ALERT, ALERT, deadline::stop);
        }
    }

    private void intervene() {
        unit.desk().withdraw(Topic.EMERGENCY_ALERT, UNANSWERED);
        unit.desk().tell(Topic.EMERGENCY_BRAKE, "the emergency alert was not acknowledged", UNANSWERED);
        // From a closed desk the news would begin a new mission.
        if (unit.radio().isInUse()) {
            unit.radio().assure("alert braking", new IncidentPacket.AlertBraking(), UNANSWERED);
        }
        brake.apply(UNANSWERED);
    }

    private void offerRelease() {
        if (brake.isApplied()
                && (unit.position().isAtStandstill() || unit.national().isSet(NationalValue.Q_NVALERTRLS))) {
            unit.desk()
                    .ask(
                            Topic.ALERT_BRAKE_RELEASE,
                            "4.4.1 release",
                            () -> brake.release("4.4.1 released by the driver"));
        } else {
            unit.desk().withdraw(Topic.ALERT_BRAKE_RELEASE, "4.4.1 release");
        }
    }

    private void revoke() {
        if (!shown) {
            return;
        }
        shown = false;
        deadline.stop();
        unit.desk().withdraw(Topic.EMERGENCY_ALERT, REVOKED);
        unit.desk().tell(Topic.EMERGENCY_REVOKED, Emergency.EMERGENCY_ALERT.subject(), REVOKED);
        if (unit.position().isAtStandstill()) {
            brake.release(REVOKED);
        }
    }
}
