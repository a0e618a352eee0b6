package org.signalbench.sut.routes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.signalbench.sut.track.Passage;

/** A way from a signal, as far as it has been followed. It knows the rules that every route must keep. */
final class Trail {
    private final List<Passage> passages = new ArrayList<>();
    private final Map<String, List<Passage>> byElement = new HashMap<>();

    Trail(Passage start) {
        add(start);
    }

    /** No port is used twice, which also bars the starting section, and a slip is passed again only as it lies. */
    boolean allows(Passage next) {
        for (Passage earlier : byElement.getOrDefault(next.element().id(), List.of())) {
            if (earlier.lie() != next.lie()
                    || earlier.path().a().equals(next.path().a())
                    || earlier.path().b().equals(next.path().b())) {
                return false;
            }
        }
        return true;
    }

    void add(Passage next) {
        passages.add(next);
        byElement.computeIfAbsent(next.element().id(), id -> new ArrayList<>()).add(next);
    }

    void stepBack() {
        Passage last = passages.remove(passages.size() - 1);
        Objects.requireNonNull(byElement.get(last.element().id())).remove(last);
    }

    Passage last() {
        return passages.get(passages.size() - 1);
    }

    List<Passage> passages() {
        return List.copyOf(passages);
    }
}
