package org.signalbench.runner.execution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.signalbench.reports.input.Problems;
import org.signalbench.reports.result.Verdict;
import org.signalbench.runner.Project;
import org.signalbench.runner.plan.Plan;
import org.signalbench.runner.plan.Planner;
import org.signalbench.runner.plan.Request;
import org.signalbench.steps.adapter.Adapters;
import org.signalbench.sut.kernel.Implementations;

class CollectorTest {
    @Test
    void aCrashBeforeTheFirstScenarioMakesEveryPlannedOneAnError(@TempDir Path folder) throws IOException {
        new Project(folder).signalbench("init", ".");
        Request everything = new Request(
                folder,
                Request.Sources.of(List.of(), List.of()),
                Request.Narrowing.NONE,
                Optional.empty(),
                Request.Subject.BUILT_IN);
        Plan plan = new Planner(everything, new Problems()).plan().orElseThrow();

        try (StagedFeatures features = new StagedFeatures(plan);
                Adapters none = new Adapters(List.of(), Implementations.BUILT_IN)) {
            Collector collector = new Collector(plan, none, 1, features, folder, verdict -> {});
            collector.notePlatformFailure(new IllegalStateException("set-up crashed"), false);

            assertThat(collector.results()).hasSize(4).allSatisfy(result -> {
                assertThat(result.verdict()).isEqualTo(Verdict.ERROR);
                assertThat(result.attempt().message()).contains("did not run", "set-up crashed");
            });
        }
    }
}
