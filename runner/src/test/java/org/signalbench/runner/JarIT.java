package org.signalbench.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.signalbench.runner.Processes.jarCommand;
import static org.signalbench.runner.Samples.failing;
import static org.signalbench.runner.Samples.feature;
import static org.signalbench.runner.Samples.passing;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.signalbench.reports.output.Folders;

/** What only the shaded jar, in a process of its own, can show. */
class JarIT extends InProject {
    private Outcome jar(Map<String, String> environment, String... arguments) throws Exception {
        return Processes.run(project.path(""), environment, jarCommand(arguments));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anInterruptedRunLeavesNoProgramBehindAndNoReport() throws Exception {
        project.write(
                        "atp.sh",
                        AdapterTest.program("trap '' TERM INT; sleep 600 & echo $! >> pids; touch hanging; wait"))
                .write(FEATURE, feature(passing("@req:A", "S").replace("85", "99")));
        Process run = new ProcessBuilder(jarCommand("run", "--sut", "atp=sh atp.sh", "--sut-timeout", "600"))
                .directory(project.path("").toFile())
                .start();
        await().atMost(Duration.ofMinutes(2)).until(() -> Files.exists(project.path("hanging")));

        // The JVM takes this signal as it takes Ctrl-C.
        run.destroy();

        assertThat(run.waitFor()).isNotZero();
        AdapterTest.awaitAllDead(project.path("pids"));
        assertThat(project.path("reports/latest")).doesNotExist();
    }

    @Test
    void whatCucumberWouldPassIsRefused() throws Exception {
        project.write(
                        FEATURE,
                        "@req:A\nFeature: F\nScenario: Empty\nScenario Outline: No rows\n" + Samples.PASSING_STEPS)
                .write(
                        "features/b.feature",
                        feature(passing("@req:A", "S").replace("Given", "given") + "And nonsense"));

        Outcome outcome = jar(Map.of(), "run", "features", "missing");

        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.err())
                .contains("a.feature:3: ", "a.feature:4: ", "b.feature:4: ", "b.feature:7: undefined", "missing: ");
        assertThat(outcome.report()).doesNotExist();
    }

    @Test
    void cucumbersOwnSettingsCannotTurnAFailureIntoAPass() throws Exception {
        project.write(FEATURE, feature(failing("@req:A", "S"), passing("@req:A @good", "T")));

        Outcome outcome = jar(
                Map.of(
                        "JAVA_TOOL_OPTIONS", "-Dcucumber.execution.dry-run=true -Dcucumber.filter.tags=@good",
                        "CUCUMBER_EXECUTION_DRY_RUN", "true"),
                "run",
                "--no-html");

        assertThat(outcome.exit()).isEqualTo(1);
        assertThat(outcome.scenarios("verdict")).containsExactly("failed", "passed");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void accentsAndNumbersSurviveAnyLocale() throws Exception {
        String title = "Größe é: \"I\" ? / <";
        project.write(
                "features/plain.feature",
                feature(failing("@req:A", title).replace("80 km", "79.5 km")).getBytes(StandardCharsets.UTF_16));
        // Named by the shell, since this JVM's own locale may have no accents.
        Processes.run(
                project.path("features"),
                Map.of(),
                List.of("sh", "-c", "mv plain.feature \"$(printf 'd\\303\\251part 1.feature')\""));

        Outcome outcome =
                jar(Map.of("LC_ALL", "C", "JAVA_TOOL_OPTIONS", "-Duser.language=tr -Duser.country=TR"), "run");

        assertThat(outcome.exit()).as(outcome.err()).isEqualTo(1);
        assertThat(outcome.out()).contains("features/départ 1.feature:3: " + title, "kmh=79.5");
        assertThat(outcome.scenarios("name")).containsExactly(title);
        assertThat(outcome.scenarios("file")).containsExactly("features/départ 1.feature");
        assertThat(outcome.read("index.html")).contains("Größe é");
        assertThat(outcome.read("messages.ndjson")).contains("Größe é");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void pathsWithAccentsWorkAsArgumentsAndAsWorkingDirectoryInAnyLocale() throws Exception {
        List<String> command = new ArrayList<>(List.of("sh", "-c", """
        name=$(printf 'D\\303\\251p\\303\\264t 1')
        mkdir "$name" && cd "$name" && "$@" init "$name" && "$@" run "$name" --out "../$name.out" &&
        "$@" verify --replay "../$name.out"
        """, "sh"));
        command.addAll(jarCommand());

        Outcome outcome = Processes.run(project.path(""), Map.of("LC_ALL", "C"), command);

        assertThat(outcome.exit()).as(outcome.out() + outcome.err()).isZero();
        assertThat(outcome.out()).contains("Dépôt 1.out are whole and unchanged");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aFullDiskLeavesTheEarlierReportAndNoOther() throws Exception {
        String earlier =
                project.write(FEATURE, feature(passing("@req:A", "S"))).run().read("SHA256SUMS");
        // A limit on the size of files, which only Allure's page exceeds, stands in for the disk.
        List<String> command = new ArrayList<>(List.of("sh", "-c", "ulimit -f 2000; exec \"$@\"", "sh"));
        command.addAll(jarCommand("run"));

        Outcome outcome = Processes.run(project.path(""), Map.of(), command);

        assertThat(outcome.exit()).isEqualTo(3);
        assertThat(outcome.err()).contains("is from an earlier run", "could not be read or written");
        assertThat(outcome.read("SHA256SUMS")).isEqualTo(earlier);
        assertThat(project.path("reports").toFile().list()).containsExactly("latest");
    }

    @Test
    void aKilledRunLeavesTheEarlierReportWhole() throws Exception {
        String earlier =
                project.write(FEATURE, feature(passing("@req:A", "S"))).run().read("SHA256SUMS");
        project.write(FEATURE, feature(passing("@req:A", "S").repeat(3_000)));
        Process run = new ProcessBuilder(jarCommand("run"))
                .directory(project.path("").toFile())
                .start();

        await().atMost(Duration.ofMinutes(2))
                .until(() -> project.path("reports").toFile().list().length > 1);
        run.destroyForcibly().waitFor();

        assertThat(Files.readString(project.path("reports/latest/SHA256SUMS"))).isEqualTo(earlier);
        for (Path left : Folders.children(project.path("reports"))) {
            boolean isReport = left.endsWith("latest");
            assertThat(project.signalbench("verify", (isReport ? left : left.resolve("new")).toString())
                                    .exit()
                            == 0)
                    .isEqualTo(isReport);
        }
    }
}
