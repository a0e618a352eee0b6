package org.signalbench.runner;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.signalbench.reports.input.BadInput;
import org.signalbench.reports.input.Place;
import org.signalbench.reports.input.Problem;
import org.signalbench.reports.input.Problems;
import org.signalbench.reports.output.Draft;
import org.signalbench.reports.output.OutputFolder;
import org.signalbench.reports.output.Reports;
import org.signalbench.reports.result.RunResult;
import org.signalbench.runner.execution.Execution;
import org.signalbench.runner.plan.Plan;
import org.signalbench.runner.plan.Planner;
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
            names = "--out",
            paramLabel = "DIR",
            description = "Where the reports go: a new or empty folder, or an earlier report, which is replaced."
                    + " Default: reports/latest.")
    Path out = Path.of("reports", "latest");

    @Option(names = "--no-html", description = "Leave out index.html and Allure's page, which is faster.")
    boolean noHtml;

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
        OutputFolder folder = new OutputFolder(environment.file(out));
        try {
            return ExitCode.of(run(environment).result().verdict());
        } catch (BadInput refused) {
            Signalbench.refuse(refused, environment.err());
            environment.err().println("No report was written." + aboutEarlierReport(folder));
            return ExitCode.BAD_INPUT;
        } catch (IOException | RuntimeException | Error broke) {
            environment.err().println("No report was written." + aboutEarlierReport(folder));
            throw broke;
        }
    }

    private Plan plan(Environment environment, OutputFolder folder) {
        Problems problems = new Problems();
        if (threads < 1 || threads > MAX_THREADS) {
            problems.add(Place.of("--threads"), threads + " is out of range", "Give 1 to " + MAX_THREADS + ".");
        }
        problems.attempt(folder::checkReplaceable);
        Optional<Plan> plan = new Planner(
                        suite.request(
                                environment,
                                Optional.ofNullable(rerun),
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
        OutputFolder folder = new OutputFolder(environment.file(out));
        Plan plan = plan(environment, folder);
        RunResult result;
        try (Draft draft = folder.draft(environment.workingDirectory());
                Progress progress = Progress.start(plan.selected().size(), environment)) {
            result = Execution.of(plan, threads, draft.folder(), Version.number(), progress::scenarioFinished);
            Reports.write(result, draft.folder(), !noHtml);
            draft.publish();
        }
        new TerminalReport(result, plan, environment.out()).print(folder.shownAs() + (noHtml ? "" : "/index.html"));
        return new Finished(plan, result);
    }

    private static String aboutEarlierReport(OutputFolder folder) {
        return folder.holdsReport() ? " The report in " + folder.shownAs() + " is from an earlier run." : "";
    }
}
