package org.signalbench.sut.onboard.startup;

import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.onboard.Cab;
import org.signalbench.sut.onboard.DriverInput;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.Unit;

/** Closing and opening a desk (net 1.1). */
final class DeskSwitch {
    private static final long WITHOUT_SELF_TEST_MS = 15 * 60_000;

    private final Unit unit;
    private final SelfTest selfTest;

    private long closedMs;

    private DeskSwitch(Unit unit, SelfTest selfTest) {
        this.unit = unit;
        this.selfTest = selfTest;
    }

    static void install(Unit unit, SelfTest selfTest) {
        DeskSwitch desk = new DeskSwitch(unit, selfTest);
        unit.bus().on(DriverInput.CloseDesk.class, input -> desk.close());
        unit.bus().on(DriverInput.OpenDesk.class, input -> desk.open(input.desk()));
    }

    private boolean isClosed() {
        return unit.mode() == Mode.PO || unit.mode() == Mode.SL;
    }

    private void close() {
        if (!isClosed()) {
            closedMs = unit.nowMs();
            unit.enter(Mode.PO, "1.1 desk closed");
        }
    }

    private void open(Cab opened) {
        if (!isClosed()) {
            return;
        }
        unit.setPowered(true);
        if (opened != unit.cab() || unit.nowMs() - closedMs > WITHOUT_SELF_TEST_MS) {
            selfTest.require();
        }
        if (opened != unit.cab()) {
            unit.setCab(opened);
            unit.bus().publish(new Events.DeleteLinking());
            unit.bus().publish(new Events.DeleteAuthorities("1.1 the other desk"));
        }
        unit.enter(Mode.SU, "1.1 desk opened");
    }
}
