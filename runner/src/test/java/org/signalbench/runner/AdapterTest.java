package org.signalbench.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.signalbench.runner.Samples.feature;
import static org.signalbench.runner.Samples.passing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Programs, good and broken, in the place of the ATP. */
@DisabledOnOs(OS.WINDOWS)
class AdapterTest extends InProject {
    private static final String SUT = "atp=sh 'my atp.sh'";
    private static final String BELL = "{\"outputs\":[{\"time_ms\":0,\"type\":\"bell\"}]}";

    /** Just enough of an ATP for the sample scenario. At 99 km/h it does what it is given. */
    static String program(String at99) {
        return """
                echo $$ >> pids
                while read -r line; do
                  printf '%%s\\n' "$line" >> requests
                  case $line in
                    *'"start"'*) echo '{"name":"Shell ATP","version":"1.4"}' ;;
                    *Speed80*) echo '{"outputs":[{"time_ms":0,"type":"ertms-standby"}]}' ;;
                    *:85*) echo '%s' ;;
                    *:99*) echo 'last words' >&2; %s ;;
                    *) echo '{"outputs":[]}' ;;
                  esac
                done
                """.formatted(BELL, at99);
    }

    /** A process that has been killed can linger as a zombie where nothing reaps orphans. */
    static void awaitAllDead(Path pids) throws IOException {
        for (String pid : Files.readAllLines(pids)) {
            await("process " + pid)
                    .pollDelay(Duration.ZERO)
                    .until(() -> ProcessHandle.of(Long.parseLong(pid))
                            .flatMap(process -> process.info().command())
                            .isEmpty());
        }
    }

    private Outcome runWith(String at99, String... scenarios) {
        return project.write("my atp.sh", program(at99))
                .write(FEATURE, feature(scenarios))
                .run("--sut", SUT, "--threads", "1", "--sut-timeout", at99.contains("wait") ? "2" : "60");
    }

    @Test
    void oneProcessServesEveryScenarioAndEveryReportNamesIt() throws IOException {
        Outcome outcome = runWith(":", passing("@req:A", "$(touch x)") + "And 5 s pass\n", passing("@req:A", "T"));

        assertThat(outcome.exit()).as(outcome.out()).isZero();
        assertThat(Files.readString(project.path("requests"))).startsWith(ServeTest.START + """
                {"op":"input","time_ms":0,"message":{"type":"atp-signal","signal":"Speed80"}}
                {"op":"input","time_ms":0,"message":{"type":"speed","kmh":85}}
                {"op":"advance","time_ms":5000}
                """ + ServeTest.START);
        assertThat(Files.readAllLines(project.path("pids"))).hasSize(1);
        awaitAllDead(project.path("pids"));
        assertThat(outcome.out()).contains("Tested: Shell ATP 1.4 as the atp");
        Outcome withPages = project.signalbench("run", "--sut", SUT);
        for (String report : List.of(
                "summary.json",
                "index.html",
                "junit.xml",
                "traceability.csv",
                "allure-results/environment.properties")) {
            assertThat(withPages.read(report)).contains("Shell ATP 1.4");
        }
    }

