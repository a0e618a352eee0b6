package org.signalbench.runner.mutation;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.signalbench.reports.result.Verdict;
import org.signalbench.runner.gherkin.WrittenScenario;
import org.signalbench.runner.language.ScriptReader;
import org.signalbench.runner.plan.Plan;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.bench.BenchSettings;
import org.signalbench.steps.bench.Inconclusive;
import org.signalbench.steps.bench.Repetition;
import org.signalbench.steps.bench.Script;
import org.signalbench.steps.fixtures.Fixtures;
import org.signalbench.steps.language.BadValue;
import org.signalbench.sut.kernel.BoundExceeded;

/** Performs checked scenarios without Cucumber, and records nothing. */
final class Performer {
    /** Just under the wall-clock cap of a wait, so that a slow machine cannot pass for a catch. */
    private static final Duration WALL_CLOCK_DOUBT = Duration.ofSeconds(110);

    /** Without a verdict, the scenario timed out. */
    record Ending(@Nullable Verdict verdict, String failure) {}

    private final Plan plan;
    private final ScriptReader scripts;

    Performer(Plan plan) {
        this.plan = plan;
        scripts = plan.steps().scriptReader();
    }

    Ending perform(WrittenScenario scenario, Fixtures fixtures, long allowedWork) {
        BenchSettings settings = new BenchSettings(
                fixtures, plan.settings().seed(), plan.settings().implementations());
        long started = System.nanoTime();
        boolean setsUp = true;
        Probes.allow(allowedWork);
        try {
            Script script;
            try (Repetition objects = world(settings)) {
                script = scripts.read(scenario, objects);
            }
            try (Repetition run = world(settings.repeating(script, 1))) {
                for (Script.Call step : script.calls()) {
                    setsUp = step.setsUp();
                    run.perform(step);
                }
            }
            return new Ending(Probes.hasOverrun() ? null : Verdict.PASSED, "");
        } catch (RuntimeException | Error failure) {
            boolean timedOut = Probes.hasOverrun()
                    || failure instanceof OutOfMemoryError
                    || failure.getCause() instanceof OutOfMemoryError
                    || System.nanoTime() - started > WALL_CLOCK_DOUBT.toNanos();
            return new Ending(timedOut ? null : verdictOn(failure, setsUp), failure.toString());
        }
    }

    private static Repetition world(BenchSettings settings) {
        settings.enterThread();
        try {
            return Repetition.unrecorded(new Bench(), settings.seed());
        } finally {
            BenchSettings.leaveThread();
        }
    }

    private static Verdict verdictOn(Throwable failure, boolean setsUp) {
        if (failure instanceof VerifyError) {
            throw new IllegalStateException("A class was planted that Java refuses", failure);
        }
        if (failure instanceof AssertionError) {
            return setsUp ? Verdict.INCONCLUSIVE : Verdict.FAILED;
        }
        return failure instanceof Inconclusive || failure instanceof BadValue || failure instanceof BoundExceeded
                ? Verdict.INCONCLUSIVE
                : Verdict.ERROR;
    }
}
