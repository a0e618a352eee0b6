package org.signalbench.sut.braking;

/** The kind of train and the position of its brake valves. */
public enum BrakePosition {
    PASSENGER_P,
    FREIGHT_P,
    FREIGHT_G
}
