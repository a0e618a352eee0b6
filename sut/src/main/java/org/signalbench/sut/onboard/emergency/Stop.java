package org.signalbench.sut.onboard.emergency;

import java.util.List;

/** An emergency stop, as the driver's override sees it. */
interface Stop {
    /** Whether it has been ordered, and neither revoked nor overridden. */
    boolean isActive();

    /** Ends it at standstill. */
    void end(String rule);

    static boolean anyActive(List<Stop> stops) {
        for (Stop stop : stops) {
            if (stop.isActive()) {
                return true;
            }
        }
        return false;
    }
}
