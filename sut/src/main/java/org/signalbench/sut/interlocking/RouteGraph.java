package org.signalbench.sut.interlocking;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.interlocking.Hold.Reason;
import org.signalbench.sut.kernel.Memory;
import org.signalbench.sut.track.Lie;

/** GRAPHE_ETAT_IT (2.2): one route, from idle through commanded to formed, and its mode. */
final class RouteGraph {
    /** The terms of the graph, as the expansion rules give them for one route. */
    record Terms(
            SignalGraph origin,
            Map<PointGraph, Lie> points,
            List<SignalGraph> opposingSignals,
            List<Zone> zones,
            List<TransitGraph> transits,
            List<Zone> approach,
            List<Zone> leadIn,
            List<Zone> beyondEntry) {}

    private final String id;
    private final int number;
    private final Terms terms;
    private final StoredCommands stored;
    private final Publisher out;
    private final Memory.Choice<RouteState> state;
    private final Memory.Choice<RouteMode> mode;
    private final Memory.Timer timedRelease;
    private final Memory.Flag authorityStands;
    private final Memory.Flag releaseDue;
    private List<RouteGraph> headOn = List.of();
    private List<Hold> told = List.of();

    RouteGraph(String id, int number, Terms terms, Box box) {
        this.id = id;
        this.number = number;
        this.terms = terms;
        stored = box.stored();
        out = box.out();
        state = box.memory().choice(List.of(RouteState.values()));
        mode = box.memory().choice(List.of(RouteMode.values()));
        timedRelease =
                box.memory().timer(box.config().timedReleaseMs(), () -> releaseBySignaller("timed release over"));
        authorityStands = box.memory().flag();
        releaseDue = box.memory().flag();
    }

    void meetsHeadOn(List<RouteGraph> routes) {
        headOn = routes;
    }

    String id() {
        return id;
    }

    int number() {
        return number;
    }

    RouteState state() {
        return state.get();
    }

    RouteMode mode() {
        return mode.get();
    }

    boolean isLocked() {
        return state().isLocked();
    }

    @Nullable
    Lie asks(PointGraph point) {
        return terms.points().get(point);
    }

    /** A second command changes the mode of a route that is stored or formed. Returns whether it is accepted. */
    boolean command(RouteMode wanted) {
        if (!out.accepts(timedReleaseRunning(), "2.2 route command")) {
            return false;
        }
        mode.set(wanted);
        if (state() == RouteState.IDLE) {
            stored.add(this);
            state.set(RouteState.COMMANDED);
        }
        tell("2.2 commanded");
        return true;
    }

    /** Returns whether the commanded route has formed. */
    boolean formIfFree() {
        if (!formationHolds().isEmpty()) {
            return false;
        }
        stored.remove(this);
        enter(RouteState.FORMED, "2.2 formed");
        terms.transits().forEach(transit -> transit.take(this));
        return true;
    }

    void tellWhatItWaitsFor() {
        if (!waitsFor().equals(told)) {
            tell("2.2 waiting");
        }
    }

    /** What was last said follows from the state, so it is worked out again and not kept in it. */
    void recall() {
        told = waitsFor();
    }

    private List<Hold> waitsFor() {
        return state() == RouteState.COMMANDED ? formationHolds().list() : List.of();
    }

    private Holds formationHolds() {
        Holds holds = new Holds();
        // Beyond the source, whose two terms alone let conflicting routes form.
        for (Zone zone : terms.zones()) {
            zone.addTransits(this, holds);
        }
        // P_CAG_IT (2.2.1.2)
        terms.points().forEach((point, lie) -> {
            if (!point.isControlledTo(lie)) {
                point.addLocks(lie, holds.addIf(true, Reason.POINT_POSITION, point.id()));
            }
        });
        // COMPL_FORMATION_IT (2.2.1.3)
        for (SignalGraph signal : terms.opposingSignals()) {
            holds.addIf(signal.use() == SignalUse.ORIGIN, Reason.SIGNAL_ORIGIN, signal.id());
        }
        // Beyond the source, whose term is enough only if each of the two routes passes the other's signal.
        for (RouteGraph other : headOn) {
            other.addOpposition(terms.opposingSignals(), holds);
        }
        return holds;
    }

    /** No transit covers the starting section, so the first one stands for a train that is still in it. */
    private void addOpposition(List<SignalGraph> signalsTested, Holds holds) {
        if (isLocked()) {
            holds.addIf(!signalsTested.contains(terms.origin()), Reason.ROUTE_FORMED, id);
        } else if (terms.leadIn().stream().anyMatch(Zone::isOccupied)) {
            TransitGraph first = terms.transits().get(0);
            holds.addIf(
                    equals(first.holder()), Reason.TRANSIT_TAKEN, first.zone().id());
        }
    }

    void cancel() {
        Holds holds = new Holds().addIf(state() == RouteState.IDLE, Reason.ROUTE_NOT_FORMED, id);
        if (isLocked()) {
            addReleaseBan(holds);
            terms.approach().forEach(zone -> holds.addIf(zone.isOccupied(), Reason.APPROACH_OCCUPIED, zone.id()));
            terms.beyondEntry().forEach(zone -> zone.addOccupation(holds));
        }
        if (out.accepts(holds, "manual release")) {
            releaseBySignaller("manual release");
        }
    }

    void startTimedRelease() {
        Holds holds = timedReleaseRunning().addIf(!isLocked(), Reason.ROUTE_NOT_FORMED, id);
        addReleaseBan(holds);
        if (out.accepts(holds, "timed release")) {
            timedRelease.start(out.nowMs());
            enter(RouteState.RELEASING, "timed release");
        }
    }

    void setAuthorityStands(boolean stands) {
        authorityStands.set(stands && isLocked());
        if (!stands && releaseDue.get()) {
            release("the authority has been given back");
        }
    }

    // Beyond the source, which has no RBC.
    private void releaseBySignaller(String rule) {
        if (authorityStands.get()) {
            releaseDue.set(true);
            enter(RouteState.RELEASING, rule + ", but an authority stands");
        } else {
            release(rule);
        }
    }

    void release(String rule) {
        authorityStands.set(false);
        releaseDue.set(false);
        stored.remove(this);
        timedRelease.stop();
        mode.set(RouteMode.AUTOMATIC);
        enter(RouteState.IDLE, rule);
    }

    private void addReleaseBan(Holds holds) {
        holds.addIf(mode() == RouteMode.RELEASE_FORBIDDEN, Reason.RELEASE_FORBIDDEN, id);
    }

    private Holds timedReleaseRunning() {
        return new Holds().addIf(state() == RouteState.RELEASING, Reason.TIMED_RELEASE, id);
    }

    private void enter(RouteState next, String rule) {
        state.set(next);
        tell(rule);
    }

    private void tell(String rule) {
        recall();
        out.send(new InterlockingOutput.RouteStatus(id, state(), mode(), told), rule);
    }
}
