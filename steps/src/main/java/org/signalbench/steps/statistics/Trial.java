package org.signalbench.steps.statistics;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.bench.Inconclusive;
import org.signalbench.steps.bench.Repetition;
import org.signalbench.steps.bench.Script;
import org.signalbench.steps.monitors.Alarm;
import org.signalbench.steps.monitors.Alarms;

/** The steps of one run, and how to tell whether the hazard came about in it. */
final class Trial {
    private final Bench original;
    private final List<Script.Call> steps;
    private final Hazard hazard;
    private final Optional<Script.Call> check;

    Trial(Bench original, List<Script.Call> steps, Hazard hazard) {
        this.original = original;
        this.steps = steps;
        this.hazard = hazard;
        check = hazard.quotedCheck().map(original.settings().script().quotedChecks()::get);
    }

    /** Any number of threads may call this at once. */
    Outcome run(long seed) {
        try (Repetition run = Repetition.unrecorded(original, seed)) {
            return perform(run, seed);
        }
    }

    /** Runs the seed again, and puts its trace and charts into the report. */
    Outcome replay(long seed, String prefix) {
        try (Repetition run = Repetition.recorded(original, seed)) {
            Outcome outcome = perform(run, seed);
            run.attachTo(original, prefix);
            return outcome;
        }
    }

    private Outcome perform(Repetition run, long seed) {
        // A step class may begin to listen when it is made.
        Stream.concat(steps.stream(), check.stream())
                .forEach(step -> run.get(step.method().getDeclaringClass()));
        Alarms alarms = run.get(Alarms.class);
        for (Script.Call step : steps) {
            try {
                if (step.counts()) {
                    alarms.counted(step.arguments());
                } else {
                    run.perform(step);
                }
            } catch (AssertionError | RuntimeException failure) {
                return stopped(seed, step, failure);
            }
        }
        if (hazard instanceof Hazard.Breached counted) {
            Alarm alarm = alarms.of(counted.breach());
            if (!alarm.isWatched()) {
                throw new Inconclusive("No monitor watched whether " + counted.breach() + " in the run with seed "
                        + seed + ", so the run shows nothing. Set up what the breach needs, and let time pass.");
            }
            return new Outcome(seed, alarm.hasBeenRaised(), alarm.leastMarginM(), null);
        }
        return judge(run, seed, check.orElseThrow());
    }

    private static Outcome judge(Repetition run, long seed, Script.Call quoted) {
        try {
            run.perform(quoted);
            return new Outcome(seed, true, OptionalDouble.empty(), null);
        } catch (AssertionError doesNotHold) {
            // A check that lets time pass can also be ended by a monitor.
            return run.get(Alarms.class).hasStoppedTheRun()
                    ? stopped(seed, quoted, doesNotHold)
                    : new Outcome(seed, false, OptionalDouble.empty(), null);
        } catch (RuntimeException failure) {
            return stopped(seed, quoted, failure);
        }
    }

    private static Outcome stopped(long seed, Script.Call step, Throwable cause) {
        return new Outcome(seed, false, OptionalDouble.empty(), new Outcome.Stop(step, cause));
    }
}
