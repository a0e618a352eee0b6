package org.signalbench.sut.interlocking;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One of a transit's upstream conditions ("conditions amont", 6.2.1.2). It applies while the trailing points of the
 * zone have these positions.
 *
 * @param onlyFor the routes that it applies to where those points do not show which way the train came, as on a
 *     crossing; otherwise empty
 * @param transit null behind an origin signal, where no transit comes first
 * @param between zones that the train runs over between that transit, or signal, and this zone
 */
record Upstream(
        List<Setting> trailing,
        Set<RouteGraph> onlyFor,
        @Nullable TransitGraph transit,
        List<Zone> between) {

    boolean appliesTo(RouteGraph holder) {
        return trailing.stream().allMatch(Setting::isControlled) && (onlyFor.isEmpty() || onlyFor.contains(holder));
    }

    boolean isMet(RouteGraph holder) {
        // Once another route has taken the upstream transit, it has been free since this train passed.
        boolean upstreamFree = transit == null || !holder.equals(transit.holder());
        return upstreamFree && between.stream().noneMatch(Zone::isOccupied);
    }
}
