package org.signalbench.reports.output;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.signalbench.reports.catalogue.Requirement;
import org.signalbench.reports.result.Attempt;
import org.signalbench.reports.result.RequirementResult;
import org.signalbench.reports.result.RunResult;
import org.signalbench.reports.result.Scenario;
import org.signalbench.reports.result.Verdict;
import org.signalbench.reports.text.Csv;

/** traceability.csv: a row for each requirement and scenario, and one for each requirement that has none. */
final class TraceabilityCsv {
    private static final List<String> REQUIREMENT_COLUMNS = List.of(
            "requirement",
            "subsystem",
            "title",
            "text",
            "sources",
            "interpretation",
            "justification",
            "verdict",
            "suspect");
    private static final List<String> SCENARIO_COLUMNS =
            List.of("scenario_id", "scenario", "file", "line", "scenario_verdict", "earlier_verdicts");
    private static final List<String> RUN_COLUMNS = List.of("run", "system_under_test");

    private TraceabilityCsv() {}

    static void write(RunResult run, Path file) throws IOException {
        List<String> runCells =
                List.of(run.isPartial() ? "partial" : "whole", run.info().systemUnderTest());
        try (Writer out = Files.newBufferedWriter(file)) {
            // Without this mark, Excel garbles accents.
            out.write('\uFEFF');
            Csv.writeRow(out, join(REQUIREMENT_COLUMNS, SCENARIO_COLUMNS, RUN_COLUMNS));
            for (RequirementResult result : run.requirements()) {
                List<String> requirementCells = cells(result);
                for (List<String> scenarioCells : scenarioRows(result)) {
                    Csv.writeRow(out, join(requirementCells, scenarioCells, runCells));
                }
            }
        }
    }

    private static List<List<String>> scenarioRows(RequirementResult result) {
        List<List<String>> rows = new ArrayList<>();
        result.ran().forEach(ran -> rows.add(cells(ran.scenario(), ran.verdict(), ran.earlier())));
        result.notRun().forEach(scenario -> rows.add(cells(scenario, Verdict.NOT_RUN, List.of())));
        return rows.isEmpty() ? List.of(Collections.nCopies(SCENARIO_COLUMNS.size(), "")) : rows;
    }

    private static List<String> cells(RequirementResult result) {
        Requirement requirement = result.requirement();
        return List.of(
                requirement.id(),
                requirement.subsystem(),
                requireNonNullElse(requirement.title(), ""),
                requirement.text(),
                String.join("; ", requirement.citations()),
                requireNonNullElse(requirement.interpretation(), ""),
                requireNonNullElse(requirement.justification(), ""),
                result.verdict().key(),
                String.valueOf(result.isSuspect()));
    }

    private static List<String> cells(Scenario scenario, Verdict verdict, List<Attempt> earlier) {
        return List.of(
                scenario.id(),
                scenario.title(),
                scenario.file(),
                String.valueOf(scenario.line()),
                verdict.key(),
                earlier.stream().map(attempt -> attempt.verdict().key()).collect(Collectors.joining("; ")));
    }

    private static List<String> join(List<String> requirement, List<String> scenario, List<String> run) {
        return Stream.of(requirement, scenario, run).flatMap(List::stream).toList();
    }
}
