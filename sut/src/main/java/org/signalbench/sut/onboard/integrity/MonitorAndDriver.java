package org.signalbench.sut.onboard.integrity;

import org.signalbench.sut.etcs.Integrity;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.onboard.OnboardInput;
import org.signalbench.sut.onboard.Topic;
import org.signalbench.sut.onboard.TrainInput;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.Unit;

/** The train's own monitor, and the driver in its place once it has failed (net 5.4.3). */
final class MonitorAndDriver {
    private static final String FAILED = "5.4.3 the integrity monitor has failed";
    private static final String CONFIRMED = "5.4.3 confirmed by the driver";

    private final Unit unit;
    private final TrainIntegrity integrity;
    private boolean failed;
    private boolean confirmed;

    private MonitorAndDriver(Unit unit, TrainIntegrity integrity) {
        this.unit = unit;
        this.integrity = integrity;
    }

    static void install(Unit unit, TrainIntegrity integrity) {
        MonitorAndDriver sources = new MonitorAndDriver(unit, integrity);
        unit.bus().on(TrainInput.IntegrityMonitorStatus.class, sources::hear);
        // Before any rule can report from the moving train.
        unit.bus()
                .on(
                        OnboardInput.Odometer.class,
                        reading -> sources.lapseIf(!unit.position().isAtStandstill()));
        unit.bus().on(TrainInput.CouplingChanged.class, input -> sources.lapseIf(true));
        unit.bus().on(Events.ModeChanged.class, change -> sources.lapseIf(change.to() == Mode.PO));
        unit.bus().on(Events.PoweredOff.class, event -> {
            sources.failed = false;
            integrity.set(Integrity.NO_INFORMATION);
        });
        unit.always(sources::follow);
    }

    private void hear(TrainInput.IntegrityMonitorStatus status) {
        if (failed && !status.working()) {
            return;
        }
        failed = !status.working();
        confirmed = false;
        if (status.working() && !status.complete()) {
            integrity.lose("5.4 the monitor finds the train parted");
        } else {
            integrity.set(failed ? Integrity.NO_INFORMATION : Integrity.CONFIRMED);
        }
    }

    private void lapseIf(boolean inDoubt) {
        if (confirmed && inDoubt) {
            confirmed = false;
            integrity.set(Integrity.NO_INFORMATION);
        }
    }

    private void follow() {
        if (failed
                && !confirmed
                && !integrity.isLost()
                && unit.position().isAtStandstill()
                && unit.level().hasRadio()
                && unit.radio().isInUse()) {
            unit.desk().ask(Topic.TRAIN_INTEGRITY, FAILED, this::confirm);
        } else {
            unit.desk().withdraw(Topic.TRAIN_INTEGRITY, FAILED);
        }
    }

    private void confirm() {
        confirmed = true;
        integrity.set(Integrity.CONFIRMED_BY_DRIVER);
        integrity.report(CONFIRMED);
    }
}
