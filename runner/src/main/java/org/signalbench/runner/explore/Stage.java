package org.signalbench.runner.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.signalbench.reports.result.Verdict;
import org.signalbench.runner.language.SpokenSteps;
import org.signalbench.steps.adapter.AdapterFault;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.bench.BenchSettings;
import org.signalbench.steps.bench.Inconclusive;
import org.signalbench.steps.bench.Repetition;
import org.signalbench.steps.bench.Script;
import org.signalbench.steps.explore.search.Line;
import org.signalbench.steps.field.Field;
import org.signalbench.steps.fixtures.Fixtures;
import org.signalbench.steps.language.BadValue;
import org.signalbench.steps.monitors.Alarms;
import org.signalbench.steps.monitors.Breach;
import org.signalbench.steps.track.ScenarioLayout;
import org.signalbench.sut.hardware.Train;
import org.signalbench.sut.kernel.BoundExceeded;
import org.signalbench.sut.kernel.Implementations;
import org.signalbench.sut.kernel.Simulation;

/** Plays a scenario that has not been written down yet, with the steps and the seed that {@code run} would use. */
public final class Stage {
    /**
     * How a scenario went.
     *
     * @param played the lines up to where it stopped. A wait in which it stopped is cut to the second after
     * @param breach the one that a monitor stopped it for
     */
    public record Played(
            Verdict verdict,
            String message,
            Optional<Breach> breach,
            List<Line> played,
            long virtualMs,
            double trainMetres) {}

    private final BenchSettings settings;
    private final SpokenSteps steps;
    private final Bench pattern;

    public Stage(Fixtures fixtures, Implementations implementations) {
        settings = new BenchSettings(fixtures, BenchSettings.DEFAULT_SEED, implementations);
        steps = new SpokenSteps(settings);
        settings.enterThread();
        try {
            pattern = new Bench();
        } finally {
            BenchSettings.leaveThread();
        }
    }

    /** Any number of threads may call this at once. */
    public Played play(List<Line> lines) {
        try (Repetition run = Repetition.unrecorded(pattern, settings.seed())) {
            Simulation simulation = run.get(Bench.class).simulation();
            for (int i = 0; i < lines.size(); i++) {
                Line line = lines.get(i);
                if (line instanceof Line.Comment) {
                    continue;
                }
                Script.Call call = steps.read(line instanceof Line.Wait wait ? wait.sentence() : (Line.Sentence) line);
                long beganMs = simulation.nowMs();
                try {
                    run.perform(call);
                } catch (AdapterFault broken) {
                    throw broken;
                } catch (AssertionError | RuntimeException failure) {
                    List<Line> played = new ArrayList<>(lines.subList(0, i));
                    long wholeSecondsMs = ((simulation.nowMs() - beganMs) / 1_000 + 1) * 1_000;
                    played.add(
                            line instanceof Line.Wait wait ? new Line.Wait(Math.min(wait.ms(), wholeSecondsMs)) : line);
                    Verdict verdict = verdictOf(failure, call);
                    return ended(
                            run,
                            verdict,
                            verdict == Verdict.ERROR ? failure.toString() : String.valueOf(failure.getMessage()),
                            played);
                }
            }
            return ended(run, Verdict.PASSED, "", lines);
        }
    }

    private static Verdict verdictOf(Throwable failure, Script.Call call) {
        if (failure instanceof AssertionError) {
            return call.setsUp() ? Verdict.INCONCLUSIVE : Verdict.FAILED;
        }
        return failure instanceof Inconclusive || failure instanceof BadValue || failure instanceof BoundExceeded
                ? Verdict.INCONCLUSIVE
                : Verdict.ERROR;
    }

    private static Played ended(Repetition run, Verdict verdict, String message, List<Line> played) {
        Optional<Breach> breach = Stream.of(Breach.values())
                .filter(kind -> run.get(Alarms.class).of(kind).hasBeenRaised())
                .findFirst();
        double metres = run.get(ScenarioLayout.class).named().isEmpty()
                ? 0
                : run.get(Field.class).fleet().trains().stream()
                        .mapToDouble(Train::travelledM)
                        .sum();
        return new Played(
                verdict,
                message,
                breach,
                played,
                run.get(Bench.class).simulation().nowMs(),
                metres);
    }
}
