package org.signalbench.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.signalbench.reports.result.Verdict;

class CommandsTest {
    private Project project;

    @BeforeEach
    void startEmpty(@TempDir Path folder) {
        project = new Project(folder);
    }

    @Test
    void theStarterProjectPasses() {
        assertThat(project.signalbench("init", ".").exit()).isZero();

        Outcome outcome = project.run();

        assertThat(outcome.exit()).isZero();
        assertThat(outcome.requirementVerdicts()).containsOnlyKeys("OUR-1", "OUR-2");
    }

    @Test
    void initWritesNothingIfAnyFileIsInTheWay() {
        project.write("ours/fixtures/atp/our-atp.yaml", "mine");

        Outcome outcome = project.signalbench("init", "ours");

        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.err()).contains("ours/fixtures/atp/our-atp.yaml: this exists already");
        assertThat(project.path("ours/fixtures/atp/our-atp.yaml")).hasContent("mine");
        assertThat(project.path("ours/features")).doesNotExist();
    }

    @Test
    void theWholeSuiteCanBeWrittenOutAndHasNoProblems() {
        project.signalbench("init", ".", "--suite");

        Outcome outcome = project.signalbench("check");

        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.out()).startsWith("No problems");
        assertThat(project.path("fixtures/atp/strict.yaml"))
                .hasSameBinaryContentAs(Project.CHECKOUT.resolve("fixtures/atp/strict.yaml"));
    }

    @Test
    void stepsShowsMeaningExampleAndValuesForAWord() {
        assertThat(project.signalbench("steps", "ANTENNA").out())
                .containsSubsequence(
                        "When the antenna reads {atp-signal}",
                        "Gives the ATP a signal",
                        "Example: When the antenna reads Speed60",
                        "BD, Speed40")
                .doesNotContain("a beacon signals stop");
        assertThat(project.signalbench("steps", "zebra").exit()).isEqualTo(2);
    }

    @Test
    void stepsEndsWithTheTopicsAndATopicWithAScenarioToStartFrom() {
        assertThat(project.signalbench("steps").out())
                .containsSubsequence("== atp ==", "== values ==", "steps TOPIC", "interlocking", "Routes, points");
        assertThat(project.signalbench("steps", "ATP").out())
                .containsSubsequence("Bundled: strict", "A scenario to start from", "Given the ATP is in charge")
                .doesNotContain("== railway ==");
    }

    @Test
    void stepsFindsAWordThatOnlyAValueHas() {
        assertThat(project.signalbench("steps", "eddy-current").out()).contains("a ban on the {special-brake} brake");
    }

    static Stream<String> commands() {
        return Signalbench.withEveryCommand(Environment.ofThisProcess()).getSubcommands().keySet().stream()
                .filter(name -> !name.equals("help"));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void eachCommandHasHelpWithAnExample(String command) {
        Outcome outcome = project.signalbench(command, "--help");

        assertThat(outcome.exit()).isZero();
        assertThat(outcome.out()).contains("Usage: signalbench " + command, "Exit codes", "\n  signalbench " + command);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void bashCompletesCommandsAndOptions() throws Exception {
        project.write("completion.bash", project.signalbench("completion").out())
                .write("try.bash", """
                source completion.bash
                try() { COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMP_LINE="$*"; _complete_signalbench; echo "${COMPREPLY[*]}"; }
                try signalbench mer
                try signalbench run --sha
                """);

        assertThat(Processes.run(project.path(""), Map.of(), List.of("bash", "try.bash"))
                        .out()
                        .lines())
                .containsExactly("merge", "--shard");
    }

    @Test
    void aMissingOrMistypedCommandIsBadUsage() {
        assertThat(project.signalbench().exit()).isEqualTo(2);
        assertThat(project.signalbench("chek").err()).contains("signalbench check");
    }

    @Test
    void progressCountsScenariosAndThoseNotPassed() {
        StringWriter err = new StringWriter();
        try (Progress progress = new Progress(2, new PrintWriter(err), false)) {
            progress.scenarioFinished(Verdict.PASSED);
            progress.show();
            progress.scenarioFinished(Verdict.FAILED);
            progress.show();
        }

        assertThat(err.toString().lines())
                .containsExactly("1 of 2 scenarios", "2 of 2 scenarios, 1 not passed; writing the reports");
    }
}
