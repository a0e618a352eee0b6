package org.signalbench.sut.hardware;

import java.util.Map;

/** The true gradients of a line, in per mille, uphill positive. It is level where none is set. */
public final class Gradients {
    private final Profile<Double> profile = new Profile<>(0.0);
    private boolean level = true;

    public void set(double fromM, double toM, double permille) {
        profile.set(fromM, toM, permille);
        level = false;
    }

    /** What a train of even weight feels. */
    public double meanBetween(double rearM, double frontM) {
        if (level) {
            return 0;
        }
        double rise = 0;
        double reachedM = rearM;
        double permille = profile.at(rearM);
        for (Map.Entry<Double, Double> change : profile.changes(rearM, frontM).entrySet()) {
            rise += permille * (change.getKey() - reachedM);
            reachedM = change.getKey();
            permille = change.getValue();
        }
        return (rise + permille * (frontM - reachedM)) / (frontM - rearM);
    }
}
