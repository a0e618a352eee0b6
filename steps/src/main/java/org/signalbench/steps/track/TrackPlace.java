package org.signalbench.steps.track;

import java.util.List;
import org.signalbench.reports.text.Numbers;
import org.signalbench.steps.language.BadValue;
import org.signalbench.steps.language.Quantities;
import org.signalbench.steps.language.Reference;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Passage;
import org.signalbench.sut.track.Signal;
import org.signalbench.sut.track.Spot;
import org.signalbench.sut.track.Stretch;
import org.signalbench.sut.track.Track;
import org.signalbench.sut.track.Way;

/** Where a step says that a train's front is, and which way it faces. */
public sealed interface TrackPlace extends Reference {
    String FACING_DOWN = " facing down";
    String PATTERN = Quantities.DISTANCE + " before signal " + LayoutNames.NAME + "|(?:at " + Quantities.DISTANCE + "|"
            + Quantities.DISTANCE + " into " + LayoutNames.NAME + ")(?:" + FACING_DOWN + ")?";

    /** Throws {@link BadValue} if the layout has no such place. */
    Spot spot(Track track, Way mainWay);

    @Override
    default void checkAgainst(List<Object> earlier) {
        LayoutFixture.among(earlier).ifPresent(fixture -> spot(fixture.track(), fixture.way()));
    }

    /** Takes a text that matches {@link #PATTERN}. */
    static TrackPlace parse(String text) {
        Heading heading = text.endsWith(FACING_DOWN) ? Heading.DOWN : Heading.UP;
        String[] words = text.replace(FACING_DOWN, "").replaceFirst("^at ", "").split(" into | before signal ", -1);
        double metres = Quantities.parseDistance(words[0]).metres();
        if (words.length == 1) {
            return new At(metres, heading);
        }
        return text.contains(" into ")
                ? new Into(metres, new WayStretch(words[1]), heading)
                : new BeforeSignal(metres, words[1]);
    }

    private static void requireRoom(double metres, double roomM, String what) {
        if (metres > roomM) {
            throw new BadValue(
                    Numbers.exact(metres) + " m is too far: " + what + " is " + Numbers.rounded(roomM, 3) + " m long",
                    "Give a shorter distance, or measure from somewhere else.");
        }
    }

    record At(double positionM, Heading heading) implements TrackPlace {
        @Override
        public Spot spot(Track track, Way mainWay) {
            requireRoom(positionM, mainWay.lengthM(), "the main way");
            return mainWay.spotAt(positionM, heading);
        }
    }

    record Into(double metres, WayStretch name, Heading heading) implements TrackPlace {
        @Override
        public Spot spot(Track track, Way mainWay) {
            Stretch stretch = name.on(mainWay);
            requireRoom(metres, stretch.toM() - stretch.fromM(), stretch.id());
            return mainWay.spotAt(heading.ahead(stretch.entryM(heading), metres), heading);
        }
    }

    record BeforeSignal(double metres, String id) implements TrackPlace {
        @Override
        public Spot spot(Track track, Way mainWay) {
            LayoutName.signal(id).requireIn(track);
            Signal signal = track.signal(id);
            Passage passage = track.passage(signal.section(), signal.direction());
            double alongM = passage.alongM(signal.positionM());
            requireRoom(metres, alongM, "the part of " + signal.section() + " before the signal");
            return new Spot(passage, alongM - metres);
        }
    }
}
