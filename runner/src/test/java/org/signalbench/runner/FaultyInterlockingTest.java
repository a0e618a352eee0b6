package org.signalbench.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.signalbench.reports.chart.Tone;
import org.signalbench.sut.interlocking.Aspect;
import org.signalbench.sut.interlocking.InterlockingOutput;
import org.signalbench.sut.interlocking.InterlockingOutput.RouteStatus;
import org.signalbench.sut.interlocking.InterlockingOutput.SignalStatus;
import org.signalbench.sut.interlocking.RouteState;
import org.signalbench.sut.interlocking.SignalUse;
import org.signalbench.sut.kernel.Implementations;
import org.signalbench.sut.kernel.Output;
import org.signalbench.sut.kernel.Reply;
import org.signalbench.sut.kernel.Subsystem;
import org.signalbench.sut.kernel.SubsystemType;
import org.signalbench.sut.track.Lie;

/** Each monitor and check against an interlocking that says something wrong. The last step alone would pass. */
class FaultyInterlockingTest {
    private static final String HARMLESS_CHECK = "Then the detection of Z1 shows free\n";

    private final Project project;

    FaultyInterlockingTest(@TempDir Path folder) {
        project = new Project(folder).requirements("R");
    }

    @ParameterizedTest
    @CsvSource({
        "double-slip, A-D, B-C, 'routes A-D and B-C are both formed, and share zone ZS'",
        "sncf-signals, 11-21, 36-2, 'routes 11-21 and 36-2 are both formed, and meet head on'",
        "set-back-signals, A-B, F-G, 'routes A-B and F-G are both formed, and meet head on'"
    })
    void routesThatFormWhateverHoldsThemAreSeen(String layout, String first, String second, String message) {
        distort(output -> output instanceof RouteStatus route && route.state() == RouteState.COMMANDED
                ? new RouteStatus(route.route(), RouteState.FORMED, route.mode(), List.of())
                : output);

        expect(
                "failed",
                message,
                layout,
                "When the signaller sets route " + first + "\nAnd the signaller sets route " + second + "\n"
                        + HARMLESS_CHECK);
    }

    @ParameterizedTest
    @CsvSource({
        "the signaller sets route A-C, point P1 is not detected in a position that leads on",
        "the detection of ZM sticks at occupied, zone ZM is occupied"
    })
    void aSignalThatOpensWithItsRouteIsSeen(String step, String message) {
        distort(output -> output instanceof SignalStatus signal && signal.use() == SignalUse.ORIGIN
                ? new SignalStatus(signal.signal(), signal.use(), Aspect.CAUTION, List.of())
                : output);

        expect(
                "failed",
                "signal A shows proceed, and " + message,
                "junction",
                "When " + step + "\nAnd the signaller sets route A-B\n" + HARMLESS_CHECK);
    }

    @ParameterizedTest
    @CsvSource({
        "the signaller sets route A-B, while a transit of zone Z1 is locked",
        "zone Z1 becomes occupied, while a train is in zone Z1"
    })
    void aPointThatMovesThoughItIsLockedIsSeen(String step, String message) {
        distort(output -> output instanceof InterlockingOutput.Refused
                ? new InterlockingOutput.DrivePoint("P1", Lie.REVERSE)
                : output);

        expect(
                "failed",
                "point P1 is driven reverse " + message,
                "junction",
                "When " + step + "\nAnd the signaller moves point P1 to reverse\n" + HARMLESS_CHECK);
    }

    @Test
    void aBreachDuringAWaitFailsTheScenarioAtItsOwnTime() {
        Outcome outcome = expect("failed", "signal A shows proceed, and zone ZM is occupied", "junction", """
                And route A-B has been set
                When the detection of ZM sticks at free
                And zone ZM becomes occupied
                Then signal A shows stop within 1 min
                """);

        assertThat(outcome.attachment(0, "Track diagram")).contains("junction at 3 s");
    }

    // Locked are the toe and reverse legs of P1, and the branch with its lead: four strokes, and one in the legend.
    @Test
    void theDiagramColoursTheLockedPathAlone() {
        Outcome outcome =
                expect("failed", "Z1 up, ZB up", "junction", "And route A-C has been set\nThen no transit is locked");

        assertThat(outcome.attachment(0, "Track diagram").lines().filter(line -> line.contains(Tone.BLUE.stroke())))
                .hasSize(5);
    }

    @Test
    void anInterlockingThatGivesNoReasonsCannotBeJudgedOnThem() {
        distort(output ->
                output instanceof InterlockingOutput.Refused ? new InterlockingOutput.Refused(List.of()) : output);

        expect("inconclusive", "gives no reason", "junction", """
                When the signaller cancels route A-B
                Then the command is refused
                And the command is refused because of "route A-B not formed"
                """);
    }

