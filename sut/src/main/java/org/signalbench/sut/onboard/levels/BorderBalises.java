package org.signalbench.sut.onboard.levels;

import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.Level;
import org.signalbench.sut.etcs.NationalValue;
import org.signalbench.sut.etcs.TransitionPacket.BorderAnnouncement;
import org.signalbench.sut.etcs.TransitionPacket.BorderOrder;
import org.signalbench.sut.onboard.Topic;
import org.signalbench.sut.onboard.core.Origin;
import org.signalbench.sut.onboard.core.Unit;

/** The two balises before a border between levels 0 and 1. The first stands in for the main one if that is missed. */
final class BorderBalises {

    interface Receiver {
        void take(BorderOrder order, Origin origin, boolean mainBaliseMissed);
    }

    private record Announced(BorderAnnouncement packet, Origin origin) {}

    private final Unit unit;
    private final Receiver receiver;
    private @Nullable Announced announced;

    private BorderBalises(Unit unit, Receiver receiver) {
        this.unit = unit;
        this.receiver = receiver;
    }

    /** Heeds the packets for the level {@code to} while {@code valid} holds, and forgets them once it does not. */
    static void install(Unit unit, Level to, BooleanSupplier valid, String net, Receiver receiver) {
        BorderBalises balises = new BorderBalises(unit, receiver);
        Predicate<Origin> heeded = origin -> !origin.isRadio() && valid.getAsBoolean();
        unit.packets().on(BorderAnnouncement.class, (packet, origin) -> {
            if (packet.order().level() == to && heeded.test(origin)) {
                balises.announced = new Announced(packet, origin);
                unit.desk().tell(Topic.LEVEL_TRANSITION, "level " + to + " ahead", net + " announcement");
            }
        });
        unit.packets().on(BorderOrder.class, (order, origin) -> {
            if (order.level() == to && heeded.test(origin)) {
                balises.announced = null;
                receiver.take(order, origin, false);
            }
        });
        unit.always(() -> balises.findMissed(valid));
    }

    private void findMissed(BooleanSupplier valid) {
        Announced waiting = announced;
        if (waiting == null) {
            return;
        }
        double lastPlaceM = waiting.packet().mainBaliseM() + unit.national().get(NationalValue.Q_NVLOCACC);
        if (!valid.getAsBoolean()) {
            announced = null;
        } else if (unit.position().minSafeAntennaM() > lastPlaceM) {
            announced = null;
            receiver.take(waiting.packet().order(), waiting.origin(), true);
        }
    }
}
