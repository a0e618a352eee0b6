package org.signalbench.sut.onboard;

/** The two desks of a vehicle. An on-board that starts with an open desk has desk A open. */
public enum Cab {
    A,
    B
}
