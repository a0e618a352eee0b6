package org.signalbench.runner;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.signalbench.reports.input.InputFile;
import org.signalbench.reports.result.Gap;
import org.signalbench.reports.result.PackedInput;
import org.signalbench.reports.result.RunResult;
import org.signalbench.reports.result.Scenario;
import org.signalbench.reports.result.ScenarioResult;
import org.signalbench.reports.result.VerdictTable;
import org.signalbench.reports.text.Numbers;
import org.signalbench.reports.text.TextTable;
import org.signalbench.runner.gherkin.FeatureFile;

/** What a run prints when it ends: the failures, the verdicts by subsystem, and where the report is. */
final class TerminalReport {
    private static final int FAILURES_IN_FULL = 20;

    private final RunResult run;
    private final PrintWriter out;
    private final Map<String, InputFile> inputs;

    TerminalReport(RunResult run, List<FeatureFile> files, PrintWriter out) {
        this.run = run;
        this.out = out;
        // So that a place can be pasted back into the command line.
        inputs = files.stream()
                .collect(Collectors.toMap(
                        file -> file.file().inReports(), file -> file.file().input()));
    }

    void print(String reportPath) {
        List<ScenarioResult> notPassed = run.scenariosNotPassed();
        for (int i = 0; i < notPassed.size(); i++) {
            printFailure(notPassed.get(i), i < FAILURES_IN_FULL);
        }
        for (Gap gap : run.gaps()) {
            out.println(gap.kind() + " " + gap.requirement().place() + ": " + gap.message());
        }
        if (notPassed.size() > FAILURES_IN_FULL || !run.gaps().isEmpty()) {
            out.println();
        }
        out.println(table());
        out.println();
        long recovered = run.scenarios().stream()
                .filter(result -> result.attempt().passed() && !result.earlier().isEmpty())
                .count();
        if (recovered > 0) {
            out.println(
                    Numbers.count(recovered, "scenario") + " passed now and not earlier. The report has both results.");
        }
        for (PackedInput input : run.info().inputs()) {
            if (!input.notes().isEmpty()) {
                out.println(input.original().shownAs() + ": " + String.join(" ", input.notes()));
            }
        }
        if (!run.idsNotInLock().isEmpty()) {
            out.println("The lock lacks " + Numbers.count(run.idsNotInLock().size(), "requirement") + ", such as "
                    + run.idsNotInLock().get(0) + ". \"signalbench accept\" starts tracking their texts.");
        }
        out.println(run.headline() + ". " + run.explanation());
        out.println("Tested: " + run.info().systemUnderTest());
        out.println("Report: " + reportPath);
    }

    private void printFailure(ScenarioResult result, boolean inFull) {
        Scenario scenario = result.scenario();
        InputFile input = inputs.get(scenario.file());
        out.println(result.verdict() + " " + (input == null ? scenario.place() : input.at(scenario.line())) + ": "
                + scenario.title() + " (" + String.join(", ", scenario.requirements()) + ")");
        if (inFull) {
            out.println(String.valueOf(result.attempt().message()).indent(4));
        }
    }

    private String table() {
        VerdictTable table = VerdictTable.of(run);
        List<String> header = new ArrayList<>(List.of("subsystem", "scenarios", "requirements"));
        table.columns().forEach(verdict -> header.add(verdict.words()));
        List<List<String>> rows = new ArrayList<>(List.of(header));
        for (VerdictTable.Row row : table.rows()) {
            List<String> cells = new ArrayList<>(List.of(
                    row.subsystem(),
                    String.valueOf(row.scenariosRun()),
                    String.valueOf(row.requirements().size())));
            table.columns().forEach(verdict -> cells.add(String.valueOf(row.count(verdict))));
            rows.add(cells);
        }
        return TextTable.of(rows);
    }
}
