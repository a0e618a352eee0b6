package org.signalbench.sut.onboard.protection;

import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.NationalValue;
import org.signalbench.sut.etcs.NationalValues;
import org.signalbench.sut.kernel.Timers;
import org.signalbench.sut.onboard.DriverInput;
import org.signalbench.sut.onboard.Topic;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.ModeTable;
import org.signalbench.sut.onboard.core.Timer;
import org.signalbench.sut.onboard.core.Unit;

/** Asks the driver for a sign of life after some time or distance, and stops the train if none comes (net 5.4.4). */
public final class Vigilance {
    private static final long ANSWER_MS = 5_000;

    private final Unit unit;
    private final Timer interval;
    private final Timer answer;
    private boolean started;
    private boolean intervalOver;
    private double reactedAtM;
    private long reactedMs;

    private Vigilance(Unit unit) {
        this.unit = unit;
        interval = unit.timer(() -> intervalOver = true);
        answer = unit.timer(this::unanswered);
    }

    public static void install(Unit unit) {
        Vigilance vigilance = new Vigilance(unit);
        unit.bus().on(DriverInput.class, anyAction -> vigilance.reacted());
        unit.bus().on(Events.DataChanged.class, event -> vigilance.adoptInterval());
        unit.always(vigilance::check);
    }

    private void check() {
        if (!started) {
            started = true;
            reacted();
        }
        NationalValues national = unit.national();
        boolean due = intervalOver
                || Math.abs(unit.position().odometerM() - reactedAtM) >= national.get(NationalValue.D_NVVIGIL);
        if (!due
                || answer.isRunning()
                || unit.position().speedKmh() <= national.get(NationalValue.V_NVVIGIL)
                || ModeTable.supervisedIn(unit.mode()) == ModeTable.Supervised.NOTHING) {
            return;
        }
        if (unit.mode() == Mode.FS && national.isSet(NationalValue.Q_NVVIGILSIM)) {
            reacted();
        } else {
            unit.desk().ask(Topic.VIGILANCE, "5.4.4 reaction due", this::reacted);
            answer.start(ANSWER_MS);
        }
    }

    private void reacted() {
        answer.stop();
        unit.desk().withdraw(Topic.VIGILANCE, "5.4.4 the driver reacted");
        reactedAtM = unit.position().odometerM();
        reactedMs = unit.nowMs();
        adoptInterval();
    }

    private void adoptInterval() {
        long intervalMs = unit.national().millis(NationalValue.T_NVVIGIL);
        intervalOver = false;
        interval.start(intervalMs == Timers.NEVER ? Timers.NEVER : reactedMs + intervalMs - unit.nowMs());
    }

    private void unanswered() {
        unit.desk().withdraw(Topic.VIGILANCE, "5.4.4 no reaction");
        unit.bus().publish(new Events.TripTrain("the driver did not react", "5.4.4 no reaction"));
    }
}
