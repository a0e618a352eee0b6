package org.signalbench.sut.routes;

import java.util.ArrayList;
import java.util.List;
import org.signalbench.sut.track.Passage;

/** The part of one passage that lies in one zone. Distances count from the entry signal of a route. */
public record Leg(String zone, Passage passage, double fromM, double toM) {
    /** The zones in the order of travel. One that is left and entered again is there twice. */
    public static List<String> zonesOf(List<Leg> legs) {
        List<String> zones = new ArrayList<>();
        for (Leg leg : legs) {
            if (zones.isEmpty() || !zones.get(zones.size() - 1).equals(leg.zone())) {
                zones.add(leg.zone());
            }
        }
        return zones;
    }
}
