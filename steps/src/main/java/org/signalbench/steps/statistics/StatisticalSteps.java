package org.signalbench.steps.statistics;

import io.cucumber.java.en.Then;
import java.util.List;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.bench.Inconclusive;
import org.signalbench.steps.bench.Mismatch;
import org.signalbench.steps.language.BadValue;
import org.signalbench.steps.language.Step;
import org.signalbench.steps.monitors.Alarms;
import org.signalbench.sut.kernel.BoundExceeded;

/** The steps that repeat their scenario. */
public final class StatisticalSteps {
    private final Bench bench;
    private final Alarms alarms;
    private int asked;

    public StatisticalSteps(Bench bench, Alarms alarms) {
        this.bench = bench;
        this.alarms = alarms;
    }

    @Then("over {run-count} run(s) the probability {hazard} is {claim} with {confidence} confidence")
    @Step(
            meaning = "Repeats the steps above with that many seeds. Passes if the Clopper-Pearson interval lies within"
                    + " the claim, fails if it lies outside, and is inconclusive otherwise.",
            example = "over 5000 runs the probability of passing the danger point is below 0.001 with 95 % confidence")
    public void overFixedRuns(Integer runs, Hazard hazard, Claim claim, Double confidence) {
        ask(new Question(hazard, claim, confidence, runs, false));
    }

    @Then("over at most {run-count} run(s) the probability {hazard} is {claim} with {confidence} confidence")
    @Step(
            meaning =
                    "Repeats the steps above with new seeds, and judges by Wald's sequential test, which stops at the first run that decides. It is"
                            + " inconclusive if none does.",
            example = "over at most 5000 runs the probability of passing the danger point is below 0.01 with 95 %"
                    + " confidence")
    public void sequentially(Integer runs, Hazard hazard, Claim claim, Double confidence) {
        ask(new Question(hazard, claim, confidence, runs, true));
    }

    private void ask(Question question) {
        if (question.hazard() instanceof Hazard.Breached counted && alarms.lacksMovementFor(counted.breach())) {
            throw new Inconclusive("No train has moved, so the runs would show nothing about whether "
                    + counted.breach() + ". Tell a driver to drive, and let time pass.");
        }
        Trial trial = new Trial(bench, bench.settings().script().leadingTo(asked++), question.hazard());
        String prefix = asked == 1 ? "" : "Claim " + asked + ": ";
        Tally tally = count(question, trial, prefix);
        alarms.counted(List.of(question.hazard()));
        Answer answer = new Answer(question, tally);
        bench.attachText(prefix + "Statistics", answer::text);
        bench.attachChart(
                prefix + "Confidence interval", () -> answer.intervalChart().toSvg());
        bench.attachChart(prefix + "Histogram", () -> answer.histogram().toSvg());
        tally.firstEvent().ifPresent(run -> {
            if (!trial.replay(run.seed(), prefix + "Run " + run.number() + ": ").event()) {
                throw new Inconclusive("It happened in " + run + ", and not when that run was repeated."
                        + " The system under test must answer the same inputs in the same way.");
            }
        });
        Finding finding = question.finding(tally);
        if (finding == Finding.REFUTED) {
            throw new Mismatch("Expected: " + question + "\nObserved: " + answer.counted() + answer.firstEvent());
        }
        if (finding == Finding.UNDECIDED) {
            throw new Inconclusive(answer.whyUndecided());
        }
    }

    private Tally count(Question question, Trial trial, String prefix) {
        Tally tally = new Tally();
        try (ParallelRuns<Outcome> runs = new ParallelRuns<>(
                question.runs(), new Seeds(bench), trial::run, bench.settings().threads())) {
            do {
                Outcome outcome = runs.next();
                Outcome.Stop stop = outcome.stop();
                if (stop != null) {
                    giveUp(new Tally.Run(tally.runs() + 1, outcome.seed()), stop, trial, prefix);
                }
                tally.add(outcome);
            } while (!question.isSettledBy(tally));
        }
        return tally;
    }

    /** A step that fails in any run ends the scenario as it would have in the first. */
    private void giveUp(Tally.Run run, Outcome.Stop stop, Trial trial, String prefix) {
        String where = "In " + run + ", at " + stop.step().where() + "\n";
        Throwable cause = stop.cause();
        if (cause instanceof RuntimeException fault
                && !(cause instanceof Inconclusive || cause instanceof BadValue || cause instanceof BoundExceeded)) {
            bench.attachText(prefix + "Statistics", () -> where + Answer.howToReplay(run) + "\n");
            throw fault;
        }
        // Only a recorded run can tell its last messages.
        Outcome.Stop again =
                trial.replay(run.seed(), prefix + "Run " + run.number() + ": ").stop();
        String message = where + (again == null ? cause : again.cause()).getMessage() + "\n" + Answer.howToReplay(run);
        if (cause instanceof AssertionError && !stop.step().setsUp()) {
            throw new Mismatch(message);
        }
        throw new Inconclusive(message);
    }
}
