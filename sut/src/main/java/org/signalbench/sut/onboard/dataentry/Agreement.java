package org.signalbench.sut.onboard.dataentry;

import org.signalbench.sut.etcs.DialoguePacket;
import org.signalbench.sut.etcs.TrainData;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.ModeTable;
import org.signalbench.sut.onboard.core.Unit;

/** Passes train data between driver and RBC until the RBC agrees, or an authority ends mode DE (net 4.1.4). */
final class Agreement {
    static final String SUBJECT = DialoguePacket.TRAIN_DATA;

    private final Unit unit;
    private final Form form;
    private final ModeChoice choice;
    private boolean awaitsRbc;

    Agreement(Unit unit, Form form, ModeChoice choice) {
        this.unit = unit;
        this.form = form;
        this.choice = choice;
        unit.bus().on(Events.ModeChanged.class, change -> {
            if (awaitsRbc || ModeTable.isOutOfService(change.to())) {
                stopWaiting();
            }
        });
    }

    void begin(TrainData proposed, String rule) {

        form.show(proposed, rule, this::submit);
    }

    void disputed(TrainData proposed) {
        if (awaitsRbc) {
            stopWaiting();
            begin(proposed, "4.1.4 the RBC disagrees");
        }
    }

    void agreed() {
        if (awaitsRbc) {
            stopWaiting();
            choice.afterAgreement();
        }
    }

    private void submit() {

        awaitsRbc = choice.needsAgreement();
        unit.radio().assure(SUBJECT, new DialoguePacket.ValidatedTrainData(unit.train()), "4.1 validated");
        if (!awaitsRbc) {
            choice.afterJoiningOrSplitting();
        }
    }

    private void stopWaiting() {
        awaitsRbc = false;
        unit.radio().cancel(SUBJECT);
    }
}
