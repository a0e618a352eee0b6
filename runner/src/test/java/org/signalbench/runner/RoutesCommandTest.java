package org.signalbench.runner;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoutesCommandTest {
    private static final String FORK = """
            sections:
              - {id: w, length_m: 100, detection: [ZW]}
              - {id: n, length_m: 100, detection: [N1, N2]}
              - {id: s, length_m: 100, detection: [S1, S2]}
              - {id: e, length_m: 100, detection: [ZE]}
            points: [{id: P, length_m: 10, detection: [ZP]}]
            connections: [[w.b, P.toe], [P.normal, n.a], [P.reverse, s.b], [n.b, e.a]]
            signals:
              - {id: A, section: w, direction: a_to_b}
              - {id: B, section: n, direction: a_to_b}
              - {id: C, section: s, direction: b_to_a}
              - {id: D, section: e, direction: a_to_b}
              - {id: F, section: w, direction: b_to_a}
            """;

    private final Project project;

    RoutesCommandTest(@TempDir Path folder) {
        project = new Project(folder);
    }

    @Test
    void jsonGivesPointsAndZonesInTheOrderOfTravel() {
        assertThat(json(FORK)).isEqualTo(Outcome.json("""
                {"routes": [
                 {"id": "A-B", "entry": "A", "exit": "B", "points": {"P": "normal"}, "detection": ["ZP", "N1", "N2"],
                  "conflicts": ["A-C"]},
                 {"id": "A-C", "entry": "A", "exit": "C", "points": {"P": "reverse"}, "detection": ["ZP", "S2", "S1"],
                  "conflicts": ["A-B"]},
                 {"id": "B-D", "entry": "B", "exit": "D", "points": {}, "detection": ["ZE"], "conflicts": []}]}
                """));
    }

    @Test
    void theTableAndCsvShowTheSameRoutes() {
        project.write("fixtures/layouts/fork.yaml", FORK.replace("id: D", "id: =D"));

        assertThat(project.signalbench("routes", "fork").out()).isEqualToNormalizingNewlines("""
                route  entry  exit  points     zones       wheel detector  conflicts
                A-B    A      B     P normal   ZP, N1, N2  A               A-C
                A-C    A      C     P reverse  ZP, S2, S1  A               A-B
                B-=D   B      =D               ZE          B

                3 routes, 1 conflicting pair.
                """);
        assertThat(project.signalbench("routes", "fork", "--format", "csv")
                        .out()
                        .lines())
                .hasSize(4)
                .endsWith("\"B-=D\",\"B\",\"'=D\",\"\",\"ZE\",\"\",\"\",\"B\",\"\",\"\"");
    }

    @Test
    void routesThatMeetHeadOnWithNoZoneInCommonAreShownApart() {
        assertThat(project.signalbench("routes", "sncf-signals", "--format", "csv")
                        .out()
                        .lines())
                .endsWith("\"36-2\",\"36\",\"2\",\"\",\"ZA\",\"\",\"\",\"36\",\"\",\"11-21, 11-45, 11-43\"");
    }

    @Test
    void aRouteMayCrossItselfAndTurnButNeverComesBackToItsStart() {
        JsonNode routes = Outcome.json(project.signalbench("routes", "crossing-loop", "--format", "json")
                .out());

        assertThat(routes.findValuesAsText("id")).containsExactly("A-B", "B-C", "C-D", "D-E");
        assertThat(routes.at("/routes/0/detection"))
                .isEqualTo(Outcome.json("[\"Z1\", \"ZX\", \"Z2\", \"Z3\", \"ZX\", \"ZB\"]"));
    }

    // From a1, normal leads to b2, round the loop to a2, and on to b1. Reverse leads to b1 at once. Normal and then
    // reverse would need the slip to move under the train.
    @Test
    void aSlipIsPassedTwiceOnlyInOnePosition() {
        JsonNode routes = json("""
                sections:
                  - {id: in, length_m: 9, detection: [I]}
                  - {id: loop, length_m: 9, detection: [L]}
                  - {id: out, length_m: 9, detection: [O]}
                double_slips: [{id: S, length_m: 9, detection: [Z]}]
                connections: [[in.b, S.a1], [S.b2, loop.a], [loop.b, S.a2], [S.b1, out.a]]
                signals: [{id: A, section: in, direction: a_to_b}, {id: B, section: out, direction: a_to_b}]
                """);

        assertThat(routes.findValuesAsText("id")).containsExactly("A-B.1", "A-B.2");
        assertThat(routes.findValues("detection"))
                .containsExactly(Outcome.json("[\"Z\", \"L\", \"Z\", \"O\"]"), Outcome.json("[\"Z\", \"O\"]"));
    }

    @Test
    void whatItPrintsCanBeListedInTheLayout() {
        JsonNode derived = json(FORK);

        assertThat(json(FORK + "routes: " + derived.get("routes"))).isEqualTo(derived);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            routes: [{id: R, entry: A, exit: B}]                                    | it passes point P and gives no position
            routes: [{id: R, entry: A, exit: B, points: {P: reverse}}]              | the end of the track at s.a without meeting signal B
            routes: [{id: R, entry: B, exit: D, points: {P: normal}}]               | it does not pass P
            routes: [{id: R, entry: A, exit: B, points: {Q: normal}}]               | the layout has no point "Q"
            routes: [{id: R, entry: A, exit: B, points: {P: left}}]                 | Use one of: normal, reverse
            routes: [{id: R, entry: A, exit: X}]                                    | the layout has no signal "X"
            routes: [{id: R, entry: A, exit: D, points: {P: normal}}]               | route R runs past signal B
            routes: [{id: R, entry: B, exit: D, straddled: [A]}]                    | runs past no signal "A"
            routes: [{id: R, entry: B, exit: D, detection: [N2]}]                   | Add ZE. Remove N2.
            routes: [{id: R, entry: B, exit: D, conflicts: [Q]}]                    | Remove Q.
            routes: [{id: R, entry: B, exit: D}, {id: R, entry: B, exit: D}]        | the name "R" is used twice
            control_table: {A-B: [A-C], A-C: []}                                    | has no row for B-D
            control_table: {A-B: [A-X], A-C: [], B-D: []}                           | the layout has no route "A-X"
            control_table: {A-B: [A-B], A-C: [], B-D: []}                           | its own conflict
            wheel_detectors: [{id: A, element: P, direction: a_to_b}]               | has the name of a signal
            wheel_detectors: [{id: W, element: P, direction: a_to_b, position_m: 11}] | from 0 to 10
            """)
    void whatDoesNotFitTheTrackIsRefusedAtItsLine(String line, String message) {
        Outcome outcome = routes(FORK + line);

        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).startsWith("layout.yaml:14: ").contains(message, "1 problem found");
    }

    @Test
    void aListedRouteThatTrailsAPointFromItsOtherSideIsRefused() {
        String layout = FORK + "  - {id: G, section: n, direction: b_to_a}\n"
                + "routes: [{id: R, entry: G, exit: F, points: {P: reverse}}]";

        assertThat(routes(layout).err()).contains("it comes in at P.normal", "Make P normal");
    }

    @Test
    void anUnknownLayoutIsRefused() {
        assertThat(project.signalbench("routes", "junktion").err())
                .contains("no layout named \"junktion\"", "junction");
        assertThat(project.signalbench("routes", "ours.yaml").err()).contains("ours.yaml: there is no such file");
    }

    @Test
    void eachUnsignalledLoopDoublesTheRoutes() {
        assertThat(json(loopsInARow(5, "a_to_b")).get("routes")).hasSize(32);
    }

    @Test
    void aSearchThatWouldExplodeIsGivenUpWithARemedy() {
        Outcome outcome = routes(loopsInARow(60, "a_to_b"));

        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.err()).contains("more than 5000 routes", "at signal A", "Add signals");
    }

    @Test
    void waysThatLeadToNoSignalAreNotSearched() {
        assertThat(routes(loopsInARow(60, "b_to_a")).out()).startsWith("No routes");
    }

    // At each end, 5 lines and 25 platforms give 250 routes over one throat: 2 * (250 * 249 / 2) pairs. The arrivals
    // from both ends on one platform add 25 * 5 * 5.
    @Test
    void aStationOf500Routes() {
        List<String> sections = new ArrayList<>();
        List<String> points = new ArrayList<>();
        List<String> connections = new ArrayList<>(List.of("[W4.toe, WT24.toe]", "[E4.toe, ET24.toe]"));
        // Each fan: the name of its points, of its sections, the end that it joins, and how many.
        for (String fan : List.of("W w b 5", "E e a 5", "WT t a 25", "ET t b 25")) {
            Iterator<String> fields = Pattern.compile(" ").splitAsStream(fan).iterator();
            String point = fields.next();
            String section = fields.next();
            String end = "." + fields.next();
            int count = Integer.parseInt(fields.next());
            IntStream.range(0, count).forEach(i -> sections.add(section + i));
            for (int i = 1; i < count; i++) {
                points.add(point + i);
                connections.add("[" + section + i + end + ", " + point + i + ".reverse]");
                connections.add(
                        "[" + (i == 1 ? section + 0 + end : point + (i - 1) + ".toe") + ", " + point + i + ".normal]");
            }
        }
        String element = "{id: #, length_m: 9, detection: [#]}";
        String signals = "{id: a#, section: #, direction: b_to_a}, {id: b#, section: #, direction: a_to_b}";

        Outcome outcome = routes("sections: " + each(sections, element) + "\npoints: " + each(points, element)
                + "\nconnections: " + connections + "\nsignals: " + each(sections, signals));

        assertThat(outcome.out()).contains("500 routes, 62875 conflicting pairs.");
    }

    private static List<String> each(List<String> ids, String template) {
        return ids.stream().distinct().map(id -> template.replace("#", id)).toList();
    }

    private static String loopsInARow(int count, String lastSignalFaces) {
        StringBuilder sections = new StringBuilder("sections:\n  - {id: s0, length_m: 9, detection: [s0]}\n");
        StringBuilder points = new StringBuilder("points:\n");
        StringBuilder connections = new StringBuilder("connections:\n");
        for (int i = 1; i <= count; i++) {
            sections.append("  - {id: s#, length_m: 9, detection: [s#]}\n".replace("#", "" + i));
            points.append("  - {id: p#, length_m: 9, detection: [p#]}\n  - {id: q#, length_m: 9, detection: [q#]}\n"
                    .replace("#", "" + i));
            connections.append(("  - [s" + (i - 1) + ".b, p#.toe]\n  - [p#.normal, q#.normal]\n"
                            + "  - [p#.reverse, q#.reverse]\n  - [q#.toe, s#.a]\n")
                    .replace("#", "" + i));
        }
        return "" + sections + points + connections + "signals:\n  - {id: A, section: s0, direction: a_to_b}\n"
                + "  - {id: B, section: s" + count + ", direction: " + lastSignalFaces + "}\n";
    }

    private Outcome routes(String layout) {
        return project.write("layout.yaml", layout).signalbench("routes", "layout.yaml");
    }

    private JsonNode json(String layout) {
        Outcome outcome = project.write("layout.yaml", layout).signalbench("routes", "layout.yaml", "--format", "json");
        assertThat(outcome.err()).isEmpty();
        return Outcome.json(outcome.out());
    }
}
