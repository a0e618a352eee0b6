package org.signalbench.runner.vss;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.signalbench.runner.Outcome;
import org.signalbench.runner.Project;
import org.signalbench.sut.kernel.Implementations;
import org.signalbench.sut.kernel.Output;
import org.signalbench.sut.kernel.Reply;
import org.signalbench.sut.kernel.Subsystem;
import org.signalbench.sut.kernel.SubsystemType;

class VssStepsTest {
    private static final String TRAIN_ON_VSS21 = """
            And the VSS logic starts with
              | VSS21    |
              | occupied |
              | train A  |
            """;

    private Project project;

    @BeforeEach
    void createProject(@TempDir Path folder) {
        project = new Project(folder).requirements("A");
    }

    private Outcome run(String... scenarios) {
        StringBuilder feature =
                new StringBuilder("@req:A\nFeature: f\nBackground:\nGiven the layout \"three-ttd-line\"\n");
        for (int i = 0; i < scenarios.length; i++) {
            feature.append("Scenario: s")
                    .append(i)
                    .append('\n')
                    .append(scenarios[i])
                    .append('\n');
        }
        return project.write("features/a.feature", feature.toString()).run();
    }

    @Test
    void aWrongStateFailsWithBothRowsAndTheTransitionsThatFired() {
        Outcome outcome = run(TRAIN_ON_VSS21 + """
                When train A is granted full supervision to the end of VSS22
                And 30 s pass
                Then the sections are
                  | VSS21   | VSS22 |
                  | unknown | free  |""");

        assertThat(outcome.exit()).isEqualTo(1);
        assertThat(outcome.scenarios("message").get(0)).contains("""
                Expected: VSS22 is free
                Observed: VSS22 is unknown
                                    VSS11  VSS12  VSS21    VSS22    VSS23  VSS31  VSS32  VSS33
                          expected  -      -      unknown  free     -      -      -      -
                          observed  free   free   unknown  unknown  free   free   free   free
                                                           ^^^
                          Transitions since the last table:
                            30 s  VSS21  to unknown  #7A
                            30 s  VSS22  to unknown  #1B
                """);
    }

    @Test
    void everyCheckCanFail() {
        String ended = TRAIN_ON_VSS21 + "When train A reports end of mission\n";
        Outcome outcome = run(
                ended + "Then VSS21 is free",
                ended + "Then the VSS logic has declared train A disconnected",
                TRAIN_ON_VSS21 + "When 30 s pass\nThen the VSS logic has declared nobody disconnected",
                ended + "Then VSS21 became unknown by #10B",
                ended + "Then VSS21 has stayed unknown",
                ended + "Then VSS22 became free by #4A",
                ended + "Then VSS21 became unknown by #7A\nAnd VSS21 became unknown by #7A",
                ended + "Then the sections passed through\n| VSS21 |\n| ambiguous |",
                ended
                        + "Then the sections are\n| VSS21 |\n| unknown |\nAnd the sections passed through\n| VSS21 |\n| unknown |");

        assertThat(outcome.scenarios("verdict")).hasSize(9).containsOnly("failed");
        assertThat(outcome.scenarios("message").get(3)).contains("it became unknown by #7A");
    }

    @Test
    void theChartShowsStatesTransitionsAndBothPositions() {
        Outcome outcome = run(TRAIN_ON_VSS21 + """
                When train A reports its front 500 m into VSS23 with integrity confirmed
                And train B is unseen 10 m into VSS11
                And TTD10 reports occupied
                And 30 s pass
                Then VSS23 is unknown""");

        assertThat(outcome.attachment(0, "VSS time chart"))
                .contains(">train A, true<", ">train A, reported<", ">train B, true<", ">TTD10<", ">VSS33<")
                .contains(">free (#2A #6A)<", ">unknown (#1A)<", ">unknown (#7A)<", ">mute timer of train A<")
                .doesNotContain("train B, reported");
        assertThat(outcome.attachment(0, "VSS time chart").split("stroke-dasharray", -1))
                .as("around three dashed lines: the legend's, the reported front and the reported rear")
                .hasSize(4);
    }

    @Test
    void withoutTransitionNamesOnlyTheStepThatAsksForOneIsInconclusive() {
        project.testing(rewriting(output -> Stream.of(new Output<>(output.timeMs(), output.message(), null))));
        String ended = TRAIN_ON_VSS21 + "When train A reports end of mission\n";

        Outcome outcome = run(ended + "Then VSS21 is unknown", ended + "Then VSS21 became unknown by #7A");

        assertThat(outcome.scenarios("verdict")).containsExactly("passed", "inconclusive");
        assertThat(outcome.scenarios("message").get(1)).contains("does not name its transitions");
    }

