package org.signalbench.sut.positioning;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.MappedBalise;

/** The balises of the route, which the train sees as one list (V.A), and which of them it still awaits. */
final class RouteBalises {
    private final Map<String, MappedBalise> physicalById = new HashMap<>();
    private final Deque<MappedBalise> physicalAhead = new ArrayDeque<>();
    private final Deque<MappedBalise> virtualAhead = new ArrayDeque<>();
    private final Set<String> settled = new HashSet<>();

    /** Awaits those from the given place on. Of those awaited already, one that the estimate has overtaken stays. */
    void replace(List<MappedBalise> balises, double antennaM) {
        Set<MappedBalise> awaited = new HashSet<>(physicalAhead);
        awaited.addAll(virtualAhead);
        physicalById.clear();
        physicalAhead.clear();
        virtualAhead.clear();
        for (MappedBalise balise : balises.stream()
                .sorted(Comparator.comparingDouble(MappedBalise::positionM))
                .toList()) {
            if (balise.kind() == MappedBalise.Kind.PHYSICAL) {
                physicalById.put(balise.id(), balise);
            }
            if (awaited.contains(balise) || (balise.positionM() >= antennaM && !settled.contains(balise.id()))) {
                ahead(balise.kind()).add(balise);
            }
        }
    }

    /** Null if the route has no physical balise of that name. */
    @Nullable
    MappedBalise read(String id) {
        MappedBalise balise = physicalById.get(id);
        if (balise != null) {
            physicalAhead.remove(balise);
            settled.add(id);
        }
        return balise;
    }

    /** The next awaited balise of the kind, up to and including the place, which is then awaited no more. */
    @Nullable
    MappedBalise takeUpTo(MappedBalise.Kind kind, double positionM) {
        MappedBalise next = ahead(kind).peek();
        if (next == null || !(next.positionM() <= positionM)) {
            return null;
        }
        settled.add(next.id());
        return ahead(kind).remove();
    }

    private Deque<MappedBalise> ahead(MappedBalise.Kind kind) {
        return kind == MappedBalise.Kind.PHYSICAL ? physicalAhead : virtualAhead;
    }
}
