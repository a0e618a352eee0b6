package org.signalbench.sut.onboard.startup;

import java.util.List;
import org.signalbench.sut.etcs.Level;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.onboard.Choice;
import org.signalbench.sut.onboard.OnboardInput;
import org.signalbench.sut.onboard.Topic;
import org.signalbench.sut.onboard.TrainInput;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.Unit;

/** Wakes in the stored level if the stored data is safe, and otherwise in the one the driver selects (nets 1, 1.3). */
final class Awakening {
    private static final List<Choice> LEVELS = List.of(Choice.LEVEL_0, Choice.LEVEL_1, Choice.LEVEL_2, Choice.LEVEL_3);

    private final Unit unit;
    private boolean storedDataSafe = true;
    private boolean unannounced;

    Awakening(Unit unit) {
        this.unit = unit;
        unit.bus()
                .on(
                        Events.ModeChanged.class,
                        change -> unannounced |= change.from() == Mode.PO || change.from() == Mode.SL);
        unit.bus().on(OnboardInput.Odometer.class, reading -> watchMovement());
        unit.bus().on(TrainInput.MovementDetected.class, input -> {
            if (unit.mode() == Mode.PO || unit.mode() == Mode.SU) {
                distrustStoredData();
            }
        });
    }

    // In these modes the on-board follows no border.
    private void watchMovement() {
        if (!unit.position().isAtStandstill() && (unit.mode().isSlave() || unit.mode() == Mode.IS)) {
            distrustStoredData();
        }
    }

    void distrustStoredData() {
        storedDataSafe = false;
    }

    void begin() {
        if (storedDataSafe) {
            finish("1.3 the stored level");
            return;
        }
        String rule = "1 the stored data is not safe";
        unit.bus().publish(new Events.DeleteAuthorities(rule));
        unit.bus().publish(new Events.DeleteLinking());
        unit.offers().offer(LEVELS, rule, choice -> {
            storedDataSafe = true;
            unit.enter(Level.valueOf(choice.name()), "1 the driver's level");
            finish("1 the driver's level");
        });
    }

    private void finish(String rule) {
        unit.desk().tell(Topic.DATA_ENTRY_DUE, "", rule);
        unit.bus().publish(new Events.DataEntryDue(Events.Occasion.AWAKENING));
        if (unannounced && unit.level().hasRadio()) {
            unit.radio().reportPosition(rule);
        }
        unannounced = false;
    }
}
