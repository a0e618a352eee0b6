package org.signalbench.sut.etcs;

import org.jspecify.annotations.Nullable;

/** A balise that lies ahead, and what to do if it is not found there. With no tolerance, Q_NVLOCACC applies. */
public record Link(
        String balise,
        double positionM,
        @Nullable Double toleranceM,
        boolean recalibrates,
        Reaction reaction,
        boolean auxiliary) {
    public enum Reaction {
        EMERGENCY_BRAKE,
        MESSAGE,
        ACKNOWLEDGEMENT,
        STAFF_RESPONSIBLE
    }
}
