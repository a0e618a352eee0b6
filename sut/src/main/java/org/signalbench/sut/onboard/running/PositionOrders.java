package org.signalbench.sut.onboard.running;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.signalbench.sut.etcs.RunningPacket;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.Origin;
import org.signalbench.sut.onboard.core.Unit;

/** Keeps each order until the front reaches its place (net 5.6). */
public final class PositionOrders {
    private record Waiting(RunningPacket.AtPosition order, Origin origin) {}

    private final Unit unit;
    private final List<Waiting> byPlace = new ArrayList<>();

    private PositionOrders(Unit unit) {
        this.unit = unit;
    }

    public static void install(Unit unit) {
        PositionOrders orders = new PositionOrders(unit);
        unit.packets().on(RunningPacket.AtPosition.class, orders::store);
        // The places lie ahead of the desk that was open.
        unit.bus().on(Events.DeleteLinking.class, event -> orders.byPlace.clear());
        unit.always(orders::carryOut);
    }

    private void store(RunningPacket.AtPosition order, Origin origin) {
        if (byPlace.stream().noneMatch(waiting -> waiting.order().equals(order))) {
            byPlace.add(new Waiting(order, origin));
            byPlace.sort(Comparator.comparingDouble(waiting -> waiting.order().atM()));
        }
    }

    private void carryOut() {
        while (!byPlace.isEmpty()
                && byPlace.get(0).order().atM() <= unit.position().frontM()) {
            Waiting due = byPlace.remove(0);
            unit.note("order", "due", "5.6 its position is reached");
            unit.packets().deliver(List.of(due.order().order()), due.origin());
        }
    }
}
