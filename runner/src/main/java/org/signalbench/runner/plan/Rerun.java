package org.signalbench.runner.plan;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.signalbench.reports.evidence.StoredRun;
import org.signalbench.reports.evidence.Verification;
import org.signalbench.reports.input.InputFile;
import org.signalbench.reports.input.Problems;
import org.signalbench.reports.result.Attempt;
import org.signalbench.reports.result.Coverage;
import org.signalbench.reports.result.Scenario;

/** What a rerun takes from the earlier report. That must verify, since its results go on record again. */
record Rerun(StoredRun earlier) {
    static Rerun of(InputFile folder) {
        try {
            return new Rerun(new Verification(folder).wholeRun());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The attempts at each scenario that did not pass. One that is gone must not drop out, or the rerun could pass. */
    Map<String, List<Attempt>> unpassed(Coverage coverage, Problems problems) {
        Set<String> known = coverage.scenarios().stream().map(Scenario::id).collect(Collectors.toSet());
        Map<String, List<Attempt>> attempts = new HashMap<>();
        for (StoredRun.Scenario scenario : earlier.scenarios()) {
            if (scenario.last().passed()) {
                continue;
            }
            attempts.put(scenario.id(), scenario.attempts());
            if (!known.contains(scenario.id())) {
                problems.add(
                        scenario.place(),
                        "the scenario \"" + scenario.title() + "\" of " + scenario.file()
                                + " did not pass, and is not in this suite",
                        "Give the same paths as before. If it was renamed or removed, run without --rerun.");
            }
        }
        return attempts;
    }
}
