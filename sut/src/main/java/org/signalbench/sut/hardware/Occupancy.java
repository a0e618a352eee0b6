package org.signalbench.sut.hardware;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** What really stands on each TTD. */
final class Occupancy {
    /** A footprint is listed once for each of its pieces. */
    private final Map<String, List<Footprint>> onTtd = new HashMap<>();

    private final List<BiConsumer<String, Boolean>> listeners = new ArrayList<>();

    void onChange(BiConsumer<String, Boolean> listener) {
        listeners.add(listener);
    }

    boolean isOccupied(String ttd) {
        return onTtd.containsKey(ttd);
    }

    List<Footprint> on(Piece piece) {
        return piece.isOnLayout() ? onTtd.getOrDefault(piece.ttd(), List.of()) : List.of();
    }

    void cover(Piece piece, Footprint by) {
        if (piece.isOnLayout()) {
            List<Footprint> covering = onTtd.computeIfAbsent(piece.ttd(), ttd -> new ArrayList<>());
            covering.add(by);
            if (covering.size() == 1) {
                listeners.forEach(listener -> listener.accept(piece.ttd(), true));
            }
        }
    }

    void uncover(Piece piece, Footprint by) {
        if (piece.isOnLayout() && on(piece).remove(by) && on(piece).isEmpty()) {
            onTtd.remove(piece.ttd());
            listeners.forEach(listener -> listener.accept(piece.ttd(), false));
        }
    }
}
