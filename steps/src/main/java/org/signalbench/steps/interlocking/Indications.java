package org.signalbench.steps.interlocking;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.signalbench.sut.interlocking.Aspect;
import org.signalbench.sut.interlocking.InterlockingOutput;
import org.signalbench.sut.interlocking.InterlockingOutput.RouteStatus;
import org.signalbench.sut.interlocking.InterlockingOutput.SignalStatus;
import org.signalbench.sut.interlocking.InterlockingOutput.TransitStatus;
import org.signalbench.sut.interlocking.RouteMode;
import org.signalbench.sut.interlocking.RouteState;
import org.signalbench.sut.interlocking.SignalUse;
import org.signalbench.sut.interlocking.TransitState;
import org.signalbench.sut.track.Heading;

/** The signaller's panel: what the interlocking last said of each route, signal and transit. */
final class Indications {
    record Transit(String zone, Heading heading) {
        @Override
        public String toString() {
            return zone + " " + heading;
        }
    }

    private final Map<String, RouteStatus> routes = new LinkedHashMap<>();
    private final Map<String, SignalStatus> signals = new LinkedHashMap<>();
    private final Map<Transit, TransitState> lockedTransits = new LinkedHashMap<>();

    void show(InterlockingOutput message) {
        if (message instanceof RouteStatus status) {
            routes.put(status.route(), status);
            routes.values().removeIf(route -> route.state() == RouteState.IDLE);
        } else if (message instanceof SignalStatus status) {
            signals.put(status.signal(), status);
        } else if (message instanceof TransitStatus status) {
            Transit transit = new Transit(status.zone(), status.heading());
            lockedTransits.put(transit, status.state());
            lockedTransits.remove(transit, TransitState.FREE);
        }
    }

    RouteStatus route(String id) {
        return routes.getOrDefault(id, new RouteStatus(id, RouteState.IDLE, RouteMode.AUTOMATIC, List.of()));
    }

    /** Those that are not idle. */
    Collection<RouteStatus> routes() {
        return routes.values();
    }

    SignalStatus signal(String id) {
        return signals.getOrDefault(id, new SignalStatus(id, SignalUse.UNUSED, Aspect.STOP, List.of()));
    }

    /** Those of which something has been said. */
    Collection<SignalStatus> signals() {
        return signals.values();
    }

    Map<Transit, TransitState> lockedTransits() {
        return lockedTransits;
    }

    boolean hasTransit(String zone, TransitState state) {
        return Stream.of(Heading.values()).anyMatch(heading -> lockedTransits.get(new Transit(zone, heading)) == state);
    }
}
