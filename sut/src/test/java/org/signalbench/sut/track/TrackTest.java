package org.signalbench.sut.track;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrackTest {
    private final Track track = Layouts.junction();
    private final Way way = track.mainWay();

    @Test
    void theTrackForksAtAFacingPointAndEndsAtAnOpenPort() {
        assertThat(track.after(track.passage("west", Direction.A_TO_B)))
                .extracting(Passage::toString)
                .containsExactly("p.toe to p.normal", "p.toe to p.reverse");
        assertThat(track.after(track.passage("south", Direction.B_TO_A)))
                .extracting(Passage::lie)
                .containsExactly(Lie.REVERSE);
        assertThat(track.after(track.passage("west", Direction.B_TO_A))).isEmpty();
    }

    @Test
    void signalsComeInTheOrderOfTravel() {
        assertThat(track.signalsOn(track.passage("west", Direction.B_TO_A)))
                .extracting(Signal::id)
                .containsExactly("near", "far");
    }

    @Test
    void aTtdGoesOnIntoASectionThatIsEnteredAtItsEndB() {
        assertThat(way.ttds().all())
                .containsExactly(new Stretch("W", 0, 100), new Stretch("P", 100, 150), new Stretch("N", 150, 220));
        assertThat(way.vss().all()).extracting(Stretch::id).containsExactly("W1", "W2", "P1", "P2", "N");
        assertThat(List.of(way.firstVssOf(1), way.lastVssOf(1), way.lastVssOf(2), way.ttdOf(3)))
                .containsExactly(2, 3, 4, 1);
    }

    @ParameterizedTest
    @CsvSource({
        "-1, -1, -1",
        "0, 0, -1",
        "-0.0, 0, -1",
        "39.9, 0, 0",
        "40, 1, 0",
        "40.1, 1, 1",
        "220, 5, 4",
        "221, 5, 5"
    })
    void aBorderBelongsToTheSideThatIsAskedFor(double positionM, int up, int down) {
        assertThat(way.vss().indexAt(positionM, Heading.UP)).isEqualTo(up);
        assertThat(way.vss().indexAt(positionM, Heading.DOWN)).isEqualTo(down);
    }

    @Test
    void positionsAndSpotsAgree() {
        Spot spot = new Spot(track.passage("north", Direction.A_TO_B), 60);

        assertThat(way.spotAt(160, Heading.DOWN)).isEqualTo(spot);
        assertThat(way.positionOf(spot)).hasValue(160);
        assertThat(way.positionOf("south", 1)).isEmpty();
    }

    @Test
    void aWayFollowsTheGivenLies() {
        assertThat(track.wayThrough(track.passage("west", Direction.A_TO_B), point -> Lie.REVERSE)
                        .ttds()
                        .all())
                .extracting(Stretch::id)
                .containsExactly("W", "P", "S");
    }

    @Test
    void aWayRoundAReversingLoopEndsWhereItMeetsItself() {
        assertThat(Layouts.reversingLoop().mainWay().lengthM()).isEqualTo(320);
    }

    @Test
    void bordersLieWhereTheirDecimalsSay() {
        Layout line = Layout.line("model", List.of(new Part("T", "A", 0.1), new Part("T", "B", 0.2)));

        assertThat(new Track(line).mainWay().lengthM()).isEqualTo(0.3);
    }
}
