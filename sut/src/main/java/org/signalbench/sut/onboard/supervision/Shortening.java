package org.signalbench.sut.onboard.supervision;

import org.signalbench.sut.etcs.IncidentPacket;
import org.signalbench.sut.etcs.RunningPacket;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.Unit;

/** Gives back the far part of an authority: on an order, or on a request that the train can still keep to (net 4). */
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
            boolean accepted = shortening.canStopAt(request.endM());
            if (accepted) {
                unit.bus().publish(new Events.AuthorityCut(request.endM(), origin));
            }
            unit.radio()
                    .assure(
                            "shortening",
                            new IncidentPacket.ShorteningAnswer(origin.issuedMs(), request.endM(), accepted),
                            RULE);
        });
        unit.packets().onlyFromRbc(RunningPacket.AuthorityCut.class, RULE);
        unit.packets().on(RunningPacket.AuthorityCut.class, (cut, origin) -> {
            if (!unit.radio().isSuperseded(origin)) {
                unit.bus().publish(new Events.AuthorityCut(cut.endM(), origin));
            }
        });
    }

    private boolean canStopAt(double endM) {
        Grant held = curves.grant();
        if (!queue.isSettled() || held == null) {
            return queue.isSettled();
        }
        Profile profile = curves.profileOf(held.cutAt(endM).authority().inMode(unit.mode()));
        return profile.error() == null && Judgement.canKeepTo(unit.position(), profile, Judgement.Passed.PERMITTED);
    }
}
