package org.signalbench.runner;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.signalbench.reports.input.Problem;
import org.signalbench.reports.input.Problems;
import org.signalbench.reports.mutation.Measurement;
import org.signalbench.reports.result.RunResult;
import org.signalbench.runner.execution.Execution;
import org.signalbench.runner.mutation.Checkout;
import org.signalbench.runner.mutation.CurrentMeasurements;
import org.signalbench.runner.plan.Plan;
import org.signalbench.runner.plan.Planner;
import org.signalbench.runner.plan.ShardChoice;
import org.signalbench.sut.kernel.Implementations;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "run",
        description = {
            "Runs features and writes the reports.",
            "A run of less than the whole suite is partial: it exits with 0 if every selected scenario passed, and does"
                    + " not show conformance."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  signalbench run",
            "  signalbench run features/atp/overspeed.feature --no-html",
            "  signalbench run features/atp --sut atp='python3 my_atp.py'",
            "  signalbench run --shard 1/4 --out reports/shard-1",
            "  signalbench run --req 'ATP-1.2.*' --out reports/tolerance"
        })
final class RunCommand extends Subcommand {
    private static final int MAX_THREADS = 1024;

    record Finished(Plan plan, RunResult result) {}

    @Mixin
    SuiteOptions suite = new SuiteOptions();

    @Mixin
    SutOptions sut = new SutOptions();

    @Option(
            names = "--rerun",
            paramLabel = "DIR",
            description = "Only the scenarios that did not pass in the report in DIR. Both results are kept.")
    @Nullable
    Path rerun;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Only part I, from 1, of N even parts. \"signalbench merge\" joins their reports.")
    @Nullable
    String shard;

    @Mixin
    ReportOptions report = new ReportOptions();

    @Option(
            names = "--threads",
            paramLabel = "N",
            description =
                    "How many scenarios run at once, and how many runs of a statistical step. Default: one for each processor.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The seed of all randomness. Default: 1, or with --rerun the earlier run's.")
    @Nullable
    Long seed;

    @Override
    int execute(Environment environment) throws IOException {
        return report.exitCode(environment, () -> run(environment).result());
    }

    private Plan plan(Environment environment) {
        Problems problems = new Problems();
        new OptionRange("--threads", 1, MAX_THREADS).check(threads, problems);
        problems.attempt(report.folder(environment)::checkReplaceable);
        Optional<Plan> plan = new Planner(
                        suite.request(
                                environment,
                                Optional.ofNullable(rerun),
                                Optional.ofNullable(shard)
                                        .flatMap(text -> problems.attempt(() -> ShardChoice.parse(text))),
                                Optional.ofNullable(seed),
                                sut.subject(environment, problems)),
                        problems)
                .plan();
        problems.throwIfAny();
        for (Problem problem : plan.orElseThrow().coverage().problemsElsewhere()) {
            environment.err().println(problem.place() + ": warning, outside this run: " + problem.cause());
        }
        return plan.orElseThrow();
    }

    Finished run(Environment environment) throws IOException {
        Plan plan = plan(environment);
        RunResult result;
        try (Progress progress = Progress.start(plan.selected().size(), environment)) {
            result = report.publish(
                    environment,
                    measurementsOf(plan, environment),
                    draft -> Execution.of(plan, threads, draft, Version.number(), progress::scenarioFinished));
        }
        new TerminalReport(result, plan.files(), environment.out()).print(report.shownAs(environment));
        return new Finished(plan, result);
    }

    /** The figures of {@code mutate} say nothing about another implementation, or about other steps or input. */
    private List<Measurement> measurementsOf(Plan plan, Environment environment) throws IOException {
        Optional<Checkout> checkout = Checkout.find(environment.workingDirectory());
        boolean asMeasured = plan.subject().replacements().isEmpty()
                && plan.subject().code().stepPackages().isEmpty()
                && plan.subject().builtIn().equals(Implementations.BUILT_IN)
                && suite.fixtures == null
                && suite.catalogues.isEmpty();
        return asMeasured && checkout.isPresent()
                ? CurrentMeasurements.of(checkout.get(), plan.suiteFolder(), environment.err())
                : List.of();
    }
}
