package org.signalbench.reports.result;

import java.util.List;
import java.util.Optional;
import org.signalbench.reports.catalogue.Requirement;

/**
 * A requirement and its scenarios. {@code maybeMore} is set when a file that is not part of this run names the
 * requirement and has a mistake that may hide scenarios. {@code outdatedWording} is the accepted text, if today's differs.
 */
public record RequirementResult(
        Requirement requirement,
        List<ScenarioResult> ran,
        List<Scenario> notRun,
        boolean maybeMore,
        Optional<String> outdatedWording) {

    public RequirementResult {
        ran = List.copyOf(ran);
        notRun = List.copyOf(notRun);
    }

    public Verdict verdict() {
        boolean allRan = notRun.isEmpty() && !maybeMore;
        if (allRan && ran.isEmpty()) {
            return requirement.justification() == null ? Verdict.UNCOVERED : Verdict.JUSTIFIED;
        }
        Verdict worst = Verdict.worst(ran.stream().map(ScenarioResult::verdict));
        return worst == Verdict.PASSED && !allRan ? Verdict.NOT_RUN : worst;
    }

    public boolean isSuspect() {
        return outdatedWording.isPresent();
    }

    public boolean conforms() {
        return (verdict() == Verdict.PASSED || verdict() == Verdict.JUSTIFIED) && !isSuspect();
    }

    public int scenarioCount() {
        return ran.size() + notRun.size();
    }

    public long passedCount() {
        return ran.stream().filter(result -> result.attempt().passed()).count();
    }
}
