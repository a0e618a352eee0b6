package org.signalbench.steps.railway;

import java.util.List;
import org.signalbench.steps.language.Quantities;
import org.signalbench.steps.language.Reference;
import org.signalbench.steps.track.LayoutNames;
import org.signalbench.steps.track.TrackPlace;

/** A signal, or a distance along the main way. */
public record Landmark(String words, TrackPlace place) implements Reference {
    static final String PATTERN = "signal " + LayoutNames.NAME + "|" + Quantities.DISTANCE;

    static Landmark parse(String words) {
        return new Landmark(words, TrackPlace.parse((words.startsWith("signal ") ? "0 m before " : "at ") + words));
    }

    @Override
    public void checkAgainst(List<Object> earlier) {
        place.checkAgainst(earlier);
    }

    @Override
    public String toString() {
        return words;
    }
}
