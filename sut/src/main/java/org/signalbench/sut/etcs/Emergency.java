package org.signalbench.sut.etcs;

import java.util.Locale;

/** The three emergencies that an RBC can declare. A train is in each at most once, and one revocation ends it. */
public enum Emergency {
    EMERGENCY_ALERT("emergency alert"),
    TIME_CRITICAL_STOP("time-critical stop"),
    SPACE_CRITICAL_STOP("space-critical stop");

    private final String subject;

    Emergency(String subject) {
        this.subject = subject;
    }

    /** An order and its revocation share it, so that neither can undo the other by arriving late. */
    public String subject() {
        return subject;
    }

    public EmergencyPacket revocation() {
        return switch (this) {
            case EMERGENCY_ALERT -> new EmergencyPacket.AlertRevocation();
            case TIME_CRITICAL_STOP -> new EmergencyPacket.TimeCriticalRevocation();
            case SPACE_CRITICAL_STOP -> new EmergencyPacket.SpaceCriticalRevocation();
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
