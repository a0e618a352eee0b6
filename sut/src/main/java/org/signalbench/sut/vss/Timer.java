package org.signalbench.sut.vss;

import java.util.Comparator;

/**
 * One instance of a timer. It belongs to a train, to a place (a VSS or a TTD), or to a train's run out of a TTD.
 *
 * @param over marks the time after its expiry during which a late report may still ask whether it was running
 */
public record Timer(VssTimer kind, String train, int place, boolean over) {
    static final int NOWHERE = -1;
    static final Comparator<Timer> ORDER = Comparator.comparing(Timer::kind)
            .thenComparing(Timer::train)
            .thenComparingInt(Timer::place)
            .thenComparing(Timer::over);

    /** Why a propagation timer runs: the train disconnected, or stopped being integer while it had this length. */
    public record Cause(VssTimer kind, String train, double lengthM) {}

    static Timer of(VssTimer kind, String train) {
        return of(kind, train, NOWHERE);
    }

    static Timer of(VssTimer kind, String train, int ttd) {
        return new Timer(kind, train, ttd, false);
    }

    static Timer at(VssTimer kind, int place) {
        return of(kind, "", place);
    }

    Timer afterExpiry() {
        return new Timer(kind, train, place, true);
    }
}
