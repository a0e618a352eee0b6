package org.signalbench.sut.onboard.emergency;

import org.signalbench.sut.etcs.IncidentPacket;
import org.signalbench.sut.onboard.Choice;
import org.signalbench.sut.onboard.DriverInput;
import org.signalbench.sut.onboard.Topic;
import org.signalbench.sut.onboard.core.Unit;

/** The driver's emergency message to the RBC (net 4.4.4). */
final class EmergencyCall {
    private static final String RULE = "4.4.4 emergency message from the driver";

    private EmergencyCall() {}

    static void install(Unit unit) {
        unit.bus().on(DriverInput.Select.class, selection -> {
            if (selection.choice() == Choice.EMERGENCY_CALL && unit.radio().isInUse()) {
                unit.radio()
                        .assure(
                                "emergency call",
                                new IncidentPacket.EmergencyCall(),
                                RULE,
                                () -> unit.desk().tell(Topic.EMERGENCY_CALL_RECEIVED, "", "4.4.4 acknowledged"));
                unit.radio().reportPosition(RULE);
            }
        });
    }
}
