package org.signalbench.sut.onboard.dataentry;

import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.TrainData;
import org.signalbench.sut.onboard.DriverInput;
import org.signalbench.sut.onboard.DriverOutput;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.Unit;

/** Shows train data to the driver, and stores it as the driver validates it. */
final class Form {
    private final Unit unit;
    private @Nullable Runnable whenValidated;

    Form(Unit unit) {
        this.unit = unit;
        unit.bus().on(DriverInput.ValidateTrainData.class, input -> validate(input.data()));
        unit.bus().on(Events.ModeChanged.class, change -> whenValidated = null);
    }

    void show(TrainData data, String rule, Runnable next) {
        whenValidated = next;
        unit.reopenTrainData();
        unit.send(new DriverOutput.TrainDataForm(data), rule);
    }

    private void validate(TrainData data) {
        Runnable next = whenValidated;
        if (next != null) {
            whenValidated = null;
            unit.setTrain(data);
            next.run();
        }
    }
}
