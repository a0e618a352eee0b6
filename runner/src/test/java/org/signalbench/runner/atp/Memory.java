package org.signalbench.runner.atp;

import org.signalbench.sut.atp.Signal;

/** What a {@link SecondAtp} remembers. */
final class Memory {
    static final long STOPPED = Long.MAX_VALUE;

    long nowMs;
    Signal signal = Signal.BD;
    double kmh;
    boolean brakeOn;
    boolean latched;
    long warningEndMs = STOPPED;
    long toleranceEndMs = STOPPED;

    boolean inCharge() {
        return signal != Signal.BD;
    }

    boolean warning() {
        return warningEndMs != STOPPED;
    }

    boolean tolerating() {
        return toleranceEndMs != STOPPED;
    }

    void loseCharge() {
        signal = Signal.BD;
        warningEndMs = STOPPED;
        toleranceEndMs = STOPPED;
    }

    Memory copy() {
        Memory copy = new Memory();
        copy.nowMs = nowMs;
        copy.signal = signal;
        copy.kmh = kmh;
        copy.brakeOn = brakeOn;
        copy.latched = latched;
        copy.warningEndMs = warningEndMs;
        copy.toleranceEndMs = toleranceEndMs;
        return copy;
    }
}
