package org.signalbench.sut.onboard.startup;

import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.onboard.Choice;
import org.signalbench.sut.onboard.DriverInput;
import org.signalbench.sut.onboard.EquipmentCommand;
import org.signalbench.sut.onboard.Topic;
import org.signalbench.sut.onboard.TrainInput;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.ModeTable;
import org.signalbench.sut.onboard.core.Unit;

/** Mode IS, the isolation of single devices, and the return once none is faulty (net 5.4.1). */
final class Isolation {
    private static final String RULE = "5.4.1 isolation";

    private final Unit unit;
    private Mode interrupted = Mode.SU;

    private Isolation(Unit unit) {
        this.unit = unit;
    }

    static void install(Unit unit) {
        Isolation isolation = new Isolation(unit);
        unit.bus().on(DriverInput.Select.class, selection -> {
            if (selection.choice() == Choice.ISOLATION) {
                unit.enter(Mode.IS, "5.4.1 selected by the driver");
            }
        });
        unit.bus().on(Events.ModeChanged.class, isolation::follow);
        unit.bus().on(DriverInput.Isolate.class, input -> isolation.isolate(input.device()));
        unit.bus().on(TrainInput.DeviceStatus.class, isolation::returnIfSound);
    }

    private void follow(Events.ModeChanged change) {
        if (!ModeTable.isOutOfService(change.from())) {
            interrupted = change.from() == Mode.SL ? Mode.SU : change.from();
        }
        if (change.to() == Mode.IS) {
            unit.desk().tell(Topic.ISOLATION, "", RULE);
            unit.bus().publish(new Events.DeleteAuthorities(RULE));
        }
    }

    private void isolate(String device) {
        if (unit.mode() == Mode.IS) {
            unit.send(new EquipmentCommand.IsolateDevice(device), RULE);
        }
    }

    private void returnIfSound(TrainInput.DeviceStatus status) {
        if (unit.mode() == Mode.IS && status.faulty().isEmpty()) {
            unit.complete(interrupted, "5.4.1 no device is faulty");
        }
    }
}
