package org.signalbench.sut.onboard.running;

import org.signalbench.sut.etcs.DialoguePacket;
import org.signalbench.sut.etcs.IncidentPacket;
import org.signalbench.sut.onboard.Topic;
import org.signalbench.sut.onboard.TrainInput;
import org.signalbench.sut.onboard.TrainOutput;
import org.signalbench.sut.onboard.core.Brakes;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.ModeTable;
import org.signalbench.sut.onboard.core.Unit;

/** After joining or splitting the train data is wrong, so the train cannot run until new data is validated (net 4). */
final class ConsistChanges {
    private static final String RULE = "4 joined or split";

    private final Unit unit;
    private final Brakes.Demand brake;
    private boolean dataOutdated;

    private ConsistChanges(Unit unit) {
        this.unit = unit;
        brake = unit.brakes().newDemand();
    }

    static void install(Unit unit) {
        ConsistChanges changes = new ConsistChanges(unit);
        unit.bus().on(TrainInput.CouplingChanged.class, input -> changes.dataOutdated = true);
        unit.bus().on(Events.TrainDataValidated.class, event -> changes.dataOutdated = false);
        unit.always(changes::follow);
    }

    private void follow() {
        if (!dataOutdated || !ModeTable.runsAsTrain(unit.mode())) {
            brake.withdraw("4 the old train data is not in use");
        } else if (!brake.isActive()) {
            hold();
        }
    }

    private void hold() {
        brake.apply(TrainOutput.Application.SERVICE, RULE);
        unit.bus().publish(new Events.DeleteAuthorities(RULE));
        unit.bus().publish(new Events.DataEntryDue(Events.Occasion.JOINING_OR_SPLITTING));
        unit.desk().tell(Topic.DATA_ENTRY_DUE, "the train has been joined or split", RULE);
        if (unit.radio().isInUse()) {
            unit.radio().assure(DialoguePacket.TRAIN_DATA, new IncidentPacket.ConsistChange(), RULE);
        }
    }
}
