package org.signalbench.sut.onboard.supervision;

import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.Authority;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.kernel.Timers;
import org.signalbench.sut.onboard.Topic;
import org.signalbench.sut.onboard.TrainOutput;
import org.signalbench.sut.onboard.core.Brakes;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.Timer;
import org.signalbench.sut.onboard.core.Unit;

/** Slows the train to its release speed when its authority runs out, and hands it to the driver (net 5.1.7). */
final class AuthorityTimeOut {
    private static final String RUN_OUT = "5.1.7 the authority has run out";

    private final Unit unit;
    private final Curves curves;
    private final Timer validity;
    private final Brakes.Demand brake;
    private boolean awaitingDriver;
    private boolean runOut;
    private boolean infillBarred;
    private double releaseKmh;

    AuthorityTimeOut(Unit unit, Curves curves) {
        this.unit = unit;
        this.curves = curves;
        validity = unit.timer(this::expire);
        brake = unit.brakes().newDemand();
        unit.bus().on(Curves.InForce.class, event -> watch(event.grant()));
        unit.bus().on(Events.AuthorityGranted.class, event -> infillBarred = false);
        unit.packets()
                .refuse(
                        Authority.class,
                        (authority, origin) -> authority.infill() && infillBarred,
                        "5.1.7 no infill after a time-out");
    }

    /** The constant limit that a time-out has left. */
    double limitKmh() {
        boolean applies = runOut && (awaitingDriver ? !brake.isActive() : releaseKmh > 0);
        return applies ? releaseKmh : Double.POSITIVE_INFINITY;
    }

    void follow() {
        if (awaitingDriver && unit.position().speedKmh() <= releaseKmh) {
            unit.desk().ask(Topic.AUTHORITY_TIME_OUT, RUN_OUT, this::handOver);
        }
    }

    private void watch(@Nullable Grant grant) {
        if (runOut && grant != null && grant.kind() != Grant.Kind.NEW) {
            return;
        }
        long expiryMs = grant == null ? Timers.NEVER : grant.expiryMs();
        if (expiryMs <= unit.nowMs()) {
            expire();
            return;
        }
        runOut = false;
        validity.start(expiryMs == Timers.NEVER ? Timers.NEVER : expiryMs - unit.nowMs());
        // A brake that has been applied waits for the driver, whatever authority comes.
        if (!brake.isActive()) {
            awaitingDriver = false;
            unit.desk().withdraw(Topic.AUTHORITY_TIME_OUT, "5.1.7 another authority");
        }
    }

    private void expire() {
        validity.stop();
        runOut = true;
        awaitingDriver = true;
        releaseKmh = curves.profile().release().kmh();
        unit.desk().tell(Topic.AUTHORITY_TIME_OUT, "", RUN_OUT);
        if (unit.position().speedKmh() > releaseKmh) {
            brake.apply(TrainOutput.Application.EMERGENCY, RUN_OUT);
        }
    }

    private void handOver() {
        awaitingDriver = false;
        brake.withdraw("5.1.7 the driver has taken over");
        if (runOut) {
            infillBarred = true;
            unit.enter(Mode.SR, "5.1.7 the driver has taken over");
        }
    }
}
