package org.signalbench.runner;

import io.cucumber.plugin.ConcurrentEventListener;
import io.cucumber.plugin.event.EventPublisher;
import io.cucumber.plugin.event.PickleStepTestStep;
import io.cucumber.plugin.event.TestCase;
import io.cucumber.plugin.event.TestCaseFinished;
import io.cucumber.plugin.event.TestCaseStarted;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.signalbench.reports.input.InputFile;
import org.signalbench.reports.input.Problems;
import org.signalbench.runner.gherkin.FeatureFile;
import org.signalbench.runner.gherkin.SuiteFile;
import org.signalbench.runner.gherkin.WrittenScenario;
import org.signalbench.runner.language.ScenarioCheck;
import org.signalbench.runner.language.StepLanguage;
import org.signalbench.runner.language.TeamCode;
import org.signalbench.steps.bench.BenchSettings;
import org.signalbench.steps.bench.Script;
import org.signalbench.steps.fixtures.Fixtures;
import org.signalbench.sut.kernel.Implementations;

/** Under plain Cucumber, tells a statistical scenario its own steps, as Signalbench's runner does. */
public final class ScriptsPlugin implements ConcurrentEventListener {
    private @Nullable StepLanguage language;

    @Override
    public void setEventPublisher(EventPublisher publisher) {
        publisher.registerHandlerFor(TestCaseStarted.class, event -> started(event.getTestCase()));
        publisher.registerHandlerFor(TestCaseFinished.class, event -> BenchSettings.leaveThread());
    }

    private void started(TestCase testCase) {
        boolean repeats = testCase.getTestSteps().stream()
                .anyMatch(step -> step instanceof PickleStepTestStep written
                        && written.getPattern() != null
                        && written.getPattern().contains("{hazard}"));
        if (repeats) {
            BenchSettings settings =
                    new BenchSettings(new Fixtures(List.of()), BenchSettings.DEFAULT_SEED, Implementations.BUILT_IN);
            settings.repeating(scriptOf(testCase, settings), 1).enterThread();
        }
    }

    private synchronized Script scriptOf(TestCase testCase, BenchSettings settings) {
        if (language == null) {
            language = new StepLanguage(TeamCode.NONE);
        }
        List<WrittenScenario> written = read(Path.of(testCase.getUri())).scenarios().stream()
                .filter(each -> each.scenario().line() == testCase.getLocation().getLine())
                .toList();
        return ScenarioCheck.checkAll(written, language, settings, new Problems()).values().stream()
                .findFirst()
                .orElse(Script.NONE);
    }

    private static FeatureFile read(Path path) {
        String name = path.toString();
        try {
            return FeatureFile.parse(new SuiteFile(new InputFile(path, name), name, name, ""), Files.readString(path));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
