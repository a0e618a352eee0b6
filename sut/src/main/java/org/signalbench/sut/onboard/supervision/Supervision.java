package org.signalbench.sut.onboard.supervision;

import org.signalbench.sut.onboard.core.Unit;

/** Puts the chain of net 5.1 together. Each part's rule runs after those that feed it. */
public final class Supervision {
    private Supervision() {}

    public static void install(Unit unit) {
        Curves curves = new Curves(unit);
        AuthorityQueue queue = new AuthorityQueue(unit, curves);
        AuthorityTimeOut timeOut = new AuthorityTimeOut(unit, curves);
        AuthorityRequests requests = new AuthorityRequests(unit, curves);
        SpeedSupervision speed = new SpeedSupervision(unit, curves, timeOut);
        Shortening.install(unit, curves, queue);
        unit.always(queue::process);
        unit.always(timeOut::follow);
        unit.always(requests::follow);
        unit.always(speed::supervise);
    }
}
