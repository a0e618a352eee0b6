package org.signalbench.sut.railway;

import org.signalbench.sut.atp.AtpInput;
import org.signalbench.sut.atp.AtpOutput;
import org.signalbench.sut.atp.Signal;
import org.signalbench.sut.etcs.Level;
import org.signalbench.sut.hardware.Dynamics;
import org.signalbench.sut.kernel.Port;
import org.signalbench.sut.kernel.Simulation;

/** Wires a train's ATP to its antenna, and to the ERTMS side, which tells it speed and brake and carries out its requests. */
public final class AtpLink {
    private static final long ANTENNA_PERIOD_MS = 1_000;

    private final Simulation simulation;
    private final Port<AtpInput, AtpOutput> atp;
    private final SupervisedTrain train;
    private final Dynamics dynamics;
    private Signal code = Signal.BD;
    private boolean onErtmsTrack;
    private boolean ertmsInCharge;
    private double toldKmh;
    private boolean toldBraking;
    private int bells;

    AtpLink(Simulation simulation, Port<AtpInput, AtpOutput> atp, SupervisedTrain train, Dynamics dynamics) {
        this.simulation = simulation;
        this.atp = atp;
        this.train = train;
        this.dynamics = dynamics;
        atp.connect(this::carryOut);
    }

    /** From an ERTMS signal until the ATP asks ERTMS to stand by. */
    public boolean isErtmsInCharge() {
        return ertmsInCharge;
    }

    /** How often the bell in the cab has rung. */
    public int bells() {
        return bells;
    }

    /** The driver's reset. Only the ATP's acceptance releases its brake. */
    public void reset() {
        poll();
        atp.send(new AtpInput.Reset());
    }

    /** Once a cycle, with what the track under the antenna sends. */
    void follow(Signal read) {
        boolean coded = read != Signal.BD;
        if (coded || !ertmsInCharge) {
            poll();
        }
        if (read != code || (coded && simulation.nowMs() % ANTENNA_PERIOD_MS == 0)) {
            code = read;
            atp.send(new AtpInput.AtpSignal(read));
        }
        if (onErtmsTrack && !ertmsInCharge && !coded) {
            takeCharge();
        }
    }

    void stop() {
        atp.stop();
    }

    void passStopBeacon() {
        atp.send(new AtpInput.BeaconStop());
    }

    void enter(Level level) {
        boolean before = onErtmsTrack;
        onErtmsTrack = level != Level.LEVEL_0;
        if (onErtmsTrack && !before) {
            takeCharge();
        }
    }

    private void takeCharge() {
        ertmsInCharge = true;
        atp.send(new AtpInput.ErtmsSignal());
    }

    // The ATP keeps the last values, so only changes go to it.
    private void poll() {
        if (dynamics.isBraking() != toldBraking) {
            toldBraking = !toldBraking;
            atp.send(new AtpInput.BrakeStatus(toldBraking));
        }
        double kmh = train.odometer().speedKmh();
        if (kmh != toldKmh) {
            toldKmh = kmh;
            atp.send(new AtpInput.Speed(kmh));
        }
    }

    private void carryOut(AtpOutput request) {
        if (request instanceof AtpOutput.Bell) {
            bells++;
        } else if (request instanceof AtpOutput.Ebrake) {
            train.brakeForAtp(true);
        } else if (request instanceof AtpOutput.ResetAccepted) {
            train.brakeForAtp(false);
        } else if (request instanceof AtpOutput.ErtmsStandby) {
            ertmsInCharge = false;
        }
    }
}
