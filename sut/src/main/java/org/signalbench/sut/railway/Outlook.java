package org.signalbench.sut.railway;

import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.hardware.Sight;

/**
 * What the driver of an equipped train minds besides the display. Without full supervision that is every vehicle and
 * every signal. With it, it is only a signal that has closed within an authority, since the radio may fail to say so.
 */
final class Outlook {
    private static final double SIGNALS_WITHIN_M = 5_000;

    // An authority that ends at a signal does not reach beyond it, whatever the rounding.
    private static final double HAIR_M = 0.001;

    private final Sight sight;
    private boolean onSight = true;
    private double farthestAuthorityM = Double.NEGATIVE_INFINITY;

    Outlook(Sight sight) {
        this.sight = sight;
    }

    void see(Mode mode) {
        onSight = mode != Mode.FS;
    }

    boolean isOnSight() {
        return onSight;
    }

    /** In the train's own metres. */
    void authorisedTo(double endM) {
        farthestAuthorityM = Math.max(farthestAuthorityM, endM);
    }

    double clearM(double frontM) {
        return onSight
                ? Math.min(sight.toObstacleM(), sight.toStopSignalM(SIGNALS_WITHIN_M))
                : sight.toStopSignalM(farthestAuthorityM - frontM - HAIR_M);
    }

    double limitKmh() {
        return onSight ? sight.couplingKmh() : Double.POSITIVE_INFINITY;
    }
}
