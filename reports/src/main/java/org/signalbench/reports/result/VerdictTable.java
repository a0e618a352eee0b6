package org.signalbench.reports.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** How many requirements of each subsystem have each verdict. The last row is the total. */
public record VerdictTable(List<Verdict> columns, List<Row> rows) {
    public record Row(String subsystem, List<RequirementResult> requirements) {
        public long count(Verdict verdict) {
            return requirements.stream()
                    .filter(result -> result.verdict() == verdict)
                    .count();
        }

        public long scenariosRun() {
            return requirements.stream()
                    .flatMap(result -> result.ran().stream())
                    .map(ran -> ran.scenario().id())
                    .distinct()
                    .count();
        }
    }

    public static VerdictTable of(RunResult run) {
        List<Row> rows = new ArrayList<>();
        run.requirementsBySubsystem().forEach((subsystem, requirements) -> rows.add(new Row(subsystem, requirements)));
        rows.add(new Row("total", run.requirements()));
        return new VerdictTable(Arrays.asList(Verdict.values()), rows);
    }
}
