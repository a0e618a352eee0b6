package org.signalbench.sut.braking;

import org.signalbench.sut.kernel.Speed;

/** How the train moves: its speed V, its acceleration A_est, and by how much the speed may be read too low (V_ura). */
public record Motion(double speedKmh, double accelerationMps2, double underReadKmh) {
    /** With the greatest speed error that an odometer may have. */
    public static Motion of(double speedKmh, double accelerationMps2) {
        return new Motion(speedKmh, accelerationMps2, FixedValues.speedErrorKmh(speedKmh));
    }

    /** With that error, or with the odometer's own if it is worse. */
    public static Motion of(double speedKmh, double accelerationMps2, double ownErrorKmh) {
        return new Motion(speedKmh, accelerationMps2, Math.max(FixedValues.speedErrorKmh(speedKmh), ownErrorKmh));
    }

    boolean isSameAs(Motion other) {
        return speedKmh == other.speedKmh
                && accelerationMps2 == other.accelerationMps2
                && underReadKmh == other.underReadKmh;
    }

    double speedMps() {
        return speedKmh / Speed.KMH_PER_MPS;
    }
}
