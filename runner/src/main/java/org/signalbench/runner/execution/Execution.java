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
import org.signalbench.reports.result.GitState;
import org.signalbench.reports.result.PackedInput;
import org.signalbench.reports.result.RunInfo;
import org.signalbench.reports.result.RunResult;
import org.signalbench.reports.result.ScenarioResult;
import org.signalbench.reports.result.Verdict;
import org.signalbench.runner.plan.Plan;

/** Carries a plan out, and notes the circumstances that make the result evidence. */
public final class Execution {
    private Execution() {}

    /** Attachments and Cucumber's messages go into the folder as they come. */
    public static RunResult of(Plan plan, int threads, Path folder, String harnessVersion, Consumer<Verdict> onFinished)
            throws IOException {
        Instant started = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        CompletableFuture<Optional<GitState>> git =
                CompletableFuture.supplyAsync(() -> Git.stateOf(plan.suiteFolder()));
        List<ScenarioResult> scenarios = CucumberRun.execute(plan, threads, folder, onFinished);
        List<PackedInput> inputs = new ArrayList<>(plan.inputs());
        plan.settings()
                .fixtures()
                .used()
                .forEach((name, file) -> inputs.add(
                        new PackedInput(PackedInput.Role.FIXTURE, file, PackedInput.FIXTURES + "/" + name, List.of())));
        RunInfo info = new RunInfo(
                "The built-in simulated railway of Signalbench " + harnessVersion,
                plan.suite(),
                plan.selection(),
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
}
