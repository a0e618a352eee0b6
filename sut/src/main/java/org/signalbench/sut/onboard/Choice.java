package org.signalbench.sut.onboard;

/** What the driver can select at the desk. Steps spell it in lower case, with spaces. */
public enum Choice {
    DATA_ENTRY,
    TRAIN,
    SHUNTING,
    NON_LEADING,
    SELF_TEST,
    ISOLATION,
    AUTHORITY_REQUEST,
    ON_SIGHT,
    EMERGENCY_CALL,
    LEVEL_0,
    LEVEL_1,
    LEVEL_2,
    LEVEL_3
}
