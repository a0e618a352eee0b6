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
        /** In force again after an emergency. */
        RETURNED
    }

    Grant returned() {
        return kind == Kind.NEW ? new Grant(authority, expiryMs, Kind.RETURNED) : this;
    }

    static Grant of(Authority authority, Origin origin) {
        Long validMs = authority.validMs();
        return new Grant(authority, validMs == null ? Timers.NEVER : origin.issuedMs() + validMs, Kind.NEW);
    }
}
