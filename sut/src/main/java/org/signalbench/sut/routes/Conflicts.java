package org.signalbench.sut.routes;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.signalbench.sut.track.Signal;
import org.signalbench.sut.track.Track;

/** Which routes exclude each other. Answers are in the order of the routes. */
public final class Conflicts {
    private final List<Route> routes;
    private final Map<String, BitSet> byZone = new HashMap<>();
    private final Map<String, BitSet> byEntry = new HashMap<>();
    private final Map<String, BitSet> byOpposingSignal = new HashMap<>();
    private final Map<String, List<String>> opposingSignals = new HashMap<>();

    public Conflicts(Track track, List<Route> routes) {
        this.routes = List.copyOf(routes);
        for (int i = 0; i < routes.size(); i++) {
            Route route = routes.get(i);
            List<String> opposing = RouteWalk.of(track, route).signalsPassedFromBehind().stream()
                    .map(Signal::id)
                    .toList();
            opposingSignals.put(route.id(), opposing);
            index(i, route.detection(), byZone);
            index(i, List.of(route.entry()), byEntry);
            index(i, opposing, byOpposingSignal);
        }
    }

    /** The routes that share a zone with this one. */
    public List<String> of(Route route) {
        return ids(lookUp(route.detection(), byZone), route);
    }

    /** The routes that share no zone with this one, yet meet it head on at a signal. */
    public List<String> headOn(Route route) {
        BitSet others = lookUp(opposingSignals.getOrDefault(route.id(), List.of()), byEntry);
        others.or(lookUp(List.of(route.entry()), byOpposingSignal));
        others.andNot(lookUp(route.detection(), byZone));
        return ids(others, route);
    }

    private static void index(int route, List<String> keys, Map<String, BitSet> index) {
        keys.forEach(key -> index.computeIfAbsent(key, unused -> new BitSet()).set(route));
    }

    private static BitSet lookUp(List<String> keys, Map<String, BitSet> index) {
        BitSet union = new BitSet();
        keys.stream().map(index::get).filter(Objects::nonNull).forEach(union::or);
        return union;
    }

    private List<String> ids(BitSet found, Route except) {
        return found.stream()
                .mapToObj(i -> routes.get(i).id())
                .filter(id -> !id.equals(except.id()))
                .toList();
    }
}
