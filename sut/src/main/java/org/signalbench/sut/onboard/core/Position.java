package org.signalbench.sut.onboard.core;

import org.signalbench.sut.braking.Motion;
import org.signalbench.sut.etcs.PositionEstimate;
import org.signalbench.sut.onboard.OnboardInput;

/** Where the on-board believes the train to be, how sure it is, and how the train moves. */
public final class Position {
    private final Unit unit;
    private double odometerM;
    private Motion motion = Motion.of(0, 0);
    private double referenceOdometerM;
    private double referenceFrontM;
    private double referenceAccuracyM;
    private double lastBaliseFrontM;

    Position(Unit unit, double frontM) {
        this.unit = unit;
        referenceFrontM = frontM;
        lastBaliseFrontM = frontM;
    }

    void update(OnboardInput.Odometer reading) {
        odometerM = reading.distanceM();
        motion = Motion.of(reading.speedKmh(), reading.accelerationMps2(), underReadKmh(reading.speedKmh()));
        PositionEstimate location = reading.location();
        if (location != null) {
            calibrate(odometerM, location.frontM(), location.confidenceM());
            lastBaliseFrontM = location.calibratedAtM();
        }
    }

    /** Takes it as known that the front was at this place when the odometer showed this distance. */
    public void calibrate(double atOdometerM, double frontM, double accuracyM) {
        referenceOdometerM = atOdometerM;
        referenceFrontM = frontM;
        referenceAccuracyM = accuracyM;
        lastBaliseFrontM = frontM;
    }

    public double odometerM() {
        return odometerM;
    }

    /** Where the front was at the last calibration. */
    public double referenceFrontM() {
        return lastBaliseFrontM;
    }

    public double frontM() {
        return frontAt(odometerM);
    }

    public double frontAt(double atOdometerM) {
        return referenceFrontM + (atOdometerM - referenceOdometerM);
    }

    /** How far the true front may be from the estimated one, either way. */
    public double confidenceM() {
        return confidenceAt(odometerM);
    }

    public double confidenceAt(double atOdometerM) {
        return referenceAccuracyM
                + Math.abs(atOdometerM - referenceOdometerM) * unit.train().odometerErrorPct() / 100;
    }

    /** By how much the train's odometer can read this speed too low. */
    public double underReadKmh(double kmh) {
        return kmh * unit.train().odometerErrorPct() / 100;
    }

    public double maxSafeFrontM() {
        return frontM() + confidenceM();
    }

    public double minSafeFrontM() {
        return frontM() - confidenceM();
    }

    public double minSafeAntennaM() {
        return minSafeFrontM() - unit.train().antennaM();
    }

    public double minSafeRearM() {
        return minSafeFrontM() - unit.train().braking().lengthM();
    }

    public Motion motion() {
        return motion;
    }

    public double speedKmh() {
        return motion.speedKmh();
    }

    public boolean isAtStandstill() {
        return speedKmh() == 0;
    }
}
