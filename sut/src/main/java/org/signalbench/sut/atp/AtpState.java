package org.signalbench.sut.atp;

import java.util.Map;

/** Everything that the ATP remembers. {@code signal} is BD whenever the ATP is not in charge. */
public record AtpState(
        Signal signal, double speedKmh, boolean brakeOn, boolean emergencyLatched, Map<Timer, Long> remainingMs) {

    /** In the order in which they are handled when both end together. */
    public enum Timer {
        TOLERANCE,
        WARNING
    }

    public AtpState {
        remainingMs = Map.copyOf(remainingMs);
    }
}
