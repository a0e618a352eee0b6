package org.signalbench.steps.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.signalbench.steps.fixtures.Fixtures;
import org.signalbench.steps.track.LayoutFixture;
import org.signalbench.sut.routes.Orientation;
import org.signalbench.sut.track.Element;
import org.signalbench.sut.track.Track;

class TrackDiagramTest {
    private static final Fixtures FIXTURES = new Fixtures(List.of());

    @ParameterizedTest
    @ValueSource(strings = {"junction", "station", "double-slip", "crossing-loop", "sncf-zone-7", "three-ttd-line"})
    void everyElementIsPlacedAndNoTwoPiecesTouch(String layout) {
        Track track = FIXTURES.get(LayoutFixture.KIND, layout).track();

        Placement placement = place(track);

        assertThat(placement.pieces.stream().map(piece -> piece.element))
                .containsOnlyOnceElementsOf(track.layout().elements());
        for (Piece piece : placement.pieces) {
            assertThat(placement.pieces)
                    .filteredOn(other -> placement.y(other) == placement.y(piece)
                            && other.x <= piece.right()
                            && piece.x <= other.right())
                    .containsExactly(piece);
            assertThat(piece.after).allMatch(joint -> joint.length() > 0);
        }
    }

    @Test
    void theStationsPlatformsLieInTheOrderInWhichNoTracksCross() {
        Placement placement = place(FIXTURES.get(LayoutFixture.KIND, "station").track());

        assertThat(placement.pieces.stream()
                        .filter(piece -> piece.label.startsWith("track"))
                        .sorted(Comparator.comparingDouble(placement::y))
                        .map(piece -> piece.label))
                .containsExactly("track1", "track2", "track3", "track4");
    }

    @Test
    void aRingAndAReversingLoopAreEachCutOnce() {
        Placement placement =
                place(FIXTURES.get(LayoutFixture.KIND, "crossing-loop").track());

        assertThat(placement.pieces.stream()
                        .filter(piece -> piece.element == null)
                        .map(piece -> piece.label))
                .containsExactlyInAnyOrder("(1)", "(1)", "(2)", "(2)");
    }

    private static Placement place(Track track) {
        return new Placement(Unrolling.of(
                track, new Orientation(track), element -> element.kind() == Element.Kind.SECTION ? 80.0 : 0.0));
    }
}
