package org.signalbench.sut.onboard.levels;

import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.Authority;
import org.signalbench.sut.etcs.Level;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.TransitionPacket.BorderOrder;
import org.signalbench.sut.onboard.Topic;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.ModeTable;
import org.signalbench.sut.onboard.core.Origin;
import org.signalbench.sut.onboard.core.Unit;

/** From level 0 to level 1 (net 2.1.1). */
final class EntryToLevel1 {
    private final Unit unit;
    private @Nullable Double switchM;
    private boolean begun;

    private EntryToLevel1(Unit unit) {
        this.unit = unit;
    }

    static void install(Unit unit) {
        EntryToLevel1 entry = new EntryToLevel1(unit);
        BorderBalises.install(unit, Level.LEVEL_1, entry::mayBegin, "2.1.1", entry::ask);

        unit.always(entry::follow);
    }

    private boolean mayBegin() {
        return unit.level() == Level.LEVEL_0
                && unit.mode() != Mode.SU
                && !unit.mode().isSlave()
                && !ModeTable.isOutOfService(unit.mode());
    }

    private void ask(BorderOrder order, Origin origin, boolean missed) {
        closePrompts("2.1.1 a newer order");
        begun = true;
        if (switchM != null && !missed) {
            // The driver has acknowledged the entry already, and the newer authority may be the shorter one.
            unit.bus().publish(new Events.AuthorityGranted(order.authority(), origin));
            return;
        }
        String rule = missed ? "2.1.1 entry balise missed" : "2.1.1 entry balise";
        unit.desk().ask(missed ? Topic.LEVEL_TRANSITION_IN_SR : Topic.LEVEL_TRANSITION, rule, () -> {
            switchM = order.switchM();
            if (missed) {
                unit.enter(Mode.SR, rule);
            }
            Authority authority = missed ? order.authority().inMode(Mode.SR) : order.authority();
            unit.bus().publish(new Events.AuthorityGranted(authority, origin));
        });
    }

    private void closePrompts(String rule) {
        unit.desk().withdraw(Topic.LEVEL_TRANSITION, rule);
        unit.desk().withdraw(Topic.LEVEL_TRANSITION_IN_SR, rule);
    }

    private void follow() {
        if (begun && !mayBegin()) {
            begun = false;
            switchM = null;
            closePrompts("2.1.1 abandoned");
        } else if (switchM != null && unit.position().frontM() >= switchM) {
            switchM = null;
            unit.enter(Level.LEVEL_1, "2.1.1 border reached");
        }
    }
}
