package org.signalbench.runner.execution;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.signalbench.reports.input.BadInput;
import org.signalbench.reports.input.Place;
import org.signalbench.reports.result.GitState;
import org.signalbench.reports.result.OutsideImplementation;
import org.signalbench.reports.result.PackedInput;
import org.signalbench.reports.result.RunInfo;
import org.signalbench.reports.result.RunResult;
import org.signalbench.reports.result.ScenarioResult;
import org.signalbench.reports.result.Verdict;
import org.signalbench.runner.plan.Plan;
import org.signalbench.steps.adapter.Adapters;

/** Carries a plan out, and notes the circumstances that make the result evidence. */
public final class Execution {
    private Execution() {}

    /** Attachments and Cucumber's messages go into the folder as they come. */
    public static RunResult of(Plan plan, int threads, Path folder, String harnessVersion, Consumer<Verdict> onFinished)
            throws IOException {
        Instant started = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        CompletableFuture<Optional<GitState>> git =
                CompletableFuture.supplyAsync(() -> Git.stateOf(plan.suiteFolder()));
        List<ScenarioResult> scenarios;
        List<OutsideImplementation> outside;
        try (Adapters adapters =
                new Adapters(plan.subject().replacements(), plan.settings().implementations())) {
            scenarios = CucumberRun.execute(plan, adapters, threads, folder, onFinished);
            outside = adapters.identities();
            if (plan.shard().isEmpty()) {
                refuseUnused(adapters.unused(), scenarios);
            }
        }
        List<PackedInput> inputs = new ArrayList<>(plan.inputs());
        plan.settings()
                .fixtures()
                .used()
                .forEach((name, file) -> inputs.add(
                        new PackedInput(PackedInput.Role.FIXTURE, file, PackedInput.FIXTURES + "/" + name, List.of())));
        RunInfo info = new RunInfo(
                outside,
                plan.subject().code().stepPackages(),
                plan.suite(),
                plan.selection(),
                plan.shard(),
                plan.settings().seed(),
                started,
                harnessVersion,
                Runtime.version().toString(),
                System.getProperty("os.name") + " " + System.getProperty("os.arch"),
                git.join(),
                plan.campaign(),
                List.copyOf(inputs));
        return new RunResult(info, plan.coverage(), scenarios);
    }

    /** Otherwise a run could pass in the name of an implementation that it never touched. For shards, merging asks. */
    public static void refuseUnused(List<String> unused, List<ScenarioResult> scenarios) {
        if (!unused.isEmpty() && scenarios.stream().noneMatch(result -> result.verdict() == Verdict.ERROR)) {
            throw new BadInput(
                    Place.of("--sut"),
                    "no selected scenario starts the " + String.join(" or the ", unused) + ", so it was not tested",
                    "Select its features, or leave it out.");
        }
    }
}
