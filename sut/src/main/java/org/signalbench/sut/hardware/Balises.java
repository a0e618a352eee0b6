package org.signalbench.sut.hardware;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.signalbench.sut.etcs.TrackPacket;

/** The balises of a line: where each really lies, whatever linking says, and what it holds. */
public final class Balises {
    public record Placed(String id, double positionM) {}

    private final NavigableSet<Placed> placed =
            new TreeSet<>(Comparator.comparingDouble(Placed::positionM).thenComparing(Placed::id));
    private final Set<String> known = new HashSet<>();
    private final Map<String, List<TrackPacket>> contents = new HashMap<>();

    /** A stretch that is known to hold no balise, since a train asks in every cycle. */
    private double bareFromM;

    private double bareToM;

    /** Lays the balise, or moves it. */
    public void place(String id, double positionM) {
        remove(id);
        placeAt(id, positionM);
    }

    /** Lays the balise, unless it has been laid or taken away before. */
    public void placeIfNew(String id, double positionM) {
        if (known.add(id)) {
            placeAt(id, positionM);
        }
    }

    private void placeAt(String id, double positionM) {
        placed.add(new Placed(id, positionM));
        bareToM = bareFromM;
    }

    public void remove(String id) {
        known.add(id);
        placed.removeIf(balise -> balise.id().equals(id));
    }

    public void clear() {
        placed.clear();
        known.clear();
    }

    public void add(String id, TrackPacket packet) {
        contents.computeIfAbsent(id, key -> new ArrayList<>()).add(packet);
    }

    public List<TrackPacket> packetsOf(String id) {
        return List.copyOf(contents.getOrDefault(id, List.of()));
    }

    /** Those from the first place up to, but not at, the second. None if the second is not ahead. */
    public Collection<Placed> between(double fromM, double toM) {
        if (toM <= fromM || (fromM >= bareFromM && toM <= bareToM)) {
            return List.of();
        }
        Placed to = new Placed("", toM);
        Placed next = placed.ceiling(to);
        bareFromM = toM;
        bareToM = next == null ? Double.POSITIVE_INFINITY : next.positionM();
        return placed.subSet(new Placed("", fromM), to);
    }
}