    @Test
    void aWrittenTableThatIsWrongEitherWayFailsWithItsPairsAndADiagram() throws IOException {
        project.write(
                "fixtures/layouts/ours.yaml",
                Files.readString(Project.CHECKOUT.resolve("fixtures/layouts/passing-loop.yaml"))
                        .replace("E2-F, D-E1]", "E2-F, D-E2]")
                        .replace("B2-C, A-B1]", "B2-C]"));

        Outcome outcome = expect(
                "failed",
                "A-B1, then D-E1: the table allows it, but route D-E1 is commanded, held by: route A-B1 formed",
                "ours",
                "Then every pair of routes can be set together exactly when the control table allows it\n");

        assertThat(outcome.scenarios("message").get(0))
                .contains("D-E2, then A-B1: the table forbids it, but both formed");
        assertThat(outcome.attachment(0, "Track diagram")).contains("route A-B1 is formed", "route D-E1 is commanded");
        assertThat(outcome.attachment(0, "Interlocking timeline"))
                .contains("route A-B1", "point P1", "transit Z1 up", "signal A");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Then route A-B is formed in permanent mode             | route A-B is formed
            Then route A-C is held by "route A-B formed"           | held by: route A-B formed, point P1 out of position
            Then route A-C is formed within 5 s                    | route A-C is commanded
            Then signal A shows clear within 1 s                   | signal A (origin) shows caution
            Then signal D shows proceed                            | signal D (unused) shows stop
            Then signal A is held by "zone Z1 occupied"            | signal A (origin) shows caution
            Then the use of signal B is origin                     | signal B (unused)
            Then the locked transits are "Z1 up"                   | locked are: Z1 up, ZM up
            Then no transit is locked                              | locked are: Z1 up, ZM up
            Then the interlocking drives "P1 reverse"              | it drove: none
            Then point P1 lies between its positions               | it lies normal
            Then the command is refused                            | it was accepted
            """)
    void aCheckThatIsNotMetSaysWhatIsSo(String check, String observed) {
        expect(
                "failed",
                observed,
                "junction",
                "When the signaller sets route A-B\nAnd the signaller sets route A-C\n" + check);
    }

    @Test
    void theTimelineShowsLongRouteNamesWhole() throws IOException {
        project.write(
                "fixtures/layouts/ours.yaml",
                Files.readString(Project.CHECKOUT.resolve("fixtures/layouts/junction.yaml"))
                        .replaceAll("\\bA\\b", "western_home"));

        Outcome outcome =
                expect("failed", "Z1 up", "ours", "And route western_home-B has been set\nThen no transit is locked");

        assertThat(outcome.attachment(0, "Interlocking timeline")).contains(">route western_home-B<");
    }

    @Test
    void wrongNamesAndReasonsAreFoundBeforeTheRun() {
        Outcome outcome = run("sncf-zone-3", """
                When the signaller sets route 11-22
                Then route 11-21 is held by "zone 4 occupied"
                And every pair of routes can be set together exactly when the control table allows it
                And route 11-21 is held by "bad luck"
                """);

        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.err())
                .contains(
                        "has no route \"11-22\"",
                        "has no zone \"4\"",
                        "does not hold the control table",
                        "point X blocked");
    }

    private Outcome expect(String verdict, String message, String layout, String steps) {
        Outcome outcome = run(layout, steps);
        assertThat(outcome.scenarios("verdict")).containsExactly(verdict);
        assertThat(outcome.scenarios("message").get(0)).contains(message);
        return outcome;
    }

    private Outcome run(String layout, String steps) {
        return project.write(
                        "features/f.feature",
                        "@req:R\nFeature: F\nScenario: S\nGiven the layout \"" + layout
                                + "\"\nAnd the interlocking is running\n" + steps)
                .run();
    }

    private void distort(UnaryOperator<InterlockingOutput> fault) {
        project.testing(new Implementations() {
            @Override
            public <C, I, O> Subsystem<I, O> start(SubsystemType<C, I, O> type, C config) {
                return new Distorted<>(
                        type.builtIn().apply(config),
                        output -> type.outputs().cast(fault.apply((InterlockingOutput) output)));
            }
        });
    }

    private record Distorted<I, O>(Subsystem<I, O> sound, UnaryOperator<O> fault) implements Subsystem<I, O> {
        @Override
        public Reply<O> input(long timeMs, I message) {
            return distort(sound.input(timeMs, message));
        }

        @Override
        public Reply<O> advance(long timeMs) {
            return distort(sound.advance(timeMs));
        }

        private Reply<O> distort(Reply<O> reply) {
            return new Reply<>(
                    reply.outputs().stream()
                            .map(output -> new Output<>(output.timeMs(), fault.apply(output.message()), null))
                            .toList(),
                    List.of());
        }
    }
}
