package org.signalbench.runner.explore;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.signalbench.steps.language.BadValue;
import org.signalbench.steps.track.LayoutFixture;
import org.signalbench.sut.routes.Route;
import org.signalbench.sut.track.Passage;
import org.signalbench.sut.track.Signal;
import org.signalbench.sut.track.Track;

/** The places on a layout where trains can stand at the start of a run, with a signal between any two that face each other. */
final class Berths {
    private static final int TRAIN_M = 200;
    private static final int BEFORE_THE_SIGNAL_M = 40;
    private static final int APART_M = 700;
    private static final int MOST_IN_A_SECTION = 12;

    /** {@code signal} is the first that the train meets. A line without points needs none. */
    record Berth(String place, Optional<String> signal) {}

    /** For each section, those of each direction. */
    private final Map<String, List<List<Berth>>> bySection = new LinkedHashMap<>();

    Berths(LayoutFixture layout, List<Route> routes) {
        Track track = layout.track();
        for (String entry : routes.stream().map(Route::entry).distinct().toList()) {
            Signal signal = track.signal(entry);
            Passage passage = track.passage(signal.section(), signal.direction());
            if (track.signalsOn(passage).get(0).equals(signal)) {
                add(
                        signal.section(),
                        passage.alongM(signal.positionM()),
                        metres -> new Berth(metres + " m before signal " + entry, Optional.of(entry)));
            }
        }
        if (routes.isEmpty() && track.points().isEmpty()) {
            int middleM = (int) (layout.way().lengthM() / 2);
            add("", middleM, metres -> new Berth("at " + (middleM - metres) + " m", Optional.empty()));
        }
        if (bySection.isEmpty()) {
            throw new BadValue(
                    "the layout \"" + layout.layout().name() + "\" has no room for a train of " + TRAIN_M + " m",
                    "It needs " + (TRAIN_M + BEFORE_THE_SIGNAL_M)
                            + " m of one section before a signal at which a route starts, or a line of twice that.");
        }
    }

    private void add(String section, double roomM, IntFunction<Berth> before) {
        List<Berth> berths = IntStream.iterate(
                        BEFORE_THE_SIGNAL_M, metres -> metres + TRAIN_M <= roomM, metres -> metres + APART_M)
                .limit(MOST_IN_A_SECTION)
                .mapToObj(before)
                .toList();
        if (!berths.isEmpty()) {
            bySection.computeIfAbsent(section, first -> new ArrayList<>()).add(berths);
        }
    }

    /** Fewer on a small layout, half of which stays free for the trains to run into. */
    List<Berth> draw(int count, Random random) {
        List<Berth> all = new ArrayList<>();
        bySection.values().forEach(directions -> all.addAll(directions.get(random.nextInt(directions.size()))));
        Collections.shuffle(all, random);
        return all.subList(0, Math.min(count, (all.size() + 1) / 2));
    }
}
