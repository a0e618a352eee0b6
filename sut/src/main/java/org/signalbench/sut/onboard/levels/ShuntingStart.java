package org.signalbench.sut.onboard.levels;

import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.Level;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.ShuntingPacket;
import org.signalbench.sut.etcs.ShuntingPacket.ShuntingBoundary;
import org.signalbench.sut.etcs.ShuntingPacket.SwitchToShunting;
import org.signalbench.sut.onboard.Choice;
import org.signalbench.sut.onboard.DriverInput;
import org.signalbench.sut.onboard.Topic;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.Origin;
import org.signalbench.sut.onboard.core.Unit;

/** The ways into mode SH in level 1: the driver selects it, or a balise leads there through OS (net 3.2). */
final class ShuntingStart {
    private final Unit unit;
    private final ShuntingArea area;
    private @Nullable Double onSightEndM;
    private boolean asking;

    private ShuntingStart(Unit unit, ShuntingArea area) {
        this.unit = unit;
        this.area = area;
    }

    static void install(Unit unit, ShuntingArea area) {
        ShuntingStart start = new ShuntingStart(unit, area);
        unit.packets()
                .refuse(
                        ShuntingPacket.class,
                        (packet, origin) -> origin.isRadio() || unit.level() != Level.LEVEL_1,
                        "3.2 only from a balise in level 1");
        unit.bus().on(DriverInput.Select.class, selection -> start.select(selection.choice()));
        unit.packets().on(SwitchToShunting.class, start::order);
        unit.packets().on(ShuntingBoundary.class, (packet, origin) -> start.bound(packet));
        unit.bus().on(Events.ModeChanged.class, change -> start.abandon());
        // The authority on sight is held back, and must not later undo a newer one.
        unit.bus().on(Events.AuthorityGranted.class, granted -> start.abandon());
        unit.always(start::switchAtEnd);
    }

    private void select(Choice choice) {
        if (choice == Choice.SHUNTING
                && unit.level() == Level.LEVEL_1
                && unit.position().isAtStandstill()
                && (unit.mode() == Mode.FS || unit.mode() == Mode.DE)) {
            shunt("3.2 selected by the driver");
        }
    }

    private void order(SwitchToShunting packet, Origin origin) {
        if (unit.mode() != Mode.FS) {
            return;
        }
        unit.bus().publish(new Events.AuthorityGranted(packet.authority(), origin));
        asking = true;
        unit.desk().ask(Topic.SHUNTING, "3.2 switch to shunting", () -> {
            unit.enter(Mode.OS, "3.2 acknowledged");
            unit.bus().publish(new Events.AuthorityGranted(packet.onSight().inMode(Mode.OS), origin));
            onSightEndM = packet.onSight().endM();
        });
    }

    private void bound(ShuntingBoundary packet) {
        if (onSightEndM != null) {
            shunt("3.2 the balise of the shunting area");
        }
        if (unit.mode() == Mode.SH) {
            area.bound(packet.balises());
        }
    }

    // The max safe front, since supervision stops the train before its estimated front has reached the end.
    private void switchAtEnd() {
        if (unit.level() != Level.LEVEL_1) {
            abandon();
        } else if (onSightEndM != null && unit.position().maxSafeFrontM() >= onSightEndM) {
            shunt("3.2 end of the authority on sight");
        }
    }

    private void shunt(String rule) {
        unit.enter(Mode.SH, rule);
        unit.desk().tell(Topic.SHUNTING, "", rule);
        unit.bus().publish(new Events.DeleteAuthorities(rule));
    }

    private void abandon() {
        onSightEndM = null;
        if (asking) {
            asking = false;
            unit.desk().withdraw(Topic.SHUNTING, "3.2 called off");
        }
    }
}
