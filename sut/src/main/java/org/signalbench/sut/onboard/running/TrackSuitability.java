package org.signalbench.sut.onboard.running;

import java.util.LinkedHashSet;
import java.util.Set;
import org.signalbench.sut.etcs.IncidentPacket;
import org.signalbench.sut.etcs.RunningPacket;
import org.signalbench.sut.onboard.Topic;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.Unit;

/** Keeps the train off track that cannot bear it, and tells driver and RBC (net 4). */
final class TrackSuitability {
    private static final String RULE = "4 unsuitable track";

    private final Unit unit;
    private final Set<RunningPacket.AxleLoadLimit> limits = new LinkedHashSet<>();
    private double barrierM = Double.POSITIVE_INFINITY;

    private TrackSuitability(Unit unit) {
        this.unit = unit;
    }

    static void install(Unit unit) {
        TrackSuitability suitability = new TrackSuitability(unit);
        unit.packets().onlyFromRbc(RunningPacket.AxleLoadLimit.class, RULE);
        unit.packets().on(RunningPacket.AxleLoadLimit.class, (limit, origin) -> {
            suitability.limits.add(limit);
            suitability.judge();
        });
        unit.bus().on(Events.DataChanged.class, event -> suitability.judge());
        unit.bus().on(Events.DeleteLinking.class, event -> {
            suitability.limits.clear();
            suitability.judge();
        });
    }

    private void judge() {
        limits.removeIf(limit -> limit.toM() <= unit.position().minSafeFrontM());
        double firstM = limits.stream()
                .filter(limit -> unit.train().axleLoadT() > limit.axleLoadT())
                .mapToDouble(RunningPacket.AxleLoadLimit::fromM)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        if (firstM == barrierM) {
            return;
        }
        barrierM = firstM;
        unit.bus().publish(new Events.Barrier(firstM));
        if (Double.isFinite(firstM)) {
            unit.desk().tell(Topic.UNSUITABLE_TRACK, "from " + Math.round(firstM) + " m", RULE);
            unit.radio().assure("unsuitable track", new IncidentPacket.UnsuitableTrack(firstM), RULE);
        }
    }
}
