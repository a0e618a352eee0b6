package org.signalbench.runner.execution;

import io.cucumber.messages.types.PickleStepType;
import io.cucumber.plugin.event.Result;
import io.cucumber.plugin.event.Status;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.signalbench.reports.result.Attachment;
import org.signalbench.reports.result.Attempt;
import org.signalbench.reports.result.Scenario;
import org.signalbench.reports.result.Verdict;
import org.signalbench.runner.gherkin.WrittenScenario;
import org.signalbench.steps.adapter.AdapterFault;
import org.signalbench.steps.bench.Inconclusive;
import org.signalbench.steps.language.BadValue;
import org.signalbench.sut.kernel.BoundExceeded;

/** Reaches one scenario's verdict. It can only get worse, and is a pass only if every planned step was seen to pass. */
final class RunningScenario {
    private final WrittenScenario written;
    private final Instant started;
    private final List<Attachment> attachments = new ArrayList<>();
    private final List<String> reasons = new ArrayList<>();
    private Verdict verdict = Verdict.PASSED;
    private int stepsPassed;

    RunningScenario(WrittenScenario written, Instant started) {
        this.written = written;
        this.started = started.truncatedTo(ChronoUnit.MILLIS);
    }

    static String describe(Throwable failure) {
        StackTraceElement[] stack = failure.getStackTrace();
        return failure + (stack.length == 0 ? "" : ", in " + stack[0]);
    }

    WrittenScenario written() {
        return written;
    }

    int attachmentCount() {
        return attachments.size();
    }

    void attach(Attachment attachment) {
        attachments.add(attachment);
    }

    void note(Result result, boolean isStep) {
        if (result.getStatus() == Status.PASSED) {
            stepsPassed += isStep ? 1 : 0;
        } else if (!isStep) {
            if (result.getStatus() != Status.SKIPPED) {
                judge(result, "Outside the steps", false);
            }
        } else if (verdict == Verdict.PASSED) {
            Scenario.Step step = written.scenario().steps().get(stepsPassed);
            boolean setsUp =
                    written.pickle().getSteps().get(stepsPassed).getType().orElse(null) == PickleStepType.CONTEXT;
            judge(result, "Line " + step.line() + ": " + step.sentence(), setsUp);
        }
    }

    Attempt finish(Duration duration) {
        int planned = written.scenario().steps().size();
        if (verdict == Verdict.PASSED && stepsPassed != planned) {
            worsen(Verdict.ERROR, "Only " + stepsPassed + " of " + planned + " steps ran.");
        }
        return new Attempt(
                verdict,
                reasons.isEmpty() ? null : String.join("\n", reasons),
                stepsPassed,
                started,
                duration,
                attachments);
    }

    private void judge(Result result, String where, boolean setsUp) {
        @Nullable Throwable failure = result.getError();
        if (failure instanceof AssertionError) {
            worsen(
                    setsUp ? Verdict.INCONCLUSIVE : Verdict.FAILED,
                    where + (setsUp ? "\nThe starting state was not reached.\n" : "\n") + failure.getMessage());
        } else if (failure instanceof Inconclusive || failure instanceof BadValue || failure instanceof BoundExceeded) {
            worsen(Verdict.INCONCLUSIVE, where + "\n" + failure.getMessage());
        } else {
            String what = failure == null
                    ? "Cucumber reported the step as " + result.getStatus()
                    : failure instanceof AdapterFault ? failure.getMessage() : describe(failure);
            worsen(Verdict.ERROR, where + "\n" + what);
        }
    }

    private void worsen(Verdict worse, String reason) {
        verdict = worse.compareTo(verdict) > 0 ? worse : verdict;
        reasons.add(reason);
    }
}
