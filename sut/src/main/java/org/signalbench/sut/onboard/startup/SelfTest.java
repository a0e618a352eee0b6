package org.signalbench.sut.onboard.startup;

import java.util.List;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.onboard.Choice;
import org.signalbench.sut.onboard.EquipmentCommand;
import org.signalbench.sut.onboard.Topic;
import org.signalbench.sut.onboard.TrainInput;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.Unit;

/** Tests the train's devices in SU, unless an earlier test still holds, and then lets the on-board wake (net 1.2). */
final class SelfTest {
    private final Unit unit;
    private final Awakening awakening;
    private boolean required;
    private boolean running;
    private int attemptsLeft;

    SelfTest(Unit unit, Awakening awakening) {
        this.unit = unit;
        this.awakening = awakening;
        required = unit.mode() == Mode.PO || unit.mode() == Mode.SL;
        unit.bus().on(Events.ModeChanged.class, this::follow);
        unit.bus().on(TrainInput.SelfTestResult.class, result -> judge(result.faulty()));
        unit.bus()
                .on(
                        TrainInput.DeviceStatus.class,
                        status -> required |= !status.faulty().isEmpty());
    }

    void require() {
        required = true;
    }

    private void follow(Events.ModeChanged change) {
        running = false;
        if (change.to() != Mode.SU || change.from() == Mode.DE) {
            return;
        }
        if (required) {
            attemptsLeft = unit.equipment().selfTestAttempts();
            run();
        } else {
            awakening.begin();
        }
    }

    private void run() {
        attemptsLeft--;
        running = true;
        unit.send(new EquipmentCommand.StartSelfTest(), "1.2 self test");
    }

    private void judge(List<String> faulty) {
        if (!running) {
            return;
        }
        running = false;
        if (faulty.isEmpty()) {
            required = false;
            unit.desk().tell(Topic.SELF_TEST_PASSED, "", "1.2 passed");
            awakening.begin();
        } else if (attemptsLeft == 0) {
            unit.enter(Mode.IS, "1.2 no attempt left");
        } else {
            unit.desk().tell(Topic.SELF_TEST_FAILED, String.join(", ", faulty), "1.2 failed");
            unit.offers().offer(List.of(Choice.SELF_TEST, Choice.ISOLATION), "1.2 failed", choice -> {
                if (choice == Choice.SELF_TEST) {
                    run();
                }
            });
        }
    }
}
