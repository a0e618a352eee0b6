package org.signalbench.runner.atp;

import org.signalbench.sut.atp.AtpConfig;

/** What a {@link MemoryFault} does to the memory, after the event and before the speed is judged. */
enum Damage {
    KEEPS_SIGNAL,
    KEEPS_SPEED,
    KEEPS_BRAKE,
    KEEPS_LATCH,
    KEEPS_WARNING,
    KEEPS_TOLERANCE,
    DROPS_CHARGE,
    DROPS_SPEED,
    DROPS_BRAKE,
    DROPS_LATCH,
    DROPS_WARNING,
    DROPS_TOLERANCE,
    SETS_LATCH,
    RESTARTS_WARNING,
    RESTARTS_TOLERANCE;

    void apply(Memory before, Memory after, AtpConfig config) {
        switch (this) {
            case KEEPS_SIGNAL -> after.signal = before.signal;
            case KEEPS_SPEED -> after.kmh = before.kmh;
            case KEEPS_BRAKE -> after.brakeOn = before.brakeOn;
            case KEEPS_LATCH -> after.latched = before.latched;
            case KEEPS_WARNING -> after.warningEndMs = before.warningEndMs;
            case KEEPS_TOLERANCE -> after.toleranceEndMs = before.toleranceEndMs;
            case DROPS_CHARGE -> after.loseCharge();
            case DROPS_SPEED -> after.kmh = 0;
            case DROPS_BRAKE -> after.brakeOn = false;
            case DROPS_LATCH -> after.latched = false;
            case DROPS_WARNING -> after.warningEndMs = Memory.STOPPED;
            case DROPS_TOLERANCE -> after.toleranceEndMs = Memory.STOPPED;
            case SETS_LATCH -> after.latched = true;
            case RESTARTS_WARNING -> after.warningEndMs = after.nowMs + config.warningMs();
            case RESTARTS_TOLERANCE -> after.toleranceEndMs = after.nowMs + config.toleranceMs();
        }
    }
}
