package org.signalbench.sut.onboard;

/** What a notice or a prompt to the driver is about. Steps spell it in lower case, with spaces. */
public enum Topic {
    WARNING,
    SERVICE_BRAKE,
    EMERGENCY_BRAKE,
    SERVICE_BRAKE_RELEASE,
    EMERGENCY_BRAKE_RELEASE,
    CALCULATION_ERROR,
    AUTHORITY_TIME_OUT,
    BALISE_ERROR,
    BALISE_BRAKE_RELEASE,
    VIGILANCE,
    TRACK_AHEAD_FREE,
    TRIP
}
