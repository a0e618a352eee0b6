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
    SELF_TEST_PASSED,
    SELF_TEST_FAILED,
    SYSTEM_FAILURE,
    ISOLATION,
    DATA_ENTRY_DUE,
    TRAIN_DATA,
    NO_TRAIN_DATA,
    LEVEL_TRANSITION,
    LEVEL_TRANSITION_IN_SR,
    ENTRY_REFUSED,
    SHUNTING,
    SHUNTING_BOUNDARY,
    TRACK_AHEAD_FREE,
    TRIP
}
