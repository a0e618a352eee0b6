package org.signalbench.runner;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.signalbench.reports.evidence.ReplayComparison;
import org.signalbench.reports.evidence.StoredRun;
import org.signalbench.reports.input.FileNames;
import org.signalbench.reports.input.Problems;
import org.signalbench.reports.output.Folders;
import org.signalbench.reports.result.PackedInput;
import org.signalbench.reports.result.RunResult;
import org.signalbench.runner.execution.Execution;
import org.signalbench.runner.plan.Plan;
import org.signalbench.runner.plan.Planner;
import org.signalbench.runner.plan.Request;

/** Runs a report again from its own inputs, in a temporary folder. */
final class Replay {
    private Replay() {}

    static List<String> differences(StoredRun stored, Request.Subject subject, Environment environment)
            throws IOException {
        Problems problems = new Problems();
        Optional<Plan> plan = new Planner(request(stored, subject), problems).plan();
        if (!problems.isEmpty()) {
            return problems.sorted().stream()
                    .map(problem -> "the report's inputs cannot be run: " + problem)
                    .toList();
        }
        Path scratch = Files.createTempDirectory("signalbench-replay-");
        try (Progress progress = Progress.start(stored.scenarios().size(), environment)) {
            RunResult replay = Execution.of(
                    plan.orElseThrow(),
                    Runtime.getRuntime().availableProcessors(),
                    scratch,
                    Version.number(),
                    progress::scenarioFinished);
            return ReplayComparison.differences(stored, replay);
        } finally {
            Folders.delete(scratch);
        }
    }

    private static Request request(StoredRun stored, Request.Subject subject) {
        Path folder = stored.folder().path();
        Map<String, StringBuilder> linesByFile = new LinkedHashMap<>();
        for (StoredRun.Scenario scenario : stored.scenarios()) {
            // A scenario's file starts with the name of the suite's folder, which the copy does not keep.
            String copy = PackedInput.FEATURES + "/"
                    + scenario.file().substring(scenario.file().indexOf('/') + 1);
            linesByFile
                    .computeIfAbsent(copy, path -> new StringBuilder(path))
                    .append(':')
                    .append(scenario.line());
        }
        List<String> paths = stored.partial()
                ? linesByFile.values().stream().map(StringBuilder::toString).toList()
                : Stream.concat(Stream.of(PackedInput.FEATURES), linesByFile.keySet().stream())
                        .toList();
        Request.Sources sources = new Request.Sources(
                paths,
                Optional.of(folder.resolve(PackedInput.FEATURES)),
                files(stored, PackedInput.Role.CATALOGUE),
                Optional.of(folder.resolve(PackedInput.FIXTURES)).filter(Files::isDirectory),
                files(stored, PackedInput.Role.CAMPAIGN).stream().findFirst());
        return new Request(folder, sources, Request.Narrowing.NONE, Optional.of(stored.seed()), subject);
    }

    private static List<Path> files(StoredRun stored, PackedInput.Role role) {
        return stored.inputs().stream()
                .filter(input -> input.role() == role)
                .map(input -> FileNames.parse(input.file()))
                .toList();
    }
}
