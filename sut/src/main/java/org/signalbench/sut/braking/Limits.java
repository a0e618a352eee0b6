package org.signalbench.sut.braking;

/**
 * The places at which a train in a given motion meets each limit on its way to a target. An end of authority has no
 * emergency brake limit, so that one is infinitely far.
 */
public record Limits(
        double indicationM, double permittedM, double warningM, double serviceBrakeM, double emergencyBrakeM) {}
