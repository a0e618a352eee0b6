package org.signalbench.sut.interlocking;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The expansion rule of 6.2.1.2: for each transit, which positions of its trailing points select which upstream one. */
final class TransitChains {
    /** One run of a route through one zone, and the points that it trails there. */
    record Link(TransitGraph transit, List<Setting> trailing) {}

    private final Map<TransitGraph, Map<Upstream, Set<RouteGraph>>> routesByCondition = new HashMap<>();

    void add(RouteGraph route, List<Zone> leadIn, List<Link> links) {
        Map<TransitGraph, Integer> lastRun = new HashMap<>();
        for (int i = 0; i < links.size(); i++) {
            lastRun.put(links.get(i).transit(), i);
        }
        TransitGraph upstream = null;
        List<Zone> between = new ArrayList<>(leadIn);
        for (int i = 0; i < links.size(); i++) {
            Link link = links.get(i);
            if (Objects.equals(lastRun.get(link.transit()), i)) {
                routesByCondition
                        .computeIfAbsent(link.transit(), transit -> new HashMap<>())
                        .computeIfAbsent(
                                new Upstream(link.trailing(), Set.of(), upstream, between), key -> new HashSet<>())
                        .add(route);
                upstream = link.transit();
                between = new ArrayList<>();
            } else {
                // The route comes back over this crossing. Its transit is freed only then, so nothing may wait for it.
                between.add(link.transit().zone());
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
