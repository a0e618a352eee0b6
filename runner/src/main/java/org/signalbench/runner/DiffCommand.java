package org.signalbench.runner;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.signalbench.reports.evidence.RunDiff;
import org.signalbench.reports.evidence.StoredRun;
import org.signalbench.reports.evidence.Verification;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "diff",
        description = {
            "Shows what changed between two runs.",
            "Requirements added, removed and reworded, verdicts changed, and the scenarios to run again. It exits with"
                    + " 0 whether or not they differ."
        },
        footerHeading = "%nExample:%n",
        footer = "  signalbench diff reports/release-1 reports/latest")
final class DiffCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "OLD", description = "The earlier report's folder.")
    Path oldFolder = Path.of("");

    @Parameters(index = "1", paramLabel = "NEW", description = "The later report's folder.")
    Path newFolder = Path.of("");

    @Override
    int execute(Environment environment) throws IOException {
        StoredRun before = new Verification(environment.file(oldFolder)).wholeRun();
        StoredRun after = new Verification(environment.file(newFolder)).wholeRun();
        PrintWriter out = environment.out();
        for (StoredRun run : List.of(before, after)) {
            out.println(run.folder().shownAs() + ": " + run.facts().get("Verdict") + ", "
                    + run.info().started());
        }
        Map<String, List<String>> sections = new RunDiff(before, after).sections();
        sections.forEach((heading, lines) -> {
            out.println("\n" + heading + " (" + lines.size() + ")");
            lines.forEach(line -> out.print(line.indent(2)));
        });
        if (sections.isEmpty()) {
            out.println("\nNo differences.");
        }
        return ExitCode.OK;
    }
}
