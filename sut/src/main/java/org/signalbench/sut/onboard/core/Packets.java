package org.signalbench.sut.onboard.core;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.TrackPacket;
import org.signalbench.sut.kernel.ByClass;

/** Hands the packets of each telegram from the track to the procedures. */
public final class Packets {

    private record Refusal(BiPredicate<TrackPacket, Origin> applies, String rule) {}

    private final Unit unit;
    private final ByClass<Refusal> refusals = new ByClass<>();
    private final ByClass<BiConsumer<TrackPacket, Origin>> receivers = new ByClass<>();

    Packets(Unit unit) {
        this.unit = unit;
    }

    public <P extends TrackPacket> void on(Class<P> type, BiConsumer<? super P, Origin> receiver) {
        receivers.add(type, (packet, origin) -> receiver.accept(type.cast(packet), origin));
    }

    /** A packet that is refused has been recorded, and reaches no procedure. */
    public <P extends TrackPacket> void refuse(Class<P> type, BiPredicate<? super P, Origin> when, String rule) {
        refusals.add(type, new Refusal((packet, origin) -> when.test(type.cast(packet), origin), rule));
    }

    /** Refuses the packet from a balise or loop, and unless the train is in level 2 or 3 or has registered for it. */
    public void onlyFromRbc(Class<? extends TrackPacket> type, String rule) {
        refuse(
                type,
                (packet, origin) -> !origin.isRadio() || !unit.talksToRbc(),
                rule + ": only from the RBC, in level 2 or 3");
    }

    public boolean admits(TrackPacket packet, Origin origin) {
        return refusalOf(packet, origin) == null;
    }

    public void deliver(List<TrackPacket> packets, Origin origin) {
        for (TrackPacket packet : packets) {
            Refusal refusal = refusalOf(packet, origin);
            if (refusal == null) {
                for (BiConsumer<TrackPacket, Origin> receiver : receivers.of(packet)) {
                    receiver.accept(packet, origin);
                }
            } else {
                unit.note("packet", "refused", refusal.rule());
            }
        }
    }

    private @Nullable Refusal refusalOf(TrackPacket packet, Origin origin) {
        for (Refusal refusal : refusals.of(packet)) {
            if (refusal.applies().test(packet, origin)) {
                return refusal;
            }
        }
        return null;
    }
}
