package org.signalbench.sut.hardware;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Which TTDs really have something on them. */
final class Occupancy {
    private final Map<String, Integer> piecesOnTtd = new HashMap<>();
    private final List<BiConsumer<String, Boolean>> listeners = new ArrayList<>();

    void onChange(BiConsumer<String, Boolean> listener) {
        listeners.add(listener);
    }

    boolean isOccupied(String ttd) {
        return piecesOnTtd.containsKey(ttd);
    }

    void cover(Piece piece) {
        if (piece.isOnLayout() && piecesOnTtd.merge(piece.ttd(), 1, Integer::sum) == 1) {
            listeners.forEach(listener -> listener.accept(piece.ttd(), true));
        }
    }

    void uncover(Piece piece) {
        if (piece.isOnLayout() && piecesOnTtd.merge(piece.ttd(), -1, Integer::sum) == 0) {
            piecesOnTtd.remove(piece.ttd());
            listeners.forEach(listener -> listener.accept(piece.ttd(), false));
        }
    }
}
