package org.signalbench.sut.onboard.startup;

import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.onboard.Topic;
import org.signalbench.sut.onboard.TrainInput;
import org.signalbench.sut.onboard.TrainOutput;
import org.signalbench.sut.onboard.core.Brakes;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.Unit;

/** A faulty device gives SF, in which the emergency brake is held (net 5.2.1). */
final class SystemFailure {
    private static final String RULE = "5.2.1 device fault";

    private SystemFailure() {}

    static void install(Unit unit) {
        unit.bus().on(TrainInput.DeviceStatus.class, status -> {
            if (!status.faulty().isEmpty() && unit.mode() != Mode.SF && unit.enter(Mode.SF, RULE)) {
                unit.desk().tell(Topic.SYSTEM_FAILURE, String.join(", ", status.faulty()), RULE);
                unit.bus().publish(new Events.DeleteAuthorities(RULE));
            }
        });
        Brakes.Demand brake = unit.brakes().newDemand();
        unit.always(() -> {
            if (unit.mode() == Mode.SF) {
                brake.apply(TrainOutput.Application.EMERGENCY, RULE);
            } else {
                brake.withdraw("5.2.1 SF left");
            }
        });
    }
}
