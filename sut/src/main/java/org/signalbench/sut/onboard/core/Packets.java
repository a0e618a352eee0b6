package org.signalbench.sut.onboard.core;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import org.signalbench.sut.etcs.TrackPacket;

/** Hands the packets of each telegram from the track to the procedures. */
public final class Packets {
    private record Arrival(TrackPacket packet, Origin origin) {}

    private record Refusal(BiPredicate<TrackPacket, Origin> applies, String rule) {}

    private final Unit unit;
    private final List<Refusal> refusals = new ArrayList<>();

    Packets(Unit unit) {
        this.unit = unit;
    }

    public <P extends TrackPacket> void on(Class<P> type, BiConsumer<? super P, Origin> receiver) {
        unit.bus().on(Arrival.class, arrival -> {
            if (type.isInstance(arrival.packet())) {
                receiver.accept(type.cast(arrival.packet()), arrival.origin());
            }
        });
    }

    /** A packet that is refused has been recorded, and reaches no procedure. */
    public <P extends TrackPacket> void refuse(Class<P> type, BiPredicate<? super P, Origin> when, String rule) {
        refusals.add(
                new Refusal((packet, origin) -> type.isInstance(packet) && when.test(type.cast(packet), origin), rule));
    }

    /** Refuses the packet from a balise or loop, and unless the train is in level 2 or 3 or has registered for it. */
    public void onlyFromRbc(Class<? extends TrackPacket> type, String rule) {
        refuse(
                type,
                (packet, origin) -> !origin.isRadio() || !unit.talksToRbc(),
                rule + ": only from the RBC, in level 2 or 3");
    }

    public boolean admits(TrackPacket packet, Origin origin) {
        return refusals.stream().noneMatch(refusal -> refusal.applies().test(packet, origin));
    }

    public void deliver(List<TrackPacket> packets, Origin origin) {
        for (TrackPacket packet : packets) {
            refusals.stream()
                    .filter(refusal -> refusal.applies().test(packet, origin))
                    .findFirst()
                    .ifPresentOrElse(
                            refusal -> unit.note("packet", "refused", refusal.rule()),
                            () -> unit.bus().publish(new Arrival(packet, origin)));
        }
    }
}
