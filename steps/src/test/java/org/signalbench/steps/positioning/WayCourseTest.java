package org.signalbench.steps.positioning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.signalbench.steps.onboard.Span;
import org.signalbench.sut.track.Connection;
import org.signalbench.sut.track.Direction;
import org.signalbench.sut.track.Element;
import org.signalbench.sut.track.End;
import org.signalbench.sut.track.Heading;
import org.signalbench.sut.track.Layout;
import org.signalbench.sut.track.Lie;
import org.signalbench.sut.track.Part;
import org.signalbench.sut.track.Track;
import org.signalbench.sut.track.Way;

class WayCourseTest {
    // The main way is west 0-400, P1 400-440 and main 440-940, which lies with its end b first.
    private static final Track TRACK = new Track(new Layout(
            "fork",
            List.of(
                    Element.section("west", List.of(new Part("W", "W", 400))),
                    Element.point("P1", List.of(new Part("Z", "Z", 40))),
                    Element.section("main", List.of(new Part("M", "M", 500))),
                    Element.section("siding", List.of(new Part("S", "S", 300)))),
            List.of(
                    new Connection(new End("west", "b"), new End("P1", "toe")),
                    new Connection(new End("P1", "normal"), new End("main", "b")),
                    new Connection(new End("P1", "reverse"), new End("siding", "a"))),
            List.of()));

    private static Course course(String through, Direction direction, Lie lie) {
        Way way = TRACK.wayThrough(TRACK.passage(through, direction), point -> lie);
        return new WayCourse(TRACK.mainWay(), way, Heading.UP);
    }

    @Test
    void aTrainIntoTheSidingSharesOnlyTheTrackBeforeIt() {
        Course siding = course("west", Direction.A_TO_B, Lie.REVERSE);

        assertThat(siding.place(new Extent(null, 300, 600))).containsExactly(new Span(300, 400), new Span(400, 440));
        assertThat(siding.place(Extent.at(null, 600))).isEmpty();
        assertThat(siding.place(Extent.at("main", 100))).isEmpty();
        assertThat(siding.place(Extent.at("siding", 100))).containsExactly(new Span(540, 540));
    }

    @Test
    void aTrainInTheOtherDirectionCountsFromTheOtherEnd() {
        Course back = course("main", Direction.A_TO_B, Lie.NORMAL);
        Course down = new WayCourse(TRACK.mainWay(), TRACK.mainWay(), Heading.DOWN);

        for (Course course : List.of(back, down)) {
            assertThat(course.place(new Extent(null, 500, 600))).containsExactly(new Span(340, 440));
            assertThat(course.place(Extent.at("main", 100))).containsExactly(new Span(100, 100));
        }
    }
}
