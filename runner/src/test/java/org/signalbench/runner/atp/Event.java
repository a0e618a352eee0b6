package org.signalbench.runner.atp;

/** An input or the end of a timer, told apart as finely as the rules do. */
enum Event {
    SPEED,
    BRAKE_ON,
    BRAKE_OFF,
    FIRST_SIGNAL,
    NEW_SIGNAL,
    REPEATED_SIGNAL,
    BD,
    ERTMS_SIGNAL,
    BEACON,
    ACCEPTED_RESET,
    REFUSED_RESET,
    WARNING_END,
    TOLERANCE_END
}
