package org.signalbench.sut.onboard.levels;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.Level;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.TrainPacket;
import org.signalbench.sut.etcs.TransitionPacket.ExitAuthority;
import org.signalbench.sut.onboard.Topic;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.Origin;
import org.signalbench.sut.onboard.core.Unit;

/** From level 2 or 3 to level 0 (net 4.9.1) or to level 1 (net 4.9.3). The two nets differ only in details. */
final class ExitFromRbc {
    private enum Stage {
        ORDERED,
        TOLD,
        ASKED,
        ACKNOWLEDGED
    }

    private record Exit(ExitAuthority order, Origin origin) {
        String net() {
            return order.level() == Level.LEVEL_0 ? "4.9.1" : "4.9.3";
        }
    }

    private final Unit unit;
    private final LastReport lastReport;
    private @Nullable Exit exit;
    private Stage stage = Stage.ORDERED;
    private boolean emergency;

    ExitFromRbc(Unit unit) {
        this.unit = unit;
        lastReport = new LastReport(unit);
        unit.packets()
                .refuse(
                        ExitAuthority.class,
                        (order, origin) -> !origin.isRadio() || order.level().hasRadio() || !isPossible(),
                        "4.9 only from the RBC, to a train that runs in level 2 or 3");
        unit.packets()
                .refuse(
                        ExitAuthority.class,
                        (order, origin) -> unit.radio().isSuperseded(origin),
                        "4.9 a newer authority has come");
        unit.packets().on(ExitAuthority.class, this::begin);
        unit.bus().on(Events.AuthorityCut.class, cut -> heed(cut.endM(), cut.origin()));
        unit.bus()
                .on(
                        Events.AuthorityGranted.class,
                        granted -> heed(granted.authority().endM(), granted.origin()));
        unit.bus().on(Events.DeleteAuthorities.class, event -> abandon(event.rule()));
        unit.bus().on(Events.EmergencyStatus.class, status -> emergency = status.any());
        unit.always(this::follow);
    }

    boolean leadsToLevel1() {
        return exit != null && exit.order().level() == Level.LEVEL_1;
    }

    private boolean isPossible() {
        return unit.level().hasRadio() && (unit.mode() == Mode.FS || unit.mode() == Mode.OS || unit.mode() == Mode.SR);
    }

    private void begin(ExitAuthority order, Origin origin) {
        Exit ordered = new Exit(order, origin);
        if (order.acknowledge() || order.level() == Level.LEVEL_1) {
            unit.radio()
                    .send(
                            new TrainPacket.AuthorityAcknowledgement(
                                    origin.issuedMs(), order.authority().endM()),
                            ordered.net() + " exit authority");
        }
        if (exit != null
                && (exit.order().level() != order.level() || exit.order().switchM() != order.switchM())) {
            abandon("4.9 another border");
        }
        exit = ordered;
        if (stage == Stage.ACKNOWLEDGED) {
            grant();
        }
    }

    private void grant() {
        Exit current = Objects.requireNonNull(exit);
        stage = Stage.ACKNOWLEDGED;
        unit.bus().publish(new Events.AuthorityGranted(current.order().authority(), current.origin()));
    }

    // The exit authority is held back, and must not later undo a newer one that keeps the train inside.
    private void heed(double endM, Origin origin) {
        if (exit != null && origin.isRadio() && endM < exit.order().authority().endM()) {
            abandon("4.9 a newer authority is shorter");
        }
    }

    private void abandon(String rule) {
        if (exit != null) {
            exit = null;
            stage = Stage.ORDERED;
            unit.desk().withdraw(Topic.LEVEL_TRANSITION, rule);
        }
    }

    private void follow() {
        Exit current = exit;
        if (current == null) {
            return;
        }
        if (!isPossible()) {
            abandon("4.9 the mode has changed");
            return;
        }
        ExitAuthority order = current.order();
        double frontM = unit.position().frontM();
        if (stage == Stage.ORDERED && frontM >= order.noticeM()) {
            stage = Stage.TOLD;
            unit.desk()
                    .tell(Topic.LEVEL_TRANSITION, "level " + order.level() + " ahead", current.net() + " first order");
        }
        if (stage == Stage.TOLD && frontM >= order.promptM()) {
            stage = Stage.ASKED;
            unit.desk().ask(Topic.LEVEL_TRANSITION, current.net() + " second order", this::grant);
        }
        // Beyond the border nothing could revoke the emergency, and level 0 would not supervise its stop.
        if (stage == Stage.ACKNOWLEDGED && frontM >= order.switchM() && !emergency) {
            leave(current);
        }
    }

    private void leave(Exit done) {
        String rule = done.net() + " border reached";
        abandon(rule);
        if (done.order().level() == Level.LEVEL_0) {
            unit.enter(Mode.UN, rule);
            unit.bus().publish(new Events.DeleteAuthorities(rule));
        }
        unit.enter(done.order().level(), rule);
        lastReport.begin(done.net());
    }
}
