package org.signalbench.steps.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.signalbench.reports.input.BadInput;
import org.signalbench.reports.input.InputFile;
import org.signalbench.sut.track.Stretch;
import org.signalbench.sut.track.Track;
import org.signalbench.sut.track.Way;

class LayoutFixtureTest {
    private static final String STATION = """
            sections:
              - {id: west, length_m: 300, detection: [W1, W2, Z]}
              - {id: north, length_m: 100, detection: [N]}
            points:
              - {id: p, length_m: 30, detection: [Z]}
            double_slips:
              - {id: d, length_m: 40, detection: [D], paths: [[b2, a1, normal], [a1, b1, reverse]]}
            crossings:
              - {id: x, length_m: 20, detection: [X]}
            connections:
              - [west.b, p.toe]
              - [p.normal, d.a1]
              - [d.b2, x.a1]
              - [x.b2, north.b]
            signals:
              - {id: S1, section: west, direction: a_to_b, position_m: 200}
              - {id: S2, section: north, direction: b_to_a}
            """;

    private final Path folder;

    LayoutFixtureTest(@TempDir Path folder) {
        this.folder = folder;
    }

    private LayoutFixture read(String yaml) throws IOException {
        return LayoutFixture.KIND.read(
                new InputFile(Files.writeString(folder.resolve("a.yaml"), yaml), "my-layout.yaml"));
    }

    @Test
    void aStationIsReadWithItsDefaults() throws IOException {
        LayoutFixture station = read(STATION);

        assertThat(station.layout().name()).isEqualTo("my-layout");
        assertThat(station.way().ttds().all())
                .containsExactly(
                        new Stretch("W1", 0, 100),
                        new Stretch("W2", 100, 200),
                        new Stretch("Z", 200, 330),
                        new Stretch("D", 330, 370),
                        new Stretch("X", 370, 390),
                        new Stretch("N", 390, 490));
        assertThat(station.track().signal("S2").positionM()).isZero();
    }

    @Test
    void lengthsComeFromAboveOrBelowAndTheRestIsShared() throws IOException {
        Way way = read("""
                line:
                  - {id: A, length_m: 1000, vss: [A1, {id: A2, length_m: 600}, A3]}
                  - {id: B, vss: [{id: B1, length_m: 50}, {id: B2, length_m: 70}]}
                  - {id: C, length_m: 80}
                """).way();

        assertThat(way.vss().all())
                .containsExactly(
                        new Stretch("A1", 0, 200),
                        new Stretch("A2", 200, 800),
                        new Stretch("A3", 800, 1000),
                        new Stretch("B1", 1000, 1050),
                        new Stretch("B2", 1050, 1120),
                        new Stretch("C", 1120, 1200));
    }

    @Test
    void piecesThatShareALengthEndExactlyWhereTheWholeDoes() throws IOException {
        Way way = read("line: [{id: A, length_m: 1000, vss: [A1, A2, A3]}, {id: B, length_m: 500}]")
                .way();

        assertThat(way.ttds().all()).containsExactly(new Stretch("A", 0, 1000), new Stretch("B", 1000, 1500));
    }

    @Test
    void aSignalMayStandAtTheVeryEndOfASectionOfThreeEqualTtds() throws IOException {
        Track track =
                read(STATION.replace("300", "1000").replace("200", "1000")).track();

        assertThat(track.signal("S1").positionM())
                .isEqualTo(track.element("west").lengthM());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            crossings:        | crosings:                          | 8  | unknown field "crosings"
            length_m: 30,     | length_m: 30, lenght: 1,           | 5  | unknown field "lenght"
            id: x,            | id: north,                         | 9  | "north" is used twice, first at line 3
            id: S2            | id: S1                             | 17 | "S1" is used twice, first at line 16
            id: S2            | id: S 2                            | 17 | "S 2" cannot be a name
            [W1, W2, Z]       | [W1, W1, Z]                        | 2  | "W1" is used twice
            [N]               | []                                 | 3  | a gap: north lies in no TTD
            ', detection: [N]'| ''                                 | 3  | "detection" is missing
            [N]               | [{id: N, length_m: 90}]            | 3  | a gap of 10 m
            [N]               | [{id: N, length_m: 100.5}]         | 3  | an overlap of 0.5 m
            [N]               | [{id: N, length_m: 100}, M]        | 3  | nothing is left
            [N]               | [{id: N, length_m: 100, vss: [{id: V, length_m: 60}]}] | 3 | a gap of 40 m: the VSSs of N
            [N]               | [{id: N, vss: [V, W1]}]            | 3  | an overlap: W1 is in N here, and in W1 at line 2
            [N]               | [W1]                               | 3  | W1 is made of pieces that do not touch
            [W1, W2, Z]       | [Z, W2, W1]                        | 5  | Z is made of pieces that do not touch
            'length_m: 100, ' | ''                                 | 3  | the lengths of the TTDs of north are not all known
            length_m: 100     | length_m: 0                        | 3  | "length_m" cannot be 0
            length_m: 300     | length_m: 300 m                    | 2  | "length_m" must be a number
            west.b            | wets.b                             | 11 | no element "wets"
            p.toe             | p.a                                | 11 | p has no port "a"
            p.toe             | p                                  | 11 | "p" is not a port
            north.b           | west.b                             | 14 | west.b is joined twice, first at line 11
            north.b           | x.b2                               | 14 | x.b2 is joined twice
            ', north.b'       | ''                                 | 14 | exactly two ports
            a1, b1, reverse   | a1, b1, normal                     | 7  | use one port at the same time
            a1, b1, reverse   | a1, a2, reverse                    | 7  | cannot join a1 and a2
            a1, b1, reverse   | a1, b1                             | 7  | two ports and a position
            a1, b1, reverse   | a1, b1, left                       | 7  | cannot be "left"
            section: west     | section: p                         | 16 | no section "p"
            position_m: 200   | position_m: 301                    | 16 | "position_m" cannot be 301
            a_to_b            | up                                 | 16 | "direction" cannot be "up"
            """)
    void oneMistakeGetsOneMessageWithItsLine(String right, String wrong, int line, String cause) {
        assertThat(STATION).containsOnlyOnce(right);

        assertRefused(STATION.replace(right, wrong), line, cause);
    }

    @Test
    void aLineStandsAlone() {
        assertRefused(STATION + "line: [{id: T, length_m: 5}]", 18, "\"line\" is a whole layout");
    }

    @Test
    void aLayoutNeedsTrack() {
        assertRefused("name: empty", 1, "the layout has no section");
    }

    private void assertRefused(String yaml, int line, String cause) {
        BadInput refusal = catchThrowableOfType(BadInput.class, () -> read(yaml));

        assertThat(refusal.problems())
                .singleElement()
                .asString()
                .startsWith("my-layout.yaml:" + line + ":")
                .contains(cause);
    }
}
