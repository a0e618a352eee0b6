package org.signalbench.runner.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.signalbench.reports.result.Attempt;
import org.signalbench.reports.result.Campaign;
import org.signalbench.reports.result.Coverage;
import org.signalbench.reports.result.PackedInput;
import org.signalbench.reports.result.Shard;
import org.signalbench.runner.gherkin.FeatureFile;
import org.signalbench.runner.gherkin.WrittenScenario;
import org.signalbench.runner.language.CheckedSteps;
import org.signalbench.steps.bench.BenchSettings;

/** A run that has passed every check. {@code earlierAttempts} is by scenario id. {@code inputs} lacks the fixtures. */
public record Plan(
        String suite,
        Path suiteFolder,
        String selection,
        Optional<Shard> shard,
        Coverage coverage,
        Campaign campaign,
        List<PackedInput> inputs,
        List<FeatureFile> files,
        List<WrittenScenario> selected,
        Map<String, List<Attempt>> earlierAttempts,
        CheckedSteps steps,
        BenchSettings settings,
        Request.Subject subject) {

    public BenchSettings settingsFor(WrittenScenario written, int threads) {
        return settings.repeating(steps.scriptOf(written.scenario().id()), threads);
    }

    public List<Attempt> earlierAttemptsAt(WrittenScenario written) {
        return earlierAttempts.getOrDefault(written.scenario().id(), List.of());
    }
}
