package org.signalbench.sut.kernel;

/** A speed. It is kept in km/h, the unit of signals and limits, so that a written value stays exact. */
public record Speed(double kmh) {
    public static final double KMH_PER_MPS = 3.6;

    public double mps() {
        return kmh / KMH_PER_MPS;
    }
}
