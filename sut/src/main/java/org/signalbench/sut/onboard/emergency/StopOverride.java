package org.signalbench.sut.onboard.emergency;

import java.util.List;
import org.signalbench.sut.etcs.Level;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.NationalValue;
import org.signalbench.sut.onboard.Topic;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.ModeTable;
import org.signalbench.sut.onboard.core.Unit;

/** Lets the driver of a standing train end the emergency stops that no RBC can revoke (nets 4.4.2 and 4.4.3.1). */
final class StopOverride {
    private static final String OFFERED = "4.4 standstill without radio";
    private static final String OVERRIDDEN = "4.4 overridden by the driver";

    private final Unit unit;
    private final List<Stop> stops;

    private StopOverride(Unit unit, List<Stop> stops) {
        this.unit = unit;
        this.stops = stops;
    }

    static void install(Unit unit, List<Stop> stops) {
        unit.always(new StopOverride(unit, stops)::follow);
    }

    private void follow() {
        if (Stop.anyActive(stops) && isPermitted()) {
            unit.desk().ask(Topic.EMERGENCY_OVERRIDE, OFFERED, this::override);
        } else {
            unit.desk().withdraw(Topic.EMERGENCY_OVERRIDE, OFFERED);
        }
    }

    // SR must not become a way out of a trip, a start-up or a data entry.
    private boolean isPermitted() {
        return unit.national().isSet(NationalValue.Q_NVOVERRIDE)
                && unit.position().isAtStandstill()
                && !(unit.radio().isConnected() && unit.talksToRbc())
                && ModeTable.supervisedIn(unit.mode()).compareTo(ModeTable.Supervised.TOP_SPEED) >= 0;
    }

    private void override() {
        unit.bus().publish(new Events.DeleteAuthorities(OVERRIDDEN));
        stops.stream().filter(Stop::isActive).forEach(stop -> stop.end(OVERRIDDEN));
        if (unit.level() != Level.LEVEL_0) {
            unit.enter(Mode.SR, OVERRIDDEN);
        }
    }
}
