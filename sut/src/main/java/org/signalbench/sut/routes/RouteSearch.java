package org.signalbench.sut.routes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.signalbench.sut.track.Lie;
import org.signalbench.sut.track.Passage;
import org.signalbench.sut.track.Signal;
import org.signalbench.sut.track.Track;

/** Finds every way from a signal to the next signal that faces the same way. */
public final class RouteSearch {
    static final int MAX_ROUTES = 5_000;
    static final int MAX_STEPS = 2_000_000;

    private final Track track;
    private final Map<Passage, Signal> firstSignals = new HashMap<>();
    private final Set<Passage> leadToASignal = new HashSet<>();
    private final List<Course> found = new ArrayList<>();
    private int steps;

    private RouteSearch(Track track) {
        this.track = track;
    }

    /** In the order of the layout's signals, normal before reverse. Throws {@link BadRoute} at a bound. */
    public static List<Route> derive(Track track) {
        RouteSearch search = new RouteSearch(track);
        search.markWaysToSignals();
        track.layout().signals().forEach(search::searchFrom);
        return named(search.found);
    }

    // Each fork doubles the ways into a dead end, so the search must know beforehand to stay out of it.
    private void markWaysToSignals() {
        for (Signal signal : track.layout().signals()) {
            firstSignals.computeIfAbsent(
                    track.passage(signal.section(), signal.direction()),
                    passage -> track.signalsOn(passage).get(0));
        }
        Deque<Passage> open = new ArrayDeque<>(firstSignals.keySet());
        while (!open.isEmpty()) {
            Passage passage = open.pop();
            if (leadToASignal.add(passage)) {
                track.after(passage.reversed()).forEach(before -> open.push(before.reversed()));
            }
        }
    }

    private void searchFrom(Signal entry) {
        Passage start = track.passage(entry.section(), entry.direction());
        Trail trail = new Trail(start);
        List<Signal> onSection = track.signalsOn(start);
        int next = onSection.indexOf(entry) + 1;
        if (next < onSection.size()) {
            keep(entry, onSection.get(next), trail);
            return;
        }
        Deque<Iterator<Passage>> forks = new ArrayDeque<>(List.of(waysOn(start)));
        while (!forks.isEmpty()) {
            if (!forks.element().hasNext()) {
                forks.pop();
                trail.stepBack();
                continue;
            }
            spend(1, entry);
            Passage passage = forks.element().next();
            if (leadToASignal.contains(passage) && trail.allows(passage)) {
                trail.add(passage);
                Signal exit = firstSignals.get(passage);
                if (exit == null) {
                    forks.push(waysOn(passage));
                } else {
                    keep(entry, exit, trail);
                    trail.stepBack();
                }
            }
        }
    }

    private Iterator<Passage> waysOn(Passage passage) {
        List<Passage> ways = track.after(passage);
        boolean reverseFirst = ways.size() == 2 && ways.get(0).lie() == Lie.REVERSE;
        return (reverseFirst ? List.of(ways.get(1), ways.get(0)) : ways).iterator();
    }

    private void keep(Signal entry, Signal exit, Trail trail) {
        if (found.size() == MAX_ROUTES) {
            throw tooMany("the layout has more than " + MAX_ROUTES + " routes", entry);
        }
        List<Passage> passages = trail.passages();
        spend(passages.size(), entry);
        found.add(new Course(track, entry, exit, passages));
    }

    private void spend(int count, Signal entry) {
        steps += count;
        if (steps > MAX_STEPS) {
            throw tooMany("the search for routes took more than " + MAX_STEPS + " steps", entry);
        }
    }

    private static BadRoute tooMany(String problem, Signal entry) {
        return new BadRoute(
                problem + ", and was given up at signal " + entry.id(),
                "Each fork with no signal after it doubles the ways. Add signals between the forks, or list the routes"
                        + " that you want under \"routes\".");
    }

    private static List<Route> named(List<Course> courses) {
        Map<String, Long> namesakes =
                courses.stream().collect(Collectors.groupingBy(RouteSearch::plainName, Collectors.counting()));
        Map<String, Integer> lastNumbers = new HashMap<>();
        List<Route> routes = new ArrayList<>();
        for (Course course : courses) {
            String plain = plainName(course);
            String id = plain;
            if (namesakes.getOrDefault(plain, 0L) > 1) {
                do {
                    id = plain + "." + lastNumbers.merge(plain, 1, Integer::sum);
                } while (namesakes.containsKey(id));
            }
            routes.add(course.toRoute(id, List.of(), List.of()));
        }
        return routes;
    }

    private static String plainName(Course course) {
        return course.entry().id() + "-" + course.exit().id();
    }
}
