package org.signalbench.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.signalbench.sut.kernel.Implementations;
import org.signalbench.sut.kernel.Output;
import org.signalbench.sut.kernel.Reply;
import org.signalbench.sut.kernel.Subsystem;
import org.signalbench.sut.kernel.SubsystemType;
import org.signalbench.sut.onboard.DriverOutput;
import org.signalbench.sut.onboard.JuridicalEntry;
import org.signalbench.sut.onboard.TrainOutput;

/** The on-board's steps must fail when they should, and refuse what they cannot use. */
class OnboardStepsTest {
    private static final String START = """
            @req:R
            Feature: On-board
              Background:
                Given the on-board's train is "reference"
                And the national values "exact-speed"
                And the on-board is in FS in level 2 at 1000 m, authorised to 2000 m at 100 km/h
            """;

    @TempDir
    Path folder;

    /** Each scenario is its steps, with semicolons between the lines. */
    private Project project(String... scenarios) {
        String text = IntStream.range(0, scenarios.length)
                .mapToObj(i -> "Scenario: Number " + i + "\n" + scenarios[i].replace(";", "\n") + "\n")
                .collect(Collectors.joining("", START, ""));
        return new Project(folder).requirements("R").write("features/onboard.feature", text);
    }

    private static Implementations dropping(Class<?> lost) {
        return new Implementations() {
            @Override
            public <C, I, O> Subsystem<I, O> start(SubsystemType<C, I, O> type, C config) {
                Subsystem<I, O> real = type.builtIn().apply(config);
                return new Subsystem<>() {
                    @Override
                    public Reply<O> input(long timeMs, I message) {
                        return filter(real.input(timeMs, message));
                    }

                    @Override
                    public Reply<O> advance(long timeMs) {
                        return filter(real.advance(timeMs));
                    }

                    private Reply<O> filter(Reply<O> reply) {
                        List<Output<O>> kept = reply.outputs().stream()
                                .filter(output -> !lost.isInstance(output.message()))
                                .toList();
                        return new Reply<>(kept, reply.notes());
                    }
                };
            }
        };
    }

    @Test
    void everyCheckFailsOnAWrongClaim() {
        String[] wrong = {
            "Then the on-board commands the service brake",
            "When the odometer reports 106 km/h at 1010 m;Then the on-board's strongest command so far is no brake",
            "Then the on-board has sent 2 brake commands",
            "Then the on-board's traction cut-off is on",
            "Then the on-board is in mode SR",
            "When the odometer reports 105 km/h at 1010 m;Then the on-board tells the driver nothing",
            "Then the on-board's last notice mentions \"B1\"",
            "Then the on-board asks the driver to acknowledge \"trip\"",
            "Then the on-board sends the RBC \"authority-request\"",
            "Then the display shows the status warning",
            "Then the display shows release speed monitoring",
            "Then the display shows a permitted speed of 99 km/h",
            "Then the display shows an intervention speed of 100 km/h",
            "Then the display shows a release speed of 1 km/h",
            "Then the juridical record holds the mode changes nothing",
            "Then the juridical record holds these speeds;|time|speed|;|0 s|1 km/h|",
            "Then a train at 72 km/h meets these limits before 2000 m;|warning|;|340.3 m|",
            "Then a train at 72 km/h meets these limits before 2000 m;|emergency brake|;|239.7 m|",
            "Given the train runs at 72 km/h;Then the train stops between 1000 m and 1900 m within 2 min",
            "Given the train runs at 72 km/h;Then the train stops between 1950 m and 2000 m within 2 min",
            "Given the train runs at 72 km/h;Then the train stops between 1000 m and 2000 m within 5 s",
            "Given the train runs at 0 km/h;Then the train stops between 900 m and 2000 m within 5 s",
            "Given the train runs at 72 km/h;Then the train passes 1100 m at between 0 km/h and 71 km/h within 9 s",
            "Given the train runs at 72 km/h;Then the train passes 900 m at between 0 km/h and 80 km/h within 9 s",
            "Given the train runs at 72 km/h;When 1 s passes;Then the odometer has counted 21 m"
        };

        assertThat(project(wrong).run().scenarios("verdict"))
                .hasSize(wrong.length)
                .containsOnly("failed");
    }

    @Test
    void anOnboardThatCommandsNoBrakesPassesNothing() {
        Outcome outcome = project(
                        "Then the on-board commands no brake",
                        "Then the on-board's strongest command so far is no brake",
                        "Then the juridical record holds every telegram so far",
                        "Given the train runs at 72 km/h;Then the train stops between 1000 m and 2000 m within 2 min")
                .testing(dropping(TrainOutput.BrakeCommand.class))
                .run();

        assertThat(outcome.scenarios("verdict")).hasSize(4).containsOnly("failed");
    }

    @Test
    void aGapInTheJuridicalRecordIsNamed() {
        Outcome outcome = project("Then the juridical record holds every telegram so far")
                .testing(dropping(JuridicalEntry.RecordedInput.class))
                .run();

        assertThat(outcome.scenarios("message").get(0)).contains("it lacks radio-telegram");
    }

    @Test
    void aStartThatIsNotReachedIsInconclusive() {
        Outcome outcome = project("Then the on-board commands no brake")
                .testing(dropping(DriverOutput.LevelAndMode.class))
                .run();

        assertThat(outcome.scenarios("verdict")).containsExactly("inconclusive");
    }

    @Test
    void theReportHoldsTheRecordAndTheChart() {
        Outcome outcome = project(
                        "Given the train runs at 72 km/h;Then the train stops between 1900 m and 2000 m within 2 min")
                .run();

        assertThat(outcome.attachment(0, "Juridical record"))
                .contains("mode: FS", "speed: 72 km/h at 1000 m", "brake-command brake=SERVICE");
        assertThat(outcome.attachment(0, "Speed against distance"))
                .contains("permitted speed", "warning", "service brake", "end of authority");
        assertThat(outcome.attachment(0, "Message trace")).doesNotContain("recorded-");
    }

    @Test
    void unusableValuesAreRefusedBeforeTheRun() {
        String check = ";Then the on-board commands no brake";
        Outcome outcome = project(
                        "When the radio carries this authority;|end|dangerpoint|;|5 km|6 km|" + check,
                        "When the radio carries this authority;|end|danger point|;|5 km|100 m|" + check,
                        "When the radio carries this authority;|end|end speed|release speed|;|5 km|40 km/h|national|"
                                + check,
                        "When the radio carries this linking;|balise|reaction|;|B1|message|" + check,
                        "When the radio carries a gradient of 5 ‰ from 2 km to 1 km" + check,
                        "When the driver acknowledges \"anything\"" + check,
                        "Given the train runs at 72 km/h;When the odometer reports 0 km/h at 1 km" + check)
                .signalbench("check");

        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.err())
                .contains(
                        "\"dangerpoint\" is not a column",
                        "the danger point lies before the end",
                        "has no danger point, overlap or release speed",
                        "a row has no \"at\"",
                        "has no length",
                        "\"anything\" is not a topic",
                        "does not go with the running train",
                        "7 problems found");
    }
}
