package org.signalbench.sut.routes;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.signalbench.sut.track.Lie;
import org.signalbench.sut.track.Passage;
import org.signalbench.sut.track.Signal;
import org.signalbench.sut.track.Track;

/** Follows a route that is given by its signals and point positions, and says where it leaves the track. */
public final class RouteWalk {
    private RouteWalk() {}

    public static Course of(Track track, Route route) {
        return follow(track, route.entry(), route.exit(), route.points());
    }

    /** Throws {@link BadRoute} unless exactly these points lead from the one signal to the other. */
    public static Course follow(Track track, String entryId, String exitId, Map<String, Lie> points) {
        Signal entry = track.signal(entryId);
        Signal exit = track.signal(exitId);
        Trail trail = new Trail(track.passage(entry.section(), entry.direction()));
        List<Signal> onSection = track.signalsOn(trail.last());
        if (onSection.indexOf(exit) <= onSection.indexOf(entry)) {
            Passage last = track.passage(exit.section(), exit.direction());
            do {
                trail.add(next(track, trail, points, exit));
            } while (!trail.last().equals(last));
        }
        Course course = new Course(track, entry, exit, trail.passages());
        Set<String> unused = new LinkedHashSet<>(points.keySet());
        unused.removeAll(course.points().keySet());
        if (!unused.isEmpty()) {
            throw new BadRoute("it does not pass " + String.join(", ", unused), "List only the points on its way.");
        }
        return course;
    }

    private static Passage next(Track track, Trail trail, Map<String, Lie> points, Signal exit) {
        List<Passage> ways = track.after(trail.last());
        if (ways.isEmpty()) {
            throw astray("it reaches the end of the track at " + trail.last().exit(), trail, exit);
        }
        String element = ways.get(0).element().id();
        Lie lie = points.get(element);
        Passage next = ways.stream()
                .filter(way -> way.lie() == lie)
                .findFirst()
                .orElseThrow(() -> lie == null
                        ? new BadRoute(
                                "it passes point " + element + " and gives no position for it",
                                "Add it to \"points\", or correct a point before it. " + soFar(trail))
                        : new BadRoute(
                                "it comes in at " + ways.get(0).entry() + ", which leads nowhere with the point " + lie,
                                "Make " + element + " " + lie.opposite() + ", or correct a point before it."));
        if (!trail.allows(next)) {
            throw astray("it comes back to " + element, trail, exit);
        }
        return next;
    }

    private static BadRoute astray(String what, Trail trail, Signal exit) {
        return new BadRoute(
                what + " without meeting signal " + exit.id() + " from the front",
                "Correct its points or its exit. " + soFar(trail));
    }

    private static String soFar(Trail trail) {
        return trail.passages().stream()
                .map(passage -> passage.element().id())
                .collect(Collectors.joining(", ", "It runs over ", "."));
    }
}
