package org.signalbench.sut.onboard.running;

import org.signalbench.sut.etcs.IncidentPacket;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.onboard.Topic;
import org.signalbench.sut.onboard.TrainInput;
import org.signalbench.sut.onboard.TrainOutput;
import org.signalbench.sut.onboard.core.Brakes;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.ModeTable;
import org.signalbench.sut.onboard.core.Unit;

/** After joining or splitting the train data is wrong, so the train is held until data entry begins (net 4). */
final class ConsistChanges {
    private static final String RULE = "4 joined or split";

    private ConsistChanges() {}

    static void install(Unit unit) {
        Brakes.Demand brake = unit.brakes().newDemand();
        unit.bus().on(TrainInput.CouplingChanged.class, input -> {
            if (unit.level().hasRadio() && ModeTable.runsAsTrain(unit.mode())) {
                brake.apply(TrainOutput.Application.SERVICE, RULE);
                unit.bus().publish(new Events.DeleteAuthorities(RULE));
                unit.bus().publish(new Events.DataEntryDue(Events.Occasion.JOINING_OR_SPLITTING));
                unit.desk().tell(Topic.DATA_ENTRY_DUE, "the train has been joined or split", RULE);
                unit.radio().assure("consist", new IncidentPacket.ConsistChange(), RULE);
            }
        });
        unit.bus().on(Events.ModeChanged.class, change -> {
            if (change.to() == Mode.DE || change.to() == Mode.SL) {
                brake.withdraw("4 the old train data is given up");
            }
        });
    }
}
