package org.signalbench.runner;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.signalbench.reports.evidence.ReplayComparison;
import org.signalbench.reports.evidence.StoredRun;
import org.signalbench.reports.input.Problems;
import org.signalbench.reports.output.Scratch;
import org.signalbench.reports.result.RunResult;
import org.signalbench.runner.execution.Execution;
import org.signalbench.runner.plan.PackedSuite;
import org.signalbench.runner.plan.Plan;
import org.signalbench.runner.plan.Planner;
import org.signalbench.runner.plan.Request;

/** Runs a report again from its own inputs, in a temporary folder. */
final class Replay {
    private Replay() {}

    static List<String> differences(StoredRun stored, Request.Subject subject, Environment environment)
            throws IOException {
        Problems problems = new Problems();
        Request request = new Request(
                stored.folder().path(),
                PackedSuite.sources(stored),
                Request.Narrowing.NONE,
                Optional.of(stored.info().seed()),
                subject);
        Optional<Plan> plan = new Planner(request, problems).plan();
        if (!problems.isEmpty()) {
            return problems.sorted().stream()
                    .map(problem -> "the report's inputs cannot be run: " + problem)
                    .toList();
        }
        try (Scratch scratch = new Scratch();
                Progress progress = Progress.start(stored.scenarios().size(), environment)) {
            RunResult replay = Execution.of(
                    plan.orElseThrow(),
                    Runtime.getRuntime().availableProcessors(),
                    scratch.path(),
                    Version.number(),
                    progress::scenarioFinished);
            return ReplayComparison.differences(stored, replay);
        }
    }
}
