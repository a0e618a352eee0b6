package org.signalbench.steps.explore;

import io.cucumber.java.en.Then;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.bench.Inconclusive;
import org.signalbench.steps.language.Step;
import org.signalbench.steps.monitors.Alarms;
import org.signalbench.steps.monitors.Breach;

/** The checks that end a counterexample in which a monitor has the last word. */
public final class SafetyChecks {
    private final Bench bench;
    private final Alarms alarms;

    public SafetyChecks(Bench bench, Alarms alarms) {
        this.bench = bench;
        this.alarms = alarms;
    }

    @Then("the breach {breach} has not occurred")
    @Step(
            meaning = "A monitor has watched for this breach, and has not seen it. Inconclusive if none has watched.",
            example = "the breach \"two trains collide\" has not occurred")
    public void hasNotOccurred(Breach breach) {
        if (alarms.of(breach).hasBeenRaised()) {
            throw bench.mismatch("it never happens that " + breach, "a monitor has seen it");
        }
        if (!alarms.of(breach).isWatched()) {
            throw new Inconclusive(
                    "No monitor has watched whether " + breach + ". Set up what the breach needs, and let time pass.");
        }
    }
}
