package org.signalbench.runner;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.signalbench.reports.result.RunResult;
import org.signalbench.reports.result.ScenarioResult;
import org.signalbench.reports.result.Verdict;
import org.signalbench.runner.gherkin.WrittenScenario;
import picocli.CommandLine;

/**
 * Runs features from a team's own build or IDE, with all of the command line's checks and reports. Like the package
 * {@code org.signalbench.api}, it keeps working from one release to the next.
 *
 * <pre>{@code
 * @TestFactory
 * Stream<DynamicNode> features() {
 *     return SignalbenchTests.run("features", "--sut", "atp=class:com.example.OurAtp");
 * }
 * }</pre>
 */
public final class SignalbenchTests {
    private SignalbenchTests() {}

    /**
     * Takes the arguments of {@code signalbench run}; the report goes to target/signalbench unless they say otherwise.
     * Returns a test for each scenario, and a last one for the run's verdict. Bad input is thrown.
     */
    public static Stream<DynamicNode> run(String... arguments) {
        RunCommand command = new RunCommand();
        command.report.out = Path.of("target", "signalbench");
        Signalbench.configured(new CommandLine(command)).parseArgs(arguments);
        try {
            RunCommand.Finished finished = command.run(Environment.ofThisProcess());
            RunResult run = finished.result();
            Map<String, WrittenScenario> written = finished.plan().selected().stream()
                    .collect(Collectors.toMap(scenario -> scenario.scenario().id(), scenario -> scenario));
            Stream<DynamicNode> files = run.scenarios().stream()
                    .collect(Collectors.groupingBy(
                            result -> result.scenario().file(), LinkedHashMap::new, Collectors.toList()))
                    .entrySet()
                    .stream()
                    .map(file -> DynamicContainer.dynamicContainer(
                            file.getKey(), file.getValue().stream().map(result -> test(result, written))));
            return Stream.concat(files, Stream.of(DynamicTest.dynamicTest("the run's verdict", () -> judge(run))));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static DynamicTest test(ScenarioResult result, Map<String, WrittenScenario> written) {
        Path file = Objects.requireNonNull(written.get(result.scenario().id()))
                .file()
                .input()
                .path();
        return DynamicTest.dynamicTest(
                result.scenario().title(),
                java.net.URI.create(file.toUri() + "?line=" + result.scenario().line()),
                () -> {
                    if (!result.attempt().passed()) {
                        throw new AssertionError(
                                result.verdict() + " " + result.scenario().place() + "\n"
                                        + result.attempt().message());
                    }
                });
    }

    private static void judge(RunResult run) {
        if (run.verdict() != Verdict.PASSED) {
            throw new AssertionError(run.headline() + ". " + run.explanation());
        }
    }
}
