package org.signalbench.sut.onboard.emergency;

import org.signalbench.sut.etcs.Emergency;
import org.signalbench.sut.etcs.EmergencyPacket;
import org.signalbench.sut.etcs.NationalValue;
import org.signalbench.sut.onboard.Topic;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.Unit;

/** Shortens the authority to a place, and brakes at once if that is out of reach (nets 4.4.3 and 4.4.3.1). */
final class SpaceCriticalStop implements Stop {
    private static final String REVOKED = "4.4.3.1 revoked";
    private static final String NAME = Emergency.SPACE_CRITICAL_STOP.subject();

    private final Unit unit;
    private final SystemBrake brake;
    private boolean active;

    SpaceCriticalStop(Unit unit) {
        this.unit = unit;
        brake = new SystemBrake(unit, "4.4.3");
        unit.packets().on(EmergencyPacket.SpaceCriticalStop.class, (packet, origin) -> begin(packet.endM()));
        unit.packets().on(EmergencyPacket.SpaceCriticalRevocation.class, (packet, origin) -> revoke());
        unit.bus().on(Events.StopSet.class, stop -> react(stop.inReach()));
        unit.always(this::releaseIfOver);
    }

    @Override
    public boolean isActive() {
        return active;
    }

    @Override
    public void end(String rule) {
        active = false;
        unit.bus().publish(new Events.EmergencyOver());
        unit.note(NAME, "over", rule);
    }

    private void begin(double endM) {
        active = true;
        unit.desk().tell(Topic.EMERGENCY_STOP, NAME + " at " + Math.round(endM) + " m", "4.4.3 space-critical stop");
        unit.bus().publish(new Events.EmergencyBegun(endM));
    }

    private void react(boolean inReach) {
        if (inReach) {
            unit.desk().tell(Topic.AUTHORITY_SHORTENED, NAME, "4.4.3 the stop is within reach");
        } else {
            // Supervision, which is past its own limit too, tells the driver of the brake.
            brake.apply("4.4.3 the stop is out of reach");
        }
    }

    private void revoke() {
        if (active) {
            end(REVOKED);
            unit.desk().tell(Topic.EMERGENCY_REVOKED, NAME, REVOKED);
        }
    }

    private void releaseIfOver() {
        if (!active
                && brake.isApplied()
                && (unit.position().isAtStandstill() || unit.national().isSet(NationalValue.Q_NVSTOPRLS))) {
            brake.release("4.4.3.1 the stop is over");
            unit.bus().publish(new Events.StopBrakeReleased());
        }
    }
}