    @Test
    void aLogicThatSendsNothingNeverPasses() {
        project.testing(rewriting(output -> Stream.empty()));

        Outcome outcome =
                run(TRAIN_ON_VSS21 + "Then VSS21 is occupied", "And the VSS logic starts up\nThen VSS21 is unknown");

        assertThat(outcome.scenarios("verdict")).containsExactly("inconclusive", "failed");
        assertThat(outcome.scenarios("message")).allMatch(message -> message.contains("not reported"));
    }

    @Test
    void mistakesAreRefusedBeforeTheRun() {
        String started = "And the VSS logic starts up\n";
        String report = started + "When train A reports its front ";
        String table = "And the VSS logic starts with\n";
        String check = "\nThen VSS21 is free";
        Map<String, String> refusals = Map.ofEntries(
                Map.entry(started + "Then the sections are\n| VSS24 |\n| free |", "has no VSS \"VSS24\""),
                Map.entry(started + "Then the sections are\n| VSS21 |\n| fre |", "\"fre\" is not a VSS state"),
                Map.entry(started + "Then the sections are\n| VSS21 |\n| |", "\"\" is not a VSS state"),
                Map.entry(started + "Then the sections are\n| VSS21 |", "the table has 1 row"),
                Map.entry(started + "Then the sections are\n| VSS21 | VSS21 |\n| free | free |", "names VSS21 twice"),
                Map.entry(started + "When train X reports end of mission" + check, "tells the VSS logic about train X"),
                Map.entry(
                        started + "When the authority of train Y is withdrawn" + check,
                        "tells the VSS logic about train Y"),
                Map.entry(started + "Then VSS21 became free by #6B", "\"#6B\" is not a transition"),
                Map.entry(report + "1001 m into VSS21 with integrity lost" + check, "VSS21 is only 1000 m long"),
                Map.entry(report + "1 m into VSS21 with speed 1 km/h" + check, "is not an integrity status"),
                Map.entry(report + "1 m into VSS21 with integrity lost, sped 1 km/h" + check, "\"sped\" is not a part"),
                Map.entry(report + "1 m into VSS21 with integrity lost, age 1 s, age 2 s" + check, "its age twice"),
                Map.entry(report + "1 m into VSS21 with integrity lost, length 0 m" + check, "cannot be 0 m long"),
                Map.entry(table + "| VSS21 |\n| occupied |" + check, "needs a reporting train"),
                Map.entry(table + "| VSS21 |\n| occupied |\n| A |" + check, "\"A\" is not a train"),
                Map.entry(
                        table + "| VSS21 | VSS23 |\n| occupied | occupied |\n| train A | train A |" + check,
                        "do not adjoin"),
                Map.entry("And the mute timer of VSS21 is 1 s\n" + started + check, "has one value everywhere"),
                Map.entry(
                        "And the ghost train propagation timer of VSS21 is 1 s\n" + started + check,
                        "has no TTD \"VSS21\""),
                Map.entry(started + "And the mute timer is 1 s" + check, "this step comes too late"));

        Outcome outcome = run(refusals.keySet().toArray(String[]::new));

        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.err()).contains(refusals.values());
    }

    @Test
    void aTimerStepBeatsTheFixtureWhichBeatsTheStandardValue() {
        project.write("fixtures/vss/ours.yaml", "mute_ms: 5000\n");
        String settings = "And the VSS settings \"ours\"\n";

        Outcome outcome = run(
                settings + TRAIN_ON_VSS21 + "When 5 s pass\nThen VSS21 is unknown",
                "And the mute timer is 6 s\n" + settings + TRAIN_ON_VSS21 + "When 5 s pass\nThen VSS21 is occupied");

        assertThat(outcome.scenarios("verdict")).containsExactly("passed", "passed");
    }

    private interface Rewrite {
        Stream<Output<Object>> apply(Output<?> output);
    }

    /** The built-in subsystems, with their outputs changed on the way out. */
    private static Implementations rewriting(Rewrite rewrite) {
        return new Implementations() {
            @Override
            public <C, I, O> Subsystem<I, O> start(SubsystemType<C, I, O> type, C config) {
                Subsystem<I, O> builtIn = BUILT_IN.start(type, config);
                return new Subsystem<>() {
                    @Override
                    public Reply<O> input(long timeMs, I message) {
                        return rewritten(builtIn.input(timeMs, message));
                    }

                    @Override
                    public Reply<O> advance(long timeMs) {
                        return rewritten(builtIn.advance(timeMs));
                    }

                    private Reply<O> rewritten(Reply<O> reply) {
                        List<Output<O>> outputs = reply.outputs().stream()
                                .flatMap(rewrite::apply)
                                .map(it ->
                                        new Output<>(it.timeMs(), type.outputs().cast(it.message()), it.rule()))
                                .toList();
                        return new Reply<>(outputs, List.of());
                    }
                };
            }
        };
    }
}
