package org.signalbench.sut.onboard.protection;

import org.signalbench.sut.etcs.SupervisionPacket;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.Unit;

/** An emergency stop at a place that the RBC names, and its revocation (nets 4.4.3 and 4.4.3.1). */
public final class SpaceCriticalStop {
    private SpaceCriticalStop() {}

    public static void install(Unit unit) {
        unit.packets()
                .refuse(
                        SupervisionPacket.SpaceCriticalStop.class,
                        (stop, origin) -> !origin.isRadio(),
                        "4.4.3 only from the RBC");
        unit.packets()
                .refuse(
                        SupervisionPacket.SpaceCriticalRevocation.class,
                        (revocation, origin) -> !origin.isRadio(),
                        "4.4.3.1 only from the RBC");
        unit.packets()
                .on(
                        SupervisionPacket.SpaceCriticalStop.class,
                        (stop, origin) -> unit.bus().publish(new Events.EmergencyBegun(stop.endM())));
        unit.packets()
                .on(
                        SupervisionPacket.SpaceCriticalRevocation.class,
                        (revocation, origin) -> unit.bus().publish(new Events.EmergencyOver()));
    }
}
