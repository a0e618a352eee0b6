package org.signalbench.sut.onboard.levels;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.signalbench.sut.etcs.Level;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.TransitionPacket;
import org.signalbench.sut.onboard.core.ModeTable;
import org.signalbench.sut.onboard.core.Origin;
import org.signalbench.sut.onboard.core.Unit;

/** From level 1 to level 2 or 3: registration, position report and change of level, each at its place (net 3.6.3). */
final class RbcEntryFromLevel1 {
    private record Order(double atM, Runnable action) {}

    private final Unit unit;
    private final Registration registration;
    private final List<Order> orders = new ArrayList<>();

    private RbcEntryFromLevel1(Unit unit, Registration registration) {
        this.unit = unit;
        this.registration = registration;
    }

    static void install(Unit unit, Registration registration) {
        RbcEntryFromLevel1 entry = new RbcEntryFromLevel1(unit, registration);
        unit.packets().on(TransitionPacket.RbcEntry.class, entry::begin);
        unit.always(entry::follow);
    }

    private void begin(TransitionPacket.RbcEntry packet, Origin origin) {
        if (origin.isRadio() || !packet.level().hasRadio() || !isPossible() || !orders.isEmpty()) {
            return;
        }
        orders.add(new Order(
                packet.registerM(),
                () -> registration.begin(Repetition.STANDARD_CYCLE_MS, "3.6.3 train data", orders::clear)));
        orders.add(new Order(packet.reportM(), () -> unit.radio().reportPosition("3.6.3 report")));
        orders.add(new Order(packet.switchM(), () -> {
            unit.enter(packet.level(), "3.6.3 border reached");
            registration.complete();
        }));
        orders.sort(Comparator.comparingDouble(Order::atM));
    }

    private boolean isPossible() {
        return unit.level() == Level.LEVEL_1
                && unit.mode() != Mode.SH
                && unit.mode() != Mode.SU
                && !ModeTable.isOutOfService(unit.mode());
    }

    private void follow() {
        if (!orders.isEmpty() && !isPossible() && !unit.level().hasRadio()) {
            orders.clear();
            if (registration.isOpen()) {
                registration.abort("3.6.3 aborted by another level");
            }
        }
        while (!orders.isEmpty() && unit.position().frontM() >= orders.get(0).atM()) {
            orders.remove(0).action().run();
        }
    }
}
