package org.signalbench.sut.onboard.supervision;

/** A limit that holds for this train. Only a {@code lineSpeed} makes a stretch count as described. */
record Restriction(double fromM, double toM, double kmh, double unknownPermille, boolean lineSpeed) {}
