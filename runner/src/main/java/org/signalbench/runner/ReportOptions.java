package org.signalbench.runner;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.signalbench.reports.input.BadInput;
import org.signalbench.reports.mutation.Measurement;
import org.signalbench.reports.output.Draft;
import org.signalbench.reports.output.OutputFolder;
import org.signalbench.reports.output.Reports;
import org.signalbench.reports.result.RunResult;
import picocli.CommandLine.Option;

/** Where a report goes, and how much of it. {@code run} and {@code merge} share these. */
final class ReportOptions {
    interface Work {
        RunResult resultIn(Path draft) throws IOException;
    }

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where the reports go: a new or empty folder, or an earlier report, which is replaced."
                    + " Default: reports/latest.")
    Path out = Path.of("reports", "latest");

    @Option(names = "--no-html", description = "Leave out index.html and Allure's page, which is faster.")
    boolean noHtml;

    OutputFolder folder(Environment environment) {
        return new OutputFolder(environment.file(out));
    }

    /** Writes the reports of the work's result. The earlier report stays unless all goes well. */
    RunResult publish(Environment environment, List<Measurement> measurements, Work work) throws IOException {
        try (Draft draft = folder(environment).draft(environment.workingDirectory())) {
            RunResult result = work.resultIn(draft.folder());
            Reports.write(result, measurements, draft.folder(), !noHtml);
            draft.publish();
            return result;
        }
    }

    String shownAs(Environment environment) {
        return folder(environment).shownAs() + (noHtml ? "" : "/index.html");
    }

    /** The exit code of a command that writes a report. If none is written, an earlier one must not pass for it. */
    int exitCode(Environment environment, Command command) throws IOException {
        try {
            return ExitCode.of(command.run().verdict());
        } catch (BadInput refused) {
            Signalbench.refuse(refused, environment.err());
            sayNothingWritten(environment);
            return ExitCode.BAD_INPUT;
        } catch (IOException | RuntimeException | Error broke) {
            sayNothingWritten(environment);
            throw broke;
        }
    }

    interface Command {
        RunResult run() throws IOException;
    }

    private void sayNothingWritten(Environment environment) {
        OutputFolder folder = folder(environment);
        environment
                .err()
                .println("No report was written."
                        + (folder.holdsReport()
                                ? " The report in " + folder.shownAs() + " is from an earlier run."
                                : ""));
    }
}
