package org.signalbench.sut.onboard.running;

import org.signalbench.sut.etcs.IncidentPacket;
import org.signalbench.sut.onboard.Choice;
import org.signalbench.sut.onboard.DriverInput;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.ModeTable;
import org.signalbench.sut.onboard.core.Unit;

/** The driver asks for an authority, or for one on sight, as to join a train ahead (nets 4 and 4.10). */
final class DriverRequests {
    private static final String RULE = "4.10 asked for by the driver";

    private DriverRequests() {}

    static void install(Unit unit) {
        unit.bus().on(DriverInput.Select.class, selection -> {
            if (!unit.level().hasRadio() || !ModeTable.runsAsTrain(unit.mode())) {
                return;
            }
            if (selection.choice() == Choice.AUTHORITY_REQUEST) {
                unit.bus().publish(new Events.AuthorityWanted(RULE));
            } else if (selection.choice() == Choice.ON_SIGHT) {
                unit.radio().assure("on sight", new IncidentPacket.OnSightRequest(), RULE);
            }
        });
    }
}
