package org.signalbench.sut.onboard.running;

import org.signalbench.sut.onboard.core.Unit;

/** The procedures of running under an RBC. */
public final class Running {
    private Running() {}

    public static void install(Unit unit) {
        PositionOrders.install(unit);
        RadioAuthorities.install(unit);
        DriverRequests.install(unit);
        TextMessages.install(unit);
        TrackSuitability.install(unit);
        ModeRequests.install(unit);
        SlaveModes.install(unit);
        ConsistChanges.install(unit);
        MissionEnd.install(unit);
    }
}
