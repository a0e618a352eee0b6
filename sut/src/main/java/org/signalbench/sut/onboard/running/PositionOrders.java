package org.signalbench.sut.onboard.running;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.signalbench.sut.etcs.Authority;
import org.signalbench.sut.etcs.RunningPacket;
import org.signalbench.sut.etcs.ShuntingPacket;
import org.signalbench.sut.etcs.TransitionPacket;
import org.signalbench.sut.onboard.core.Events;
import org.signalbench.sut.onboard.core.Origin;
import org.signalbench.sut.onboard.core.Unit;

/** Keeps each order until the front reaches its place (net 5.6). */
public final class PositionOrders {
    private static final Set<Class<?>> AUTHORITIES = Set.of(
            Authority.class,
            RunningPacket.RadioAuthority.class,
            RunningPacket.OptimisedAuthority.class,
            TransitionPacket.ExitAuthority.class,
            ShuntingPacket.SwitchToShunting.class);

    private record Waiting(RunningPacket.AtPosition order, Origin origin) {}

    private final Unit unit;
    private final List<Waiting> byPlace = new ArrayList<>();

    private PositionOrders(Unit unit) {
        this.unit = unit;
    }

    public static void install(Unit unit) {
        PositionOrders orders = new PositionOrders(unit);
        unit.packets()
                .refuse(
                        RunningPacket.AtPosition.class,
                        (order, origin) -> origin.isRadio() && !unit.talksToRbc(),
                        "5.6 no RBC is in charge");
        unit.packets().on(RunningPacket.AtPosition.class, orders::store);
        unit.bus().on(Events.DeleteAuthorities.class, event -> orders.dropAuthorities());
        unit.bus().on(Events.AuthorityCut.class, event -> orders.dropAuthorities());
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

    private void dropAuthorities() {
        byPlace.removeIf(waiting -> AUTHORITIES.contains(waiting.order().order().getClass()));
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