    static List<Arguments> faults() {
        return List.of(
                arguments("exit 0", "It exited with code 0"),
                arguments("sleep 600 & echo $! >> pids; wait", "It did not reply within 2 s"),
                arguments("yes", "not valid JSON"),
                arguments("tr '\\0' x < /dev/zero", "It floods"),
                arguments("printf '%s\\n%s\\n' '" + BELL + "' '" + BELL + "'", "more than one line"),
                arguments("echo '{}'", "outputs is missing"),
                arguments("echo '{\"error\":\"no idea\"}'", "It reported an error: no idea"),
                arguments("echo '" + BELL.replace("bell", "horn") + "'", "outputs[0].type cannot be \"horn\""),
                arguments("echo '" + BELL.replace("\"time_ms\":0,", "") + "'", "outputs[0].time_ms is missing"),
                arguments("echo '" + BELL.replace(":0", ":-1") + "'", "goes back in time"),
                arguments("echo '" + BELL.replace(":0", ":1") + "'", "it is only 0 ms"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("faults")
    void aProgramThatBreaksGivesAnErrorAndTheNextScenarioAFreshOne(String fault, String message) throws IOException {
        Outcome outcome = runWith(fault, passing("@req:A", "breaks").replace("85", "99"), passing("@req:A", "next"));

        assertThat(outcome.exit()).isEqualTo(3);
        assertThat(outcome.scenarios("verdict")).containsExactly("error", "passed");
        assertThat(outcome.scenarios("message").get(0))
                .containsSubsequence(
                        message, "The last lines exchanged:", "\"kmh\":99", "Its standard error:", "last words");
        awaitAllDead(project.path("pids"));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void whatAProgramLeavesBehindIsKilledToo() throws IOException {
        runWith(
                "(sleep 600 & echo $! >> pids); echo '" + BELL + "'",
                passing("@req:A", "S").replace("85", "99"));

        assertThat(Files.readAllLines(project.path("pids"))).hasSize(2);
        awaitAllDead(project.path("pids"));
    }

    @Test
    void aReplyLeftOverAtTheEndIsAnError() {
        project.write("my atp.sh", program(":") + "echo '" + BELL + "'\n")
                .write(FEATURE, feature(passing("@req:A", "S")));

        assertThat(project.run("--sut", SUT).scenarios("verdict")).containsExactly("error");
    }

    @Test
    void aProgramThatWillNotStartIsAnError() {
        Outcome outcome =
                project.write(FEATURE, feature(passing("@req:A", "S"))).run("--sut", "atp=./missing");

        assertThat(outcome.exit()).isEqualTo(3);
        assertThat(outcome.scenarios("message").get(0)).contains("./missing", "No such file");
    }

    @Test
    void oneThatNeverAnswersIsGivenUp() throws IOException {
        project.write(FEATURE, feature(passing("@req:A", "S").repeat(10)));

        Outcome outcome = project.run(
                "--sut", "atp=sh -c 'echo $$ >> pids; sleep 600'", "--sut-timeout", "0.1", "--threads", "1");

        assertThat(outcome.scenarios("verdict")).hasSize(10).containsOnly("error");
        assertThat(outcome.scenarios("message").get(9)).contains("was not tried again");
        awaitAllDead(project.path("pids"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "atp|is not SUBSYSTEM=COMMAND",
                "tap=cat|there is no subsystem called \"tap\"",
                "atp=cat \"x|a quote is not closed",
                "atp=missing.jar|missing.jar: there is no such file",
                "atp=class:java.lang.String|no usable implementation",
                "vss=cat|no selected scenario starts the vss"
            })
    void aWrongSutIsRefused(String argument, String message) {
        Outcome outcome =
                project.write(FEATURE, feature(passing("@req:A", "S"))).run("--sut", argument);

        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.err()).contains(message);
        assertThat(outcome.report()).doesNotExist();
    }

    @Test
    void aReplayStartsTheProgramOnlyIfItIsGivenAgain() throws IOException {
        runWith(":", passing("@req:A", "S"));
        Files.delete(project.path("pids"));

        assertThat(project.signalbench("verify", "reports/latest", "--replay").err())
                .contains("Give --sut atp=COMMAND again");
        assertThat(project.path("pids")).doesNotExist();
        assertThat(project.signalbench("verify", "reports/latest", "--replay", "--sut", SUT)
                        .exit())
                .isZero();
    }

    @Test
    void theExampleInPythonPassesTheAtpFeaturesAndFailsWhenChangedAsTheManualSays() throws Exception {
        assumeTrue(
                Processes.run(project.path(""), Map.of(), List.of("sh", "-c", "python3 --version"))
                                .exit()
                        == 0,
                "no Python");
        String example = Files.readString(Project.CHECKOUT.resolve("examples/python/atp.py"));
        String features = Project.CHECKOUT.resolve("features/atp").toString();

        assertThat(project.write("atp.py", example)
                        .run(features, "--sut", "atp=python3 atp.py")
                        .exit())
                .isZero();

        Outcome broken = project.write("atp.py", example.replace("range(3)", "range(2)"))
                .run(features, "--req", "ATP-1.1.2", "--sut", "atp=python3 atp.py");
        assertThat(broken.requirementVerdicts()).containsEntry("ATP-1.1.2", "failed");
        assertThat(broken.out()).contains("Observed: it requested \"bell, bell\"");
    }
}
