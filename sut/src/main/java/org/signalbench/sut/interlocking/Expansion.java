package org.signalbench.sut.interlocking;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.signalbench.sut.routes.Conflicts;
import org.signalbench.sut.routes.Course;
import org.signalbench.sut.routes.Leg;
import org.signalbench.sut.routes.Orientation;
import org.signalbench.sut.routes.Route;
import org.signalbench.sut.routes.RoutePlan;
import org.signalbench.sut.routes.RouteWalk;
import org.signalbench.sut.routes.WheelDetector;
import org.signalbench.sut.track.Lie;
import org.signalbench.sut.track.Passage;
import org.signalbench.sut.track.Signal;
import org.signalbench.sut.track.Track;

/** Makes the graphs of a station from its layout, by the source's expansion rules. */
final class Expansion {
    final Map<String, Zone> zones = new LinkedHashMap<>();
    final Map<String, PointGraph> points = new LinkedHashMap<>();
    final Map<String, SignalGraph> signals = new LinkedHashMap<>();
    final Map<String, RouteGraph> routes = new LinkedHashMap<>();
    final Map<String, List<AutomaticReleaseGraph>> releasesByDetector = new LinkedHashMap<>();
    final Set<TransitGraph> transitsInUse = new LinkedHashSet<>();

    private final Box box;
    private final Track track;
    private final Orientation orientation;
    private final TransitChains chains = new TransitChains();

    Expansion(Box box) {
        this.box = box;
        track = new Track(box.config().layout());
        orientation = new Orientation(track);
        track.ttds().forEach(id -> zones.put(id, new Zone(id, box)));
        for (String id : track.points()) {
            points.put(id, new PointGraph(id, all(zones, track.element(id).ttds()), box));
        }
        track.signals().forEach(id -> signals.put(id, new SignalGraph(id, box)));
        RoutePlan plan = box.config().plan();
        plan.wheelDetectors().forEach(detector -> releasesByDetector.put(detector.id(), new ArrayList<>()));
        plan.routes().forEach(this::expand);
        chains.chainAll();
        Conflicts conflicts = new Conflicts(track, plan.routes());
        plan.routes().forEach(route -> named(routes, route.id()).meetsHeadOn(all(routes, conflicts.headOn(route))));
    }

    static <T> T named(Map<String, T> byId, String id) {
        return Objects.requireNonNull(byId.get(id), "a message names something that is not in the layout");
    }

    private void expand(Route route) {
        Course course = RouteWalk.of(track, route);
        RouteGraph graph = new RouteGraph(route.id(), routes.size(), terms(route, course), box);
        routes.put(route.id(), graph);
        box.routes().add(graph);
        transitsInUse.addAll(transitsOf(course.ownLegs()));
        chains.add(graph, zonesOf(course.leadIn()), transitsOf(course.ownLegs()), trailingPoints(course.ownLegs()));
        giveSignalsTheirDuties(route, course, graph);
        WheelDetector detector = box.config().plan().detectorOf(route);
        named(releasesByDetector, detector.id())
                .add(new AutomaticReleaseGraph(graph, named(zones, detector.zone()), box));
    }

    private RouteGraph.Terms terms(Route route, Course course) {
        Map<PointGraph, Lie> settings = new LinkedHashMap<>();
        // By name, since the order of a map does not survive the adapter protocol.
        new TreeMap<>(route.points()).forEach((point, lie) -> settings.put(named(points, point), lie));
        return new RouteGraph.Terms(
                named(signals, route.entry()),
                settings,
                all(
                        signals,
                        course.signalsPassedFromBehind().stream()
                                .map(Signal::id)
                                .toList()),
                zonesOf(course.ownLegs()),
                transitsOf(course.ownLegs()),
                all(zones, course.approachZones()),
                zonesOf(course.leadIn()),
                zonesOf(course.legsBeyond(course.entry())));
    }

    // Against the way of travel, so that each signal knows the next one that applies to the train.
    private void giveSignalsTheirDuties(Route route, Course course, RouteGraph graph) {
        Deque<Signal> met = new ArrayDeque<>(course.signalsPassed());
        met.addFirst(course.entry());
        SignalGraph next = named(signals, route.exit());
        while (!met.isEmpty()) {
            Signal signal = met.removeLast();
            SignalUse use = useOf(signal.id(), route);
            List<Leg> legs = course.legsBeyond(signal);
            List<String> pointsBeyond = legs.stream()
                    .map(leg -> leg.passage().element().id())
                    .filter(points::containsKey)
                    .toList();
            SignalGraph own = named(signals, signal.id());
            own.add(new SignalGraph.Duty(graph, use, zonesOf(legs), all(points, pointsBeyond), next));
            next = use == SignalUse.STRADDLED ? next : own;
        }
    }

    private static SignalUse useOf(String signal, Route route) {
        if (signal.equals(route.entry())) {
            return SignalUse.ORIGIN;
        }
        return route.intermediate().contains(signal) ? SignalUse.INTERMEDIATE : SignalUse.STRADDLED;
    }

    private Map<TransitGraph, List<Setting>> trailingPoints(List<Leg> legs) {
        Map<TransitGraph, List<Setting>> trailing = new HashMap<>();
        for (Leg leg : legs) {
            Passage passage = leg.passage();
            if (passage.exit().port().equals("toe")) {
                trailing.computeIfAbsent(transitOf(leg), transit -> new ArrayList<>())
                        .add(new Setting(named(points, passage.element().id()), Objects.requireNonNull(passage.lie())));
            }
        }
        return trailing;
    }

    private TransitGraph transitOf(Leg leg) {
        return named(zones, leg.zone()).transit(orientation.of(leg.passage()));
    }

    private List<TransitGraph> transitsOf(List<Leg> legs) {
        return legs.stream().map(this::transitOf).toList();
    }

    private List<Zone> zonesOf(List<Leg> legs) {
        return all(zones, Leg.zonesOf(legs));
    }

    private static <T> List<T> all(Map<String, T> byId, List<String> ids) {
        return ids.stream().map(id -> named(byId, id)).toList();
    }
}
