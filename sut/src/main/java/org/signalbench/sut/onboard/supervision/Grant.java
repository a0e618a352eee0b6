package org.signalbench.sut.onboard.supervision;

import org.signalbench.sut.etcs.Authority;
import org.signalbench.sut.kernel.Timers;
import org.signalbench.sut.onboard.core.Origin;

/** An authority on board, and the time at which it runs out. */
record Grant(Authority authority, long expiryMs, Kind kind) {
    enum Kind {
        NEW,
        /** The shortened authority of an emergency. */
        STOP,
        /** The stop of an emergency, for a train that has no authority. */
        LONE_STOP,
        /** In force again after an emergency, or cut short. */
        RETURNED
    }

    boolean isStop() {
        return kind == Kind.STOP || kind == Kind.LONE_STOP;
    }

    /** A train can run past its end: at the release speed, or at the speed of a limit of authority. */
    boolean reachesPast(double placeM) {
        return placeM < authority.supervisedLocationM() || authority.endSpeedKmh() > 0;
    }

    Grant cutAt(double placeM) {
        return reachesPast(placeM)
                ? new Grant(Authority.to(Math.min(placeM, authority.endM()), authority.mode()), expiryMs, kind)
                : this;
    }

    Grant returned() {
        return kind == Kind.NEW ? new Grant(authority, expiryMs, Kind.RETURNED) : this;
    }

    static Grant of(Authority authority, Origin origin) {
        Long validMs = authority.validMs();
        return new Grant(authority, validMs == null ? Timers.NEVER : origin.issuedMs() + validMs, Kind.NEW);
    }
}
