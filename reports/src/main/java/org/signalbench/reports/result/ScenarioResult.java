package org.signalbench.reports.result;

import java.util.List;

/** A scenario that ran. In a rerun, {@code earlier} holds its previous attempts, oldest first. */
public record ScenarioResult(Scenario scenario, Attempt attempt, List<Attempt> earlier) {
    public ScenarioResult {
        earlier = List.copyOf(earlier);
    }

    public Verdict verdict() {
        return attempt.verdict();
    }
}
