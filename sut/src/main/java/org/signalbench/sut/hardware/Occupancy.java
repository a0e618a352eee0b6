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
        return !on(ttd).isEmpty();
    }

    List<Footprint> on(String ttd) {
        return onTtd.computeIfAbsent(ttd, id -> new ArrayList<>());
    }

    void cover(Piece piece, Footprint by) {
        if (piece.isOnLayout()) {
            List<Footprint> covering = piece.occupants(this);
            covering.add(by);
            if (covering.size() == 1) {
                listeners.forEach(listener -> listener.accept(piece.ttd(), true));
            }
        }
    }

    void uncover(Piece piece, Footprint by) {
        if (piece.isOnLayout()
                && piece.occupants(this).remove(by)
                && piece.occupants(this).isEmpty()) {
            listeners.forEach(listener -> listener.accept(piece.ttd(), false));
        }
    }
}
