package org.signalbench.sut.routes;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.signalbench.sut.track.Passage;
import org.signalbench.sut.track.Signal;
import org.signalbench.sut.track.Track;

/** Which routes exclude each other. Answers are in the order of the routes. */
public final class Conflicts {
    private final List<Route> routes;
    private final Map<String, Course> courses = new HashMap<>();
    private final Map<String, List<String>> opposingSignals = new HashMap<>();
    private final Map<String, BitSet> byZone = new HashMap<>();
    private final Map<String, BitSet> byEntry = new HashMap<>();
    private final Map<String, BitSet> byOpposingSignal = new HashMap<>();
    private final Map<Passage, BitSet> byWayAgainstStart = new HashMap<>();
    private final Map<Passage, BitSet> byWayEntered = new HashMap<>();

    public Conflicts(Track track, List<Route> routes) {
        this.routes = List.copyOf(routes);
        for (int i = 0; i < routes.size(); i++) {
            Route route = routes.get(i);
            Course course = RouteWalk.of(track, route);
            List<String> opposing =
                    course.signalsPassedFromBehind().stream().map(Signal::id).toList();
            courses.put(route.id(), course);
            opposingSignals.put(route.id(), opposing);
            index(i, route.detection(), byZone);
            index(i, List.of(route.entry()), byEntry);
            index(i, opposing, byOpposingSignal);
            index(i, wayAgainstStart(course), byWayAgainstStart);
            index(i, waysEntered(course), byWayEntered);
        }
    }

    /** The routes that share a zone with this one. */
    public List<String> of(Route route) {
        return ids(lookUp(route.detection(), byZone), route);
    }

    /**
     * The routes that share no zone with this one, yet meet it head on: one passes the other's entry signal from behind,
     * or each runs into the other's starting section against it.
     */
    public List<String> headOn(Route route) {
        Course course = Objects.requireNonNull(courses.get(route.id()));
        BitSet others = lookUp(waysEntered(course), byWayAgainstStart);
        others.and(lookUp(wayAgainstStart(course), byWayEntered));
        others.or(lookUp(opposingSignals.getOrDefault(route.id(), List.of()), byEntry));
        others.or(lookUp(List.of(route.entry()), byOpposingSignal));
        others.andNot(lookUp(route.detection(), byZone));
        return ids(others, route);
    }

    private static List<Passage> wayAgainstStart(Course course) {
        return List.of(course.passages().get(0).reversed());
    }

    private static List<Passage> waysEntered(Course course) {
        return course.passages().subList(1, course.passages().size());
    }

    private static <K> void index(int route, List<K> keys, Map<K, BitSet> index) {
        for (K key : keys) {
            index.computeIfAbsent(key, unused -> new BitSet()).set(route);
        }
    }

    private static <K> BitSet lookUp(List<K> keys, Map<K, BitSet> index) {
        BitSet union = new BitSet();
        for (K key : keys) {
            BitSet routes = index.get(key);
            if (routes != null) {
                union.or(routes);
            }
        }
        return union;
    }

    private List<String> ids(BitSet found, Route except) {
        List<String> ids = new ArrayList<>(found.cardinality());
        for (int i = found.nextSetBit(0); i >= 0; i = found.nextSetBit(i + 1)) {
            ids.add(routes.get(i).id());
        }
        ids.remove(except.id());
        return ids;
    }
}
