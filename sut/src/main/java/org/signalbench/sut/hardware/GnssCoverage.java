package org.signalbench.sut.hardware;

/** The GNSS environment at each place of a line. */
public final class GnssCoverage {
    private final Profile<GnssEnvironment> environments;

    public GnssCoverage(GnssEnvironment everywhere) {
        environments = new Profile<>(everywhere);
    }

    /** From the first place up to, but not at, the second. It replaces what was set there before. */
    public void set(double fromM, double toM, GnssEnvironment environment) {
        environments.set(fromM, toM, environment);
    }

    public GnssEnvironment at(double positionM) {
        return environments.at(positionM);
    }
}
