package org.signalbench.sut.interlocking;

import java.util.Locale;

/** One reason why a command is refused, a route waits or a signal stays at stop, and what it concerns. */
public record Hold(Reason reason, String name) {
    public enum Reason {
        ROUTE_FORMED,
        ROUTE_NOT_FORMED,
        OLDER_COMMAND,
        RELEASE_FORBIDDEN,
        TIMED_RELEASE,
        POINT_POSITION,
        POINT_DETECTION,
        POINT_BLOCKED,
        TRANSIT_TAKEN,
        TRANSIT_BLOCKED,
        ZONE_OCCUPIED,
        APPROACH_OCCUPIED,
        SIGNAL_ORIGIN,
        SIGNAL_PASSED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
