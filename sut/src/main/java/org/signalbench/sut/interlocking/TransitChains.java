package org.signalbench.sut.interlocking;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** The expansion rule of 6.2.1.2: for each transit, which positions of its trailing points select which upstream one. */
final class TransitChains {
    private final Map<TransitGraph, Map<Upstream, Set<RouteGraph>>> routesByCondition = new HashMap<>();

    /** {@code transits} are in the order of travel, with one entry for each element that the route meets in a zone. */
    void add(
            RouteGraph route,
            List<Zone> leadIn,
            List<TransitGraph> transits,
            Map<TransitGraph, List<Setting>> trailing) {
        Map<TransitGraph, Integer> lastMet = new HashMap<>();
        IntStream.range(0, transits.size()).forEach(i -> lastMet.put(transits.get(i), i));
        TransitGraph upstream = null;
        List<Zone> between = new ArrayList<>(leadIn);
        for (int i = 0; i < transits.size(); i++) {
            TransitGraph transit = transits.get(i);
            if (Objects.equals(lastMet.get(transit), i)) {
                Upstream condition =
                        new Upstream(trailing.getOrDefault(transit, List.of()), Set.of(), upstream, between);
                routesByCondition
                        .computeIfAbsent(transit, key -> new LinkedHashMap<>())
                        .computeIfAbsent(condition, key -> new HashSet<>())
                        .add(route);
                upstream = transit;
                between = new ArrayList<>();
            } else {
                // The route meets this zone again. Its transit is freed only then, so nothing before may wait for it.
                between.add(transit.zone());
            }
        }
    }

    void chainAll() {
        routesByCondition.forEach((transit, conditions) -> transit.chainTo(conditions.entrySet().stream()
                .map(entry -> narrowed(entry.getKey(), entry.getValue(), conditions.keySet()))
                .toList()));
    }

    private static Upstream narrowed(Upstream condition, Set<RouteGraph> routes, Set<Upstream> all) {
        boolean pointsDecide = all.stream().allMatch(other -> other.equals(condition) || exclude(condition, other));
        return pointsDecide
                ? condition
                : new Upstream(condition.trailing(), routes, condition.transit(), condition.between());
    }

    private static boolean exclude(Upstream one, Upstream other) {
        return one.trailing().stream()
                .anyMatch(setting -> other.trailing()
                        .contains(new Setting(setting.point(), setting.lie().opposite())));
    }
}
