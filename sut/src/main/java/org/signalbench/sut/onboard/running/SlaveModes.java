package org.signalbench.sut.onboard.running;

import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.RunningPacket;
import org.signalbench.sut.onboard.Topic;
import org.signalbench.sut.onboard.TrainInput;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.Unit;

/** Sleeping under another unit's desk, and the end of banking, which is done non-leading (net 4). */
final class SlaveModes {
    private static final String BANKING = "4 end of banking";

    private SlaveModes() {}

    static void install(Unit unit) {
        unit.bus().on(TrainInput.RemoteControl.class, control -> follow(unit, control.on()));
        StandstillOrder endOfBanking = new StandstillOrder(unit, Topic.END_OF_BANKING, BANKING, () -> {
            unit.complete(Mode.SR, BANKING);
            unit.radio().reportPosition(BANKING);
        });
        unit.packets().onlyFromRbc(RunningPacket.EndOfBanking.class, BANKING);
        unit.packets().on(RunningPacket.EndOfBanking.class, (packet, origin) -> {
            if (unit.mode() == Mode.NL) {
                endOfBanking.give();
            }
        });
        unit.bus().on(Events.ModeChanged.class, change -> endOfBanking.drop());
    }

    private static void follow(Unit unit, boolean remoteControl) {
        if (remoteControl && unit.mode() == Mode.PO) {
            unit.enter(Mode.SL, "4 remote control");
            if (unit.radio().isInUse()) {
                unit.radio().reportPosition("4 remote control");
            }
        } else if (!remoteControl && unit.mode() == Mode.SL) {
            unit.enter(Mode.PO, "4 remote control has ended");
        }
    }
}
