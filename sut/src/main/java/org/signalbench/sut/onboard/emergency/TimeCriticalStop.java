package org.signalbench.sut.onboard.emergency;

import org.signalbench.sut.etcs.Emergency;
import org.signalbench.sut.etcs.EmergencyPacket;
import org.signalbench.sut.onboard.Topic;
import org.signalbench.sut.onboard.core.Unit;

/** Brakes at once, until the RBC revokes the stop (net 4.4.2). */
final class TimeCriticalStop implements Stop {
    private static final String ORDERED = "4.4.2 time-critical stop";
    private static final String REVOKED = "4.4.2 revoked";
    private static final String NAME = Emergency.TIME_CRITICAL_STOP.subject();

    private final SystemBrake brake;

    TimeCriticalStop(Unit unit) {
        brake = new SystemBrake(unit, "4.4.2");
        unit.packets().on(EmergencyPacket.TimeCriticalStop.class, (packet, origin) -> {
            brake.apply(ORDERED);
            unit.desk().tell(Topic.EMERGENCY_STOP, NAME, ORDERED);
        });
        unit.packets().on(EmergencyPacket.TimeCriticalRevocation.class, (packet, origin) -> {
            if (isActive()) {
                end(REVOKED);
                unit.desk().tell(Topic.EMERGENCY_REVOKED, NAME, REVOKED);
            }
        });
    }

    @Override
    public boolean isActive() {
        return brake.isApplied();
    }

    @Override
    public void end(String rule) {
        brake.release(rule);
    }
}
