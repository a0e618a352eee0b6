package org.signalbench.sut.onboard.running;

import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.RunningPacket;
import org.signalbench.sut.etcs.TrainPacket;
import org.signalbench.sut.onboard.DriverInput;
import org.signalbench.sut.onboard.Topic;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.Unit;

/** Ends the mission in level 2 or 3 when the desk is closed, by the driver's will or the RBC's (net 4). */
final class MissionEnd {
    private static final String SUBJECT = "mission";
    private static final String RULE = "4 end of mission";

    private MissionEnd() {}

    static void install(Unit unit) {
        StandstillOrder order = new StandstillOrder(
                unit, Topic.END_OF_MISSION, RULE, () -> unit.bus().publish(new DriverInput.CloseDesk()));
        unit.packets().onlyFromRbc(RunningPacket.EndOfMissionOrder.class, RULE);
        unit.packets().on(RunningPacket.EndOfMissionOrder.class, (packet, origin) -> order.give());
        unit.bus().on(Events.ModeChanged.class, change -> {
            if (change.from() == Mode.PO) {
                unit.radio().cancel(SUBJECT);
            } else if (change.to() == Mode.PO && unit.level().hasRadio()) {
                order.drop();
                // The RBC is about to give the track to other trains.
                unit.bus().publish(new Events.DeleteAuthorities(RULE));
                unit.radio().assure(SUBJECT, new TrainPacket.EndOfMission(), RULE);
            }
        });
    }
}
