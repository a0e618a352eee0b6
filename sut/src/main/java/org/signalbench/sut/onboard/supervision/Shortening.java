package org.signalbench.sut.onboard.supervision;

import org.signalbench.sut.etcs.Authority;
import org.signalbench.sut.etcs.IncidentPacket;
import org.signalbench.sut.etcs.RunningPacket;
import org.signalbench.sut.kernel.Timers;
import org.signalbench.sut.onboard.Topic;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.Origin;
import org.signalbench.sut.onboard.core.Unit;

/** Gives back the far part of an authority, if the train is still within the permitted speed to the new end (net 4). */
final class Shortening {
    private static final String RULE = "4 shortened authority";

    private final Unit unit;
    private final Curves curves;
    private final AuthorityQueue queue;

    private Shortening(Unit unit, Curves curves, AuthorityQueue queue) {
        this.unit = unit;
        this.curves = curves;
        this.queue = queue;
    }

    static void install(Unit unit, Curves curves, AuthorityQueue queue) {
        Shortening shortening = new Shortening(unit, curves, queue);
        unit.packets().onlyFromRbc(RunningPacket.ShorteningRequest.class, RULE);
        unit.packets().on(RunningPacket.ShorteningRequest.class, (request, origin) -> {
            boolean accepted = shortening.shorten(request.endM(), origin);
            unit.radio().assure("shortening", new IncidentPacket.ShorteningAnswer(request.endM(), accepted), RULE);
        });
    }

    private boolean shorten(double endM, Origin origin) {
        Grant held = curves.grant();
        if (!queue.isSettled() || held == null) {
            return queue.isSettled();
        }
        Long validMs = held.expiryMs() == Timers.NEVER ? null : held.expiryMs() - origin.issuedMs();
        double newEndM = Math.min(endM, held.authority().endM());
        Authority shorter = new Authority(unit.mode(), newEndM, 0, null, null, Authority.Release.NONE, validMs, false);
        Profile profile = curves.profileOf(shorter);
        if (profile.error() != null || !Judgement.canKeepTo(unit.position(), profile, Judgement.Passed.PERMITTED)) {
            return false;
        }
        unit.bus().publish(new Events.AuthorityGranted(shorter, origin));
        if (newEndM < held.authority().endM()) {
            unit.desk().tell(Topic.AUTHORITY_SHORTENED, "to " + Math.round(newEndM) + " m", RULE);
        }
        return true;
    }
}
