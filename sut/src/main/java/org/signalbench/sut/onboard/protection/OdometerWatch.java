package org.signalbench.sut.onboard.protection;

import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.NationalValue;
import org.signalbench.sut.kernel.Timers;
import org.signalbench.sut.onboard.OnboardInput;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.Timer;
import org.signalbench.sut.onboard.core.Unit;

/** Trips the train when its odometer falls silent, since nothing can then be supervised (net 5.4). */
public final class OdometerWatch {
    private final Unit unit;
    private final Timer silence;
    private boolean silent;

    private OdometerWatch(Unit unit) {
        this.unit = unit;
        silence = unit.timer(() -> silent = true);
    }

    public static void install(Unit unit) {
        OdometerWatch watch = new OdometerWatch(unit);
        unit.bus().on(OnboardInput.Odometer.class, reading -> watch.hear());
        unit.always(watch::tripIfSilent);
    }

    private void hear() {
        silent = false;
        long allowedMs = unit.national().millis(NationalValue.T_NVODOMETER);
        if (allowedMs != Timers.NEVER || silence.isRunning()) {
            silence.start(allowedMs);
        }
    }

    private void tripIfSilent() {
        if (silent && unit.mode() != Mode.PT) {
            unit.bus().publish(new Events.TripTrain("the odometer is silent", "5.4 odometer supervision"));
        }
    }
}
