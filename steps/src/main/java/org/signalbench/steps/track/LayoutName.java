package org.signalbench.steps.track;

import java.util.List;
import java.util.function.Function;
import org.signalbench.reports.input.Nearest;
import org.signalbench.steps.language.BadValue;
import org.signalbench.steps.language.Reference;
import org.signalbench.sut.track.Track;

/** A name in a step, which the scenario's layout must hold. */
public final class LayoutName implements Reference {
    private final String id;
    private final String noun;
    private final Function<Track, List<String>> namesOfItsKind;

    private LayoutName(String id, String noun, Function<Track, List<String>> namesOfItsKind) {
        this.id = id;
        this.noun = noun;
        this.namesOfItsKind = namesOfItsKind;
    }

    public static LayoutName vss(String id) {
        return new LayoutName(id, "VSS", Track::vss);
    }

    public static LayoutName ttd(String id) {
        return new LayoutName(id, "TTD", Track::ttds);
    }

    public static LayoutName zone(String id) {
        return new LayoutName(id, "zone", Track::ttds);
    }

    public static LayoutName section(String id) {
        return new LayoutName(id, "section", Track::sections);
    }

    public static LayoutName point(String id) {
        return new LayoutName(id, "point", Track::points);
    }

    public static LayoutName signal(String id) {
        return new LayoutName(id, "signal", Track::signals);
    }

    public String id() {
        return id;
    }

    // A scenario with no layout is refused for that, by its step's "needs".
    @Override
    public void checkAgainst(List<Object> earlier) {
        LayoutFixture.among(earlier).ifPresent(fixture -> requireIn(fixture.track()));
    }

    void requireIn(Track track) {
        requireAmong(namesOfItsKind.apply(track), id, noun, track);
    }

    /** For the names that a subsystem adds to a layout. */
    public static void requireAmong(List<String> known, String id, String noun, Track track) {
        if (!known.contains(id)) {
            throw new BadValue(
                    "the layout \"" + track.layout().name() + "\" has no " + noun + " \"" + id + "\"",
                    Nearest.hint(id, known));
        }
    }

    @Override
    public String toString() {
        return id;
    }
}
