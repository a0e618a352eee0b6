package org.signalbench.sut.onboard.levels;

import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.Level;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.TransitionPacket.BorderOrder;
import org.signalbench.sut.onboard.Topic;
import org.signalbench.sut.onboard.TrainOutput;
import org.signalbench.sut.onboard.core.Brakes;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.Origin;
import org.signalbench.sut.onboard.core.Unit;

/** From level 1 to level 0 (net 3.6.1). */
final class ExitFromLevel1 {
    private static final String ABORTED = "3.6.1 FS left";

    private final Unit unit;
    private final Brakes.Demand brake;
    private @Nullable Double borderM;
    private boolean acknowledged;

    private ExitFromLevel1(Unit unit) {
        this.unit = unit;
        brake = unit.brakes().newDemand();
    }

    static void install(Unit unit) {
        ExitFromLevel1 exit = new ExitFromLevel1(unit);
        BorderBalises.install(unit, Level.LEVEL_0, exit::isPossible, "3.6.1", exit::ask);
        unit.always(exit::follow);
    }

    private boolean isPossible() {
        return unit.level() == Level.LEVEL_1 && unit.mode() == Mode.FS;
    }

    private void ask(BorderOrder order, Origin origin, boolean missed) {
        borderM = order.switchM();
        acknowledged = false;
        unit.bus().publish(new Events.AuthorityGranted(order.authority(), origin));
        String rule = missed ? "3.6.1 main balise missed" : "3.6.1 main balise";
        unit.desk().ask(Topic.LEVEL_TRANSITION, rule, () -> acknowledged = true);
    }

    private void follow() {
        Double border = borderM;
        boolean standing = unit.position().isAtStandstill();
        if (border == null) {
            if (standing) {
                brake.withdraw(ABORTED);
            }
        } else if (!isPossible()) {
            borderM = null;
            unit.desk().withdraw(Topic.LEVEL_TRANSITION, ABORTED);
            follow();
        } else if (acknowledged && (standing || !brake.isActive())) {
            leave("3.6.1 acknowledged");
        } else if (unit.position().frontM() > border) {
            brake.apply(TrainOutput.Application.EMERGENCY, "3.6.1 not acknowledged before the border");
        }
    }

    private void leave(String rule) {
        borderM = null;
        brake.withdraw(rule);
        unit.enter(Mode.UN, rule);
        unit.enter(Level.LEVEL_0, rule);
        unit.bus().publish(new Events.DeleteAuthorities(rule));
    }
}
