package org.signalbench.runner;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.signalbench.reports.evidence.MergedRun;
import org.signalbench.reports.evidence.ShardSet;
import org.signalbench.reports.evidence.StoredRun;
import org.signalbench.reports.evidence.Verification;
import org.signalbench.reports.input.BadInput;
import org.signalbench.reports.input.InputFile;
import org.signalbench.reports.input.Problems;
import org.signalbench.reports.mutation.Measurement;
import org.signalbench.reports.mutation.MeasurementFiles;
import org.signalbench.reports.result.OutsideImplementation;
import org.signalbench.reports.result.RunResult;
import org.signalbench.runner.execution.Execution;
import org.signalbench.runner.plan.PackedSuite;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "merge",
        description = {
            "Joins the reports of shards into that of one run, and exits with its verdict.",
            "It refuses shards that are missing, repeated, changed, or from different inputs."
        },
        footerHeading = "%nExample:%n",
        footer = "  signalbench merge reports/shard-* --out reports/latest")
final class MergeCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", arity = "1..*", description = "The report of each run with --shard.")
    List<Path> folders = new ArrayList<>();

    @Mixin
    ReportOptions report = new ReportOptions();

    @Override
    int execute(Environment environment) throws IOException {
        return report.exitCode(environment, () -> merge(environment));
    }

    private RunResult merge(Environment environment) throws IOException {
        List<StoredRun> runs = read(environment);
        ShardSet shards = new ShardSet(runs);
        List<Measurement> measurements =
                MeasurementFiles.commonTo(runs.stream().map(StoredRun::folder).toList());
        PackedSuite.Contents suite = PackedSuite.read(shards.first());
        RunResult result = report.publish(environment, measurements, draft -> {
            RunResult merged = MergedRun.of(shards, suite.coverage(), suite.campaign(), draft);
            Execution.refuseUnused(
                    merged.info().outside().stream()
                            .filter(outside -> outside.identities().isEmpty())
                            .map(OutsideImplementation::subsystem)
                            .toList(),
                    merged.scenarios());
            return merged;
        });
        new TerminalReport(result, List.of(), environment.out()).print(report.shownAs(environment));
        return result;
    }

    private List<StoredRun> read(Environment environment) throws IOException {
        Problems problems = new Problems();
        problems.attempt(report.folder(environment)::checkReplaceable);
        InputFile out = environment.file(report.out);
        List<StoredRun> shards = new ArrayList<>();
        for (Path given : folders) {
            InputFile folder = environment.file(given);
            try {
                shards.add(new Verification(folder).wholeRun());
            } catch (BadInput refused) {
                problems.addAll(refused.problems());
                continue;
            }
            if (out.path().startsWith(folder.path())
                    || (Files.exists(out.path()) && Files.isSameFile(out.path(), folder.path()))) {
                problems.add(
                        out.at(0), "the merged report would replace or change a shard's", "Give --out another folder.");
            }
        }
        problems.throwIfAny();
        return shards;
    }
}
