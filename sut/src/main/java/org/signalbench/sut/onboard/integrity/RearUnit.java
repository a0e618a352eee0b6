package org.signalbench.sut.onboard.integrity;

import org.signalbench.sut.onboard.EquipmentCommand;
import org.signalbench.sut.onboard.TrainInput;
import org.signalbench.sut.onboard.core.ModeTable;
import org.signalbench.sut.onboard.core.Timer;
import org.signalbench.sut.onboard.core.Unit;

/** A unit in a slave mode at the rear gives its position, and the leading one checks it against the train's length (net 5.4). */
final class RearUnit {
    private static final long CYCLE_MS = 5_000;
    private static final String RULE = "5.4 integrity from a slave unit";

    private final Unit unit;
    private final Timer cycle;

    private RearUnit(Unit unit) {
        this.unit = unit;
        cycle = unit.timer(this::givePosition);
    }

    static void install(Unit unit, TrainIntegrity integrity) {
        RearUnit rear = new RearUnit(unit);
        unit.always(() -> {
            if (unit.mode().isSlave() && !rear.cycle.isRunning()) {
                rear.cycle.start(CYCLE_MS);
            }
        });
        unit.bus().on(TrainInput.RearUnitPosition.class, given -> {
            if (!unit.mode().isSlave() && !ModeTable.isOutOfService(unit.mode())) {
                integrity.checked(given.frontM() >= unit.position().minSafeRearM(), RULE);
            }
        });
    }

    private void givePosition() {
        if (unit.mode().isSlave()) {
            unit.send(new EquipmentCommand.UnitPosition(unit.position().frontM()), RULE);
        }
    }
}
