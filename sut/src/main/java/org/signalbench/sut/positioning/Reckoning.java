package org.signalbench.sut.positioning;

import org.signalbench.sut.etcs.MappedBalise;
import org.signalbench.sut.etcs.PositionEstimate;

/** The position counted on from the last accepted balise, and the bound on its error (V.C). */
final class Reckoning {
    private final Accuracies accuracies;
    private final double antennaM;
    private double baliseOdometerM;
    private double baliseFrontM;
    private double baliseAccuracyM;

    Reckoning(PositioningConfig config) {
        accuracies = config.accuracies();
        antennaM = config.antennaM();
        baliseFrontM = config.frontM();
        baliseAccuracyM = accuracies.afterPhysicalM();
    }

    void countFrom(MappedBalise balise, double odometerM, double accuracyM) {
        baliseOdometerM = odometerM;
        baliseFrontM = balise.positionM() + antennaM;
        baliseAccuracyM = accuracyM;
    }

    boolean wouldWiden(double odometerM, double accuracyM) {
        return accuracyM + accuracies.odometryM(0) > doubtM(odometerM);
    }

    PositionEstimate at(double odometerM) {
        return new PositionEstimate(baliseFrontM + (odometerM - baliseOdometerM), doubtM(odometerM), baliseFrontM);
    }

    double antennaM(double odometerM) {
        return baliseFrontM + (odometerM - baliseOdometerM) - antennaM;
    }

    double minSafeAntennaM(double odometerM) {
        return antennaM(odometerM) - doubtM(odometerM);
    }

    private double doubtM(double odometerM) {
        return baliseAccuracyM + accuracies.odometryM(odometerM - baliseOdometerM);
    }
}
