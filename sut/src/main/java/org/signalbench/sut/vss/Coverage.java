package org.signalbench.sut.vss;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** For each VSS or TTD, the trains whose span covers it. Moving a span costs only what it gains and loses. */
final class Coverage {
    private final Map<String, Span> spans = new HashMap<>();
    private final List<List<String>> trainsByPlace = new ArrayList<>();

    /** In the order of their names. */
    List<String> at(int place) {
        return place >= 0 && place < trainsByPlace.size() ? trainsByPlace.get(place) : List.of();
    }

    void move(String train, Span to) {
        Span from = spans.getOrDefault(train, Span.EMPTY);
        if (from.low() == to.low() && from.high() == to.high()) {
            return;
        }
        from.forEachOutside(to, place -> at(place).remove(train));
        to.forEachOutside(from, place -> add(train, place));
        spans.compute(train, (id, old) -> to.isEmpty() ? null : to);
    }

    private void add(String train, int place) {
        while (trainsByPlace.size() <= place) {
            trainsByPlace.add(new ArrayList<>(1));
        }
        List<String> trains = trainsByPlace.get(place);
        trains.add(-Collections.binarySearch(trains, train) - 1, train);
    }
}
