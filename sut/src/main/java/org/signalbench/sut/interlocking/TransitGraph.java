package org.signalbench.sut.interlocking;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.interlocking.Hold.Reason;
import org.signalbench.sut.kernel.Memory;
import org.signalbench.sut.track.Heading;

/** GRAPHE_TRANSIT (6.2): the lock on one zone for one direction, and its blocking. */
final class TransitGraph {
    private static final int NOBODY = 0;

    private final Zone zone;
    private final Heading heading;
    private final List<RouteGraph> routes;
    private final Publisher out;
    private final Memory.Cell takenBy;
    private final Memory.Flag blocked;
    private List<Upstream> upstreams = List.of();

    TransitGraph(Zone zone, Heading heading, Box box) {
        this.zone = zone;
        this.heading = heading;
        routes = box.routes();
        out = box.out();
        takenBy = box.memory().cell(box.config().plan().routes().size());
        blocked = box.memory().flag();
    }

    void chainTo(List<Upstream> conditions) {
        upstreams = conditions;
    }

    Zone zone() {
        return zone;
    }

    /** TRANSIT_CHAINAGE: the route that took the transit, until it is freed. */
    @Nullable
    RouteGraph holder() {
        return takenBy.get() == NOBODY ? null : routes.get(takenBy.get() - 1);
    }

    /** S_IT_SENS_ZONE_FORMES (6.2.1.1). */
    void take(RouteGraph route) {
        if (takenBy.get() == NOBODY) {
            takenBy.set(route.number() + 1);
            tell("6.2.1.1 taken by a formed route");
        }
    }

    /** COND_TR_AMT_LIBERES (6.2.1.2). Returns whether the transit has just been freed. */
    boolean freeIfDue() {
        RouteGraph holder = holder();
        if (holder == null
                || holder.isLocked()
                || zone.isOccupied()
                || !upstreamOf(holder).isMet(holder)) {
            return false;
        }
        takenBy.set(NOBODY);
        tell("6.2.1.2 route released, upstream free, zone clear");
        return true;
    }

    // One always applies, because the transit keeps its points as the route needed them.
    private Upstream upstreamOf(RouteGraph holder) {
        return upstreams.stream()
                .filter(upstream -> upstream.appliesTo(holder))
                .findFirst()
                .orElseThrow();
    }

    void block(boolean on) {
        out.send(new InterlockingOutput.Accepted(), "6.2 transit blocking");
        blocked.set(on);
        tell("6.2 transit blocking");
    }

    boolean isBlocked() {
        return blocked.get();
    }

    void addChain(@Nullable RouteGraph asking, Holds holds) {
        RouteGraph holder = holder();
        if (holder != null && !holder.equals(asking)) {
            holds.addIf(holder.isLocked(), Reason.ROUTE_FORMED, holder.id());
            holds.addIf(!holder.isLocked(), Reason.TRANSIT_TAKEN, zone.id());
        }
    }

    private void tell(String rule) {
        TransitState chain = takenBy.get() == NOBODY ? TransitState.FREE : TransitState.TAKEN;
        out.send(
                new InterlockingOutput.TransitStatus(zone.id(), heading, blocked.get() ? TransitState.BLOCKED : chain),
                rule);
    }
}
