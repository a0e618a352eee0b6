package org.signalbench.sut.onboard.emergency;

import java.util.List;
import org.signalbench.sut.etcs.EmergencyPacket;
import org.signalbench.sut.etcs.Level;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.Unit;

/** Puts net 4.4 together, and admits its packets. */
public final class Emergencies {
    private final Unit unit;
    private final Alert alert;
    private final List<Stop> stops;
    private boolean any;

    private Emergencies(Unit unit) {
        this.unit = unit;
        alert = new Alert(unit);
        stops = List.of(new TimeCriticalStop(unit), new SpaceCriticalStop(unit));
    }

    public static void install(Unit unit) {
        unit.packets().refuse(EmergencyPacket.class, (packet, origin) -> !origin.isRadio(), "4.4 only from the RBC");
        unit.packets()
                .refuse(
                        EmergencyPacket.class,
                        (packet, origin) -> !(packet instanceof EmergencyPacket.Revocation)
                                && (!unit.talksToRbc() || unit.mode().isSlave()),
                        "4.4 only for a leading unit under an RBC");
        unit.packets()
                .refuse(
                        EmergencyPacket.SpaceCriticalStop.class,
                        (packet, origin) -> unit.level() == Level.LEVEL_0,
                        "4.4.3 level 0 supervises no place");
        Emergencies emergencies = new Emergencies(unit);
        StopOverride.install(unit, emergencies.stops);
        EmergencyCall.install(unit);
        unit.always(emergencies::announce);
    }

    private void announce() {
        boolean now = alert.isActive() || Stop.anyActive(stops);
        if (now != any) {
            any = now;
            unit.bus().publish(new Events.EmergencyStatus(now));
        }
    }
}
