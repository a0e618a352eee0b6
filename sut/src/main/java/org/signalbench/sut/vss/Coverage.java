package org.signalbench.sut.vss;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** For each VSS or TTD, the trains whose span covers it. Moving a span costs only what it gains and loses. */
final class Coverage {
    private final Map<String, Span> spans = new HashMap<>();
    private final Map<Integer, Set<String>> trainsByPlace = new HashMap<>();

    Set<String> at(int place) {
        return trainsByPlace.getOrDefault(place, Set.of());
    }

    void move(String train, Span to) {
        Span from = spans.getOrDefault(train, Span.EMPTY);
        from.forEachOutside(to, place -> at(place).remove(train));
        to.forEachOutside(
                from,
                place -> trainsByPlace
                        .computeIfAbsent(place, empty -> new TreeSet<>())
                        .add(train));
        spans.compute(train, (id, old) -> to.isEmpty() ? null : to);
    }
}
