package org.signalbench.sut.onboard.supervision;

import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.SupervisionPacket.RequestParameters;
import org.signalbench.sut.etcs.TrainPacket;
import org.signalbench.sut.kernel.Speed;
import org.signalbench.sut.kernel.Timers;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.ModeTable;
import org.signalbench.sut.onboard.core.Position;
import org.signalbench.sut.onboard.core.Timer;
import org.signalbench.sut.onboard.core.Unit;

/** Asks the RBC for a new authority, once a cycle until one comes (nets 5.1.6, 5.1.6.1 and 5.1.7). */
final class AuthorityRequests {
    private final Unit unit;
    private final Curves curves;
    private final Timer cycle;
    private final Timer beforeTimeOut;
    private RequestParameters parameters = RequestParameters.STANDARD;
    private @Nullable String reason;
    private boolean curvePassed;
    private int balisesPassed;

    AuthorityRequests(Unit unit, Curves curves) {
        this.unit = unit;
        this.curves = curves;
        cycle = unit.timer(this::sendIfDue);
        beforeTimeOut = unit.timer(() -> want("5.1.7 the authority will run out"));
        unit.packets().on(RequestParameters.class, (packet, origin) -> {
            parameters = packet;
            watchValidity();
        });
        unit.bus().on(Curves.InForce.class, event -> {
            curvePassed = false;
            watchValidity();
        });
        unit.bus().on(Events.AuthorityWanted.class, event -> want(event.rule()));
        unit.bus().on(Events.BalisePassed.class, event -> count(event.balise()));
        unit.bus().on(Events.AuthorityGranted.class, event -> {
            if (event.origin().isRadio()) {
                reason = null;
                balisesPassed = 0;
            }
        });
    }

    void follow() {
        if (!isUnderRbcSupervision()) {
            balisesPassed = 0;
        } else if (!curvePassed && isPastCurve()) {
            curvePassed = true;
            want("5.1.6.1 request curve");
        }
        sendIfDue();
    }

    private boolean isUnderRbcSupervision() {
        return unit.mode() == Mode.FS && unit.level().hasRadio();
    }

    private boolean isPastCurve() {
        Position position = unit.position();
        double leadM = position.speedKmh() / Speed.KMH_PER_MPS * parameters.curveLeadMs() / 1000;
        for (Profile.Watched watched : curves.profile().targets()) {
            double frontM = Judgement.frontFor(watched.approach().target(), position) + leadM;
            if (watched.endsAuthority()
                    && frontM > watched.fromM()
                    && frontM > watched.approach().limits(position.motion()).indicationM()) {
                return true;
            }
        }
        return false;
    }

    private void watchValidity() {
        Grant grant = curves.grant();
        if (grant == null || grant.expiryMs() == Timers.NEVER) {
            beforeTimeOut.stop();
        } else {
            beforeTimeOut.start(grant.expiryMs() - parameters.timeOutLeadMs() - unit.nowMs());
        }
    }

    private void count(String balise) {
        Integer allowed = parameters.baliseCount();
        balisesPassed++;
        if (parameters.balises().contains(balise)) {
            want("5.1.6 named balise");
        } else if (allowed != null && balisesPassed > allowed && isUnderRbcSupervision()) {
            want("5.1.6 number of balises");
        }
    }

    private void want(String rule) {
        reason = rule;
    }

    // The cycle also runs on after an answer, so that an RBC that answers with the same authority is not flooded.
    private void sendIfDue() {
        if (!unit.level().hasRadio() || ModeTable.isOutOfService(unit.mode())) {
            reason = null;
        } else if (reason != null && !cycle.isRunning()) {
            unit.radio().send(new TrainPacket.AuthorityRequest(), reason);
            cycle.start(parameters.cycleMs());
        }
    }
}
