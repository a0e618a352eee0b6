package org.signalbench.sut.braking;

/**
 * A place by which the train must have slowed down. {@code unknownPermille} stands in where no gradient is known; it
 * is 0 unless the target is a temporary restriction that brings its own.
 */
public record Target(Kind kind, double positionM, double speedKmh, double unknownPermille) {
    public enum Kind {
        /** A drop in the most restrictive profile, or a limit of authority. */
        SPEED_DECREASE,
        /** Approached on the service brake's curve, with the estimated front. */
        END_OF_AUTHORITY,
        /** The place that must never be passed: a danger point, an overlap's end, or the end of a run in SR. */
        SUPERVISED_LOCATION
    }

    public static Target speedDecrease(double positionM, double speedKmh) {
        return new Target(Kind.SPEED_DECREASE, positionM, speedKmh, 0);
    }

    public static Target endOfAuthority(double positionM) {
        return new Target(Kind.END_OF_AUTHORITY, positionM, 0, 0);
    }

    public static Target supervisedLocation(double positionM) {
        return new Target(Kind.SUPERVISED_LOCATION, positionM, 0, 0);
    }

    public boolean usesEmergencyBrake() {
        return kind != Kind.END_OF_AUTHORITY;
    }
}
