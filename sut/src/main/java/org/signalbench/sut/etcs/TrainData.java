package org.signalbench.sut.etcs;

import org.signalbench.sut.braking.BrakingTrain;

/**
 * What the on-board knows of its train.
 *
 * @param antennaM how far the balise antenna is behind the front
 * @param odometerErrorPct the greatest error of the odometer, as a share of the distance that it has counted
 */
public record TrainData(
        BrakingTrain braking, String trainClass, double axleLoadT, double antennaM, double odometerErrorPct) {
    public TrainData withLength(double lengthM) {
        BrakingTrain was = braking;
        return new TrainData(
                new BrakingTrain(
                        was.position(),
                        lengthM,
                        was.maxSpeedKmh(),
                        was.rotatingMassPct(),
                        was.tractionCutOffS(),
                        was.serviceBrakeInterface(),
                        was.tractionCutOffInterface(),
                        was.adhesionIndependentBrake(),
                        was.brakes()),
                trainClass,
                axleLoadT,
                antennaM,
                odometerErrorPct);
    }
}
