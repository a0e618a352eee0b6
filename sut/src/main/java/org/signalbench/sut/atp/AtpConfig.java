package org.signalbench.sut.atp;

/** The speed margin ΔV, the time from bell to emergency brake, and the tolerance period Δt. */
public record AtpConfig(double deltaVKmh, long warningMs, long toleranceMs) {
    public static final AtpConfig STANDARD = new AtpConfig(10, 3_000, 180_000);

    public AtpConfig {
        if (!(deltaVKmh >= 0) || warningMs < 1 || toleranceMs < 1) {
            throw new IllegalArgumentException("the margin must not be negative, and the times must be 1 ms or more");
        }
    }
}
