package org.signalbench.sut.onboard.running;

import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.Authority;
import org.signalbench.sut.etcs.DialoguePacket;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.RunningPacket;
import org.signalbench.sut.onboard.Choice;
import org.signalbench.sut.onboard.DriverInput;
import org.signalbench.sut.onboard.Topic;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.ModeTable;
import org.signalbench.sut.onboard.core.Packets;
import org.signalbench.sut.onboard.core.Unit;

/** Shunting and non-leading in level 2 or 3, each by the RBC's leave, and the bounds of that shunting (net 4). */
final class ModeRequests {
    private static final String SUBJECT = "choice of mode";
    private static final String PERMITTED = "4 permitted by the RBC";

    private final Unit unit;
    private @Nullable Mode wanted;
    private RunningPacket.@Nullable ShuntingPermission area;

    private ModeRequests(Unit unit) {
        this.unit = unit;
    }

    static void install(Unit unit) {
        ModeRequests requests = new ModeRequests(unit);
        unit.bus().on(Events.ModeWanted.class, event -> requests.request(event.mode(), event.rule()));
        unit.bus().on(DriverInput.Select.class, selection -> requests.select(selection.choice()));
        unit.bus().on(Events.ModeChanged.class, change -> requests.forget());
        Packets packets = unit.packets();
        packets.onlyFromRbc(RunningPacket.ShuntingPermission.class, "4 shunting");
        packets.onlyFromRbc(RunningPacket.NonLeadingPermission.class, "4 non-leading");
        packets.onlyFromRbc(RunningPacket.ModeRefusal.class, "4 refusal of a mode");
        packets.on(RunningPacket.ShuntingPermission.class, (permission, origin) -> {
            if (requests.enter(Mode.SH)) {
                requests.area = permission;
            }
        });
        packets.on(RunningPacket.NonLeadingPermission.class, (permission, origin) -> requests.enter(Mode.NL));
        packets.on(RunningPacket.ModeRefusal.class, (refusal, origin) -> requests.refused());
        packets.refuse(
                Authority.class, (authority, origin) -> requests.area != null, "4 shunting ends with data entry");
        unit.always(requests::watchArea);
    }

    private void select(Choice choice) {
        if (choice == Choice.SHUNTING
                && unit.level().hasRadio()
                && ModeTable.runsAsTrain(unit.mode())
                && unit.position().isAtStandstill()) {
            request(Mode.SH, "4 shunting selected");
        }
    }

    private void request(Mode mode, String rule) {
        wanted = mode;
        unit.radio()
                .assure(
                        SUBJECT,
                        mode == Mode.SH ? new DialoguePacket.ShuntingRequest() : new DialoguePacket.NonLeadingRequest(),
                        rule);
    }

    private boolean enter(Mode mode) {
        if (wanted != mode) {
            return false;
        }
        if (!unit.position().isAtStandstill()) {
            refused();
            return false;
        }
        unit.enter(mode, PERMITTED);
        unit.bus().publish(new Events.DeleteAuthorities(PERMITTED));
        unit.radio().reportPosition(PERMITTED);
        return true;
    }

    private void refused() {
        if (wanted != null) {
            unit.desk().tell(Topic.MODE_REFUSED, wanted.name(), "4 mode refused");
            forget();
            unit.bus().publish(new Events.ModeRefused());
        }
    }

    private void forget() {
        wanted = null;
        unit.radio().cancel(SUBJECT);
    }

    // The area outlasts a failure and an isolation, from which the mode returns to SH.
    private void watchArea() {
        if (area == null || unit.mode() == Mode.SF || unit.mode() == Mode.IS) {
            return;
        }
        double frontM = unit.position().frontM();
        if (unit.mode() != Mode.SH) {
            area = null;
        } else if (frontM - unit.train().braking().lengthM() < area.fromM() || frontM > area.toM()) {
            unit.bus().publish(new Events.TripTrain("the shunting area was left", "4 shunting"));
        }
    }
}
