package org.signalbench.sut.hardware;

import org.signalbench.sut.kernel.Speed;

/** Counts wheel turns. A wheel that is not its nominal size gives distance and speed the same relative error. */
public final class Odometer {
    private double errorPct;
    private boolean stuck;
    private double trueM;
    private double countedM;
    private double speedMps;
    private double accelerationMps2;

    /** Positive if it counts too much. It applies from now on. */
    public void setErrorPct(double errorPct) {
        this.errorPct = errorPct;
    }

    void setStuck(boolean stuck) {
        this.stuck = stuck;
    }

    /** Follows a train that has run this far in all, and whose speed changed by this much in each second. */
    public void follow(double travelledM, double trueSpeedMps, double trueAccelerationMps2) {
        countedM = distanceAt(travelledM);
        trueM = travelledM;
        speedMps = scaled(Math.abs(trueSpeedMps));
        accelerationMps2 = scaled(trueAccelerationMps2);
    }

    /** What it shows when the train has run this far in all. */
    public double distanceAt(double travelledM) {
        return countedM + scaled(travelledM - trueM);
    }

    public double distanceM() {
        return countedM;
    }

    public double speedKmh() {
        return speedMps * Speed.KMH_PER_MPS;
    }

    public double accelerationMps2() {
        return accelerationMps2;
    }

    private double scaled(double value) {
        return stuck ? 0 : value * (1 + errorPct / 100);
    }
}
