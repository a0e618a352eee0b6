package org.signalbench.sut.routes;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.signalbench.sut.track.Track;

/** The routes and wheel detectors of a layout. {@code releasedBy} gives the detector of each route, by their ids. */
public record RoutePlan(List<Route> routes, List<WheelDetector> wheelDetectors, Map<String, String> releasedBy) {
    public RoutePlan {
        routes = List.copyOf(routes);
        wheelDetectors = List.copyOf(wheelDetectors);
        releasedBy = Collections.unmodifiableMap(new LinkedHashMap<>(releasedBy));
    }

    /**
     * A route takes the first placed detector that it meets beyond its last governing signal, since an earlier one
     * would close that signal in front of the train. Failing that, it gets one in the first zone beyond the signal,
     * named after it.
     */
    public static RoutePlan of(Track track, List<Route> routes, List<WheelDetector> placed) {
        Map<String, WheelDetector> detectors = new LinkedHashMap<>();
        placed.forEach(detector -> detectors.put(detector.id(), detector));
        Map<String, String> releasedBy = new LinkedHashMap<>();
        for (Route route : routes) {
            Course course = RouteWalk.of(track, route);
            List<String> intermediate = route.intermediate();
            String signal = intermediate.isEmpty() ? route.entry() : intermediate.get(intermediate.size() - 1);
            List<Leg> legs = course.legsBeyond(track.signal(signal));
            WheelDetector detector = legs.stream()
                    .flatMap(leg -> placed.stream().filter(candidate -> candidate.liesOn(leg)))
                    .findFirst()
                    .orElseGet(() ->
                            detectors.computeIfAbsent(signal, id -> course.detectorInTheMiddleOf(legs.get(0), id)));
            releasedBy.put(route.id(), detector.id());
        }
        return new RoutePlan(routes, List.copyOf(detectors.values()), releasedBy);
    }

    public WheelDetector detectorOf(Route route) {
        String id = releasedBy.get(route.id());
        return wheelDetectors.stream()
                .filter(detector -> detector.id().equals(id))
                .findFirst()
                .orElseThrow();
    }
}
