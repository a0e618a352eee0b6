package org.signalbench.runner.mutation;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.signalbench.reports.input.Problems;
import org.signalbench.reports.mutation.Measurement;
import org.signalbench.runner.plan.Plan;
import org.signalbench.runner.plan.Planner;
import org.signalbench.runner.plan.Request;

/**
 * What is measured.
 *
 * @param scope a subsystem, or {@link Measurement#ALL}
 * @param filePrefixes if there are any, only the source files whose path starts with one
 * @param paths the features, as for a run
 */
public record Selection(String scope, List<String> filePrefixes, Path workingDirectory, List<String> paths) {
    static Plan plan(Path workingDirectory, List<String> paths) {
        Problems problems = new Problems();
        Optional<Plan> plan = new Planner(
                        new Request(
                                workingDirectory,
                                Request.Sources.of(paths, List.of()),
                                Request.Narrowing.NONE,
                                Optional.empty(),
                                Request.Subject.BUILT_IN),
                        problems)
                .plan();
        problems.throwIfAny();
        return plan.orElseThrow();
    }

    boolean hasSubsystem(String subsystem) {
        return scope.equals(Measurement.ALL) || scope.equals(subsystem);
    }

    boolean hasFile(String file) {
        return hasSubsystem(Subsystems.of(file))
                && (filePrefixes.isEmpty() || filePrefixes.stream().anyMatch(file::startsWith));
    }
}
