package org.signalbench.sut.atp;

import static org.signalbench.sut.atp.AtpState.Timer.TOLERANCE;
import static org.signalbench.sut.atp.AtpState.Timer.WARNING;

import java.math.BigDecimal;
import java.util.Comparator;
import org.signalbench.sut.kernel.Explorable;
import org.signalbench.sut.kernel.Outbox;
import org.signalbench.sut.kernel.SubsystemType;
import org.signalbench.sut.kernel.TimedSubsystem;
import org.signalbench.sut.kernel.Timers;

/** The ATP's rules. Each is named after its clause in "Global requirements for an ATP beside ERTMS". */
public final class Atp extends TimedSubsystem<AtpInput, AtpOutput>
        implements Explorable<AtpInput, AtpOutput, AtpState> {
    public static final SubsystemType<AtpConfig, AtpInput, AtpOutput> TYPE =
            new SubsystemType<>("atp", AtpConfig.class, AtpInput.class, AtpOutput.class, Atp::new);

    private static final int BELLS_AT_START_OF_TOLERANCE = 3;

    private final AtpConfig config;
    private final Timers<AtpState.Timer> timers = new Timers<>(Comparator.naturalOrder());
    private Signal signal = Signal.BD;
    private double speedKmh;
    private boolean brakeOn;
    private boolean emergencyLatched;

    public Atp(AtpConfig config) {
        this.config = config;
    }

    @Override
    protected void receive(AtpInput message, Outbox<AtpOutput> out) {
        if (message instanceof AtpInput.Speed speed) {
            speedKmh = speed.kmh();
        } else if (message instanceof AtpInput.BrakeStatus brake) {
            brakeOn = brake.on();
        } else if (message instanceof AtpInput.AtpSignal antenna) {
            readAntenna(antenna.signal(), out);
        } else if (message instanceof AtpInput.ErtmsSignal) {
            loseCharge("def-1 ERTMS signal", out);
        } else if (message instanceof AtpInput.BeaconStop) {
            stopAtBeacon(out);
        } else if (message instanceof AtpInput.Reset) {
            reset(out);
        }
        supervise(out);
    }

    @Override
    protected long nextDeadlineMs() {
        return timers.nextDeadlineMs();
    }

    @Override
    protected void expire(Outbox<AtpOutput> out) {
        if (timers.takeEarliest() == TOLERANCE) {
            out.note("tolerance", "off", "1.2.2 tolerance period over");
        } else if (!brakeOn && isTooFast()) {
            brakeInEmergency("1.1.1 still too fast, brake still off", out);
        }
        supervise(out);
    }

    private void readAntenna(Signal read, Outbox<AtpOutput> out) {
        if (read == Signal.BD) {
            loseCharge("def-1 BD signal", out);
            return;
        }
        if (!isInCharge()) {
            out.send(new AtpOutput.ErtmsStandby(), "3 taking charge");
            out.note("in charge", "on", "def-1 speed signal");
        }
        signal = read;
    }

    private void loseCharge(String rule, Outbox<AtpOutput> out) {
        if (isInCharge()) {
            out.note("in charge", "off", rule);
        }
        signal = Signal.BD;
        stopTimers(rule, out);
    }

    private void stopAtBeacon(Outbox<AtpOutput> out) {
        if (isInCharge()) {
            brakeInEmergency("1.3 beacon stop", out);
        }
    }

    private void reset(Outbox<AtpOutput> out) {
        if (speedKmh != 0) {
            out.send(new AtpOutput.ResetRefused(), "5 moving");
            return;
        }
        out.send(new AtpOutput.ResetAccepted(), "4 at a standstill");
        emergencyLatched = false;
        loseCharge("4 reset", out);
    }

    private void supervise(Outbox<AtpOutput> out) {
        if (!isInCharge() || emergencyLatched) {
            return;
        }
        if (speedKmh < signal.maximumKmh()) {
            endTolerance("1.2.1 below the maximum speed", out);
        }
        if (!isTooFast()) {
            return;
        }
        if (!brakeOn) {
            warn(out);
        } else if (speedKmh < toleratedKmh()) {
            // Too fast yet under the margin, so not tolerating. At the margin or above, 1.1.3 does nothing.
            startTolerance(out);
        }
    }

    private void warn(Outbox<AtpOutput> out) {
        if (!timers.isRunning(WARNING)) {
            out.send(new AtpOutput.Bell(), "1.1.1 too fast, brake off");
            timers.start(WARNING, out.nowMs() + config.warningMs());
        }
    }

    private void startTolerance(Outbox<AtpOutput> out) {
        String rule = "1.1.2 braking within the margin";
        for (int i = 0; i < BELLS_AT_START_OF_TOLERANCE; i++) {
            out.send(new AtpOutput.Bell(), rule);
        }
        out.note("tolerance", "on", rule);
        timers.start(TOLERANCE, out.nowMs() + config.toleranceMs());
    }

    private void endTolerance(String rule, Outbox<AtpOutput> out) {
        if (timers.stop(TOLERANCE)) {
            out.note("tolerance", "off", rule);
        }
    }

    private void brakeInEmergency(String rule, Outbox<AtpOutput> out) {
        out.send(new AtpOutput.Ebrake(), rule);
        emergencyLatched = true;
        stopTimers("note-4 emergency brake holds until reset", out);
    }

    private void stopTimers(String rule, Outbox<AtpOutput> out) {
        timers.stop(WARNING);
        endTolerance(rule, out);
    }

    private boolean isInCharge() {
        return signal != Signal.BD;
    }

    private boolean isTooFast() {
        return speedKmh > (timers.isRunning(TOLERANCE) ? toleratedKmh() : signal.maximumKmh());
    }

    // Added as decimals: in binary, 40 + 4.23 lies above a reported 44.23, which would move the boundary.
    private double toleratedKmh() {
        return BigDecimal.valueOf(config.deltaVKmh())
                .add(BigDecimal.valueOf(signal.maximumKmh()))
                .doubleValue();
    }

    @Override
    public AtpState state() {
        return new AtpState(signal, speedKmh, brakeOn, emergencyLatched, timers.remainingMs(nowMs()));
    }

    @Override
    public void restore(AtpState state) {
        signal = state.signal();
        speedKmh = state.speedKmh();
        brakeOn = state.brakeOn();
        emergencyLatched = state.emergencyLatched();
        timers.restore(state.remainingMs(), nowMs());
    }
}
