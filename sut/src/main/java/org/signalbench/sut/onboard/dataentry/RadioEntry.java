package org.signalbench.sut.onboard.dataentry;

import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.Authority;
import org.signalbench.sut.etcs.DialoguePacket;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.TrainData;
import org.signalbench.sut.etcs.TrainDataPacket;
import org.signalbench.sut.onboard.Topic;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.Unit;

/** The three ways into data entry with an RBC: the driver begins (net 4.1.1), or the RBC does (4.1.2, 4.1.3). */
final class RadioEntry {
    private final Unit unit;
    private final DataEntry entry;
    private final Agreement agreement;
    private boolean requested;
    private @Nullable TrainDataPacket firstWord;

    RadioEntry(Unit unit, DataEntry entry, Agreement agreement) {
        this.unit = unit;
        this.entry = entry;
        this.agreement = agreement;
        unit.packets().refuse(TrainDataPacket.class, (packet, origin) -> !origin.isRadio(), "4.1 only from the RBC");
        unit.packets().on(TrainDataPacket.class, (packet, origin) -> hear(packet));
        unit.packets()
                .refuse(
                        Authority.class,
                        (authority, origin) -> unit.mode() == Mode.SU || unit.awaitsTrainData(),
                        "4.1 the train data is not validated");
        unit.bus().on(Events.ModeChanged.class, change -> {
            requested = false;
            firstWord = null;
        });
    }

    boolean hasTrainDataFromRbc() {
        return firstWord != null && unit.talksToRbc();
    }

    void begin() {
        TrainDataPacket known = firstWord;
        String rule = known == null ? "4.1.1 the driver begins" : net(known) + " the RBC has begun";
        if (known != null) {
            unit.bus().publish(new Events.DataEntryForRbc());
        }
        unit.enter(Mode.DE, rule);
        if (!(known instanceof TrainDataPacket.NoTrainData)) {
            unit.bus().publish(new Events.DeleteAuthorities(rule));
        }
        if (known == null) {
            requested = true;
            unit.radio().assure(Agreement.SUBJECT, new DialoguePacket.TrainDataRequest(), rule);
        } else {
            agreement.begin(dataOf(known), rule);
        }
    }

    private void hear(TrainDataPacket packet) {
        if (packet instanceof TrainDataPacket.TrainDataAgreement) {
            agreement.agreed();
        } else if (requested) {
            requested = false;
            unit.radio().cancel(Agreement.SUBJECT);
            agreement.begin(dataOf(packet), "4.1.1 the RBC's answer");
        } else if (unit.mode() == Mode.DE && packet instanceof TrainDataPacket.TrainDataToValidate proposal) {
            agreement.disputed(proposal.data());
        } else if (mayComeFirst(packet) && !packet.equals(firstWord)) {
            firstWord = packet;
            boolean none = packet instanceof TrainDataPacket.NoTrainData;
            unit.desk().tell(none ? Topic.NO_TRAIN_DATA : Topic.TRAIN_DATA, "", net(packet) + " the RBC begins");
        }
    }

    private boolean mayComeFirst(TrainDataPacket packet) {
        if (!unit.talksToRbc() || unit.mode() == Mode.DE) {
            return false;
        }
        boolean entering = !unit.level().hasRadio() && unit.mode() != Mode.SU;
        return packet instanceof TrainDataPacket.NoTrainData
                ? entry.occasion() == Events.Occasion.AWAKENING
                : entering || entry.occasion() != Events.Occasion.ORDINARY;
    }

    private static String net(TrainDataPacket packet) {
        return packet instanceof TrainDataPacket.NoTrainData ? "4.1.3" : "4.1.2";
    }

    private TrainData dataOf(TrainDataPacket packet) {
        return packet instanceof TrainDataPacket.TrainDataToValidate proposal ? proposal.data() : unit.train();
    }
}
