package org.signalbench.steps.track;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.signalbench.sut.track.Connection;
import org.signalbench.sut.track.Element;
import org.signalbench.sut.track.End;
import org.signalbench.sut.track.Layout;
import org.signalbench.sut.track.Part;
import org.signalbench.sut.track.Passage;

/** Finds the TTDs or VSSs that are not in one piece. */
final class Scattered {
    private record Piece(String element, String name) {}

    private final Map<Piece, Piece> mergedInto = new HashMap<>();
    private final Map<End, Piece> pieceAtPort = new HashMap<>();
    private final Set<Piece> pieces = new LinkedHashSet<>();

    private Scattered() {}

    static Set<String> among(Layout layout, Function<Part, String> name) {
        Scattered search = new Scattered();
        layout.elements().forEach(element -> search.add(element, name));
        layout.connections().forEach(search::merge);
        Set<String> seen = new HashSet<>();
        Set<String> scattered = new LinkedHashSet<>();
        for (Piece piece : search.pieces) {
            if (!search.mergedInto.containsKey(piece) && !seen.add(piece.name())) {
                scattered.add(piece.name());
            }
        }
        return scattered;
    }

    private void add(Element element, Function<Part, String> name) {
        element.parts().forEach(part -> pieces.add(new Piece(element.id(), name.apply(part))));
        for (Passage passage : element.passages()) {
            pieceAtPort.put(passage.entry(), new Piece(element.id(), name.apply(passage.part(0))));
        }
    }

    private void merge(Connection connection) {
        Piece one = pieceAtPort.get(connection.one());
        Piece other = pieceAtPort.get(connection.other());
        if (one != null
                && other != null
                && one.name().equals(other.name())
                && !root(one).equals(root(other))) {
            mergedInto.put(root(other), root(one));
        }
    }

    private Piece root(Piece piece) {
        Piece root = piece;
        for (Piece next = mergedInto.get(root); next != null; next = mergedInto.get(root)) {
            root = next;
        }
        return root;
    }
}
