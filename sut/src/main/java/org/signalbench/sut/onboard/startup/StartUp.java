package org.signalbench.sut.onboard.startup;

import org.signalbench.sut.etcs.TrackPacket;
import org.signalbench.sut.onboard.core.ModeTable;
import org.signalbench.sut.onboard.core.Unit;

/** Puts net 1 together, with system failure (5.2.1) and isolation (5.4.1). */
public final class StartUp {

    private StartUp() {}

    public static void install(Unit unit) {
        unit.packets()
                .refuse(
                        TrackPacket.class,
                        (packet, origin) -> ModeTable.isOutOfService(unit.mode()),
                        "1 out of service");
        Awakening awakening = new Awakening(unit);
        SelfTest selfTest = new SelfTest(unit, awakening);
        DeskSwitch.install(unit, selfTest);
        PowerSwitch.install(unit, selfTest, awakening);
        SystemFailure.install(unit);
        Isolation.install(unit);
    }
}
