package org.signalbench.sut.onboard.startup;

import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.onboard.EquipmentCommand;
import org.signalbench.sut.onboard.TrainInput;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.Unit;

/** The movement detector, and switching off once it watches the vehicle (nets 1.1 and 1.1.1). */
final class PowerSwitch {
    private final Unit unit;
    private final SelfTest selfTest;
    private final Awakening awakening;
    private boolean awaitingDetector;

    private PowerSwitch(Unit unit, SelfTest selfTest, Awakening awakening) {
        this.unit = unit;
        this.selfTest = selfTest;
        this.awakening = awakening;
    }

    static void install(Unit unit, SelfTest selfTest, Awakening awakening) {
        PowerSwitch power = new PowerSwitch(unit, selfTest, awakening);
        unit.bus().on(Events.ModeChanged.class, change -> power.activateDetector());
        unit.bus().on(TrainInput.MovementDetectorActive.class, input -> power.awaitingDetector = false);
        unit.bus().on(TrainInput.PowerOff.class, input -> power.switchOff());
    }

    private void activateDetector() {
        awaitingDetector = unit.mode() == Mode.PO && unit.equipment().movementDetector();
        if (awaitingDetector) {
            unit.send(new EquipmentCommand.ActivateMovementDetector(), "1.1 desk closed");
        }
    }

    private void switchOff() {
        if (unit.mode() != Mode.PO || awaitingDetector) {
            return;
        }
        unit.bus().publish(new Events.DeleteAuthorities("1.1.1 power off"));
        unit.bus().publish(new Events.PoweredOff());
        selfTest.require();
        if (!unit.equipment().movementDetector()) {
            awakening.distrustStoredData();
        }
        unit.note("power", "off", "1.1.1 power off");
        unit.setPowered(false);
    }
}
