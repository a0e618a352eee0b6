package org.signalbench.steps.vss;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Where the trains really were. A long history is thinned, so that its size is bounded. */
final class TruePositions {
    private static final int MAX_SAMPLES = 1_024;

    record Sample(long timeMs, double frontM, double rearM) {}

    private static final class History {
        private List<Sample> samples = new ArrayList<>();
        private long keepEvery = 1;
        private long added;

        void add(Sample sample) {
            if (added++ % keepEvery == 0) {
                samples.add(sample);
            }
            if (samples.size() == MAX_SAMPLES) {
                samples = IntStream.range(0, MAX_SAMPLES / 2)
                        .mapToObj(i -> samples.get(2 * i))
                        .collect(Collectors.toCollection(ArrayList::new));
                keepEvery *= 2;
            }
        }
    }

    private final Map<String, History> byTrain = new HashMap<>();

    void add(String train, long timeMs, double frontM, double rearM) {
        byTrain.computeIfAbsent(train, id -> new History()).add(new Sample(timeMs, frontM, rearM));
    }

    Set<String> trains() {
        return byTrain.keySet();
    }

    List<Sample> of(String train) {
        return byTrain.getOrDefault(train, new History()).samples;
    }
}
