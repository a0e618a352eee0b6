package org.signalbench.runner.explore;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.signalbench.reports.result.Verdict;
import org.signalbench.reports.text.Numbers;
import org.signalbench.steps.explore.search.Counterexample;
import org.signalbench.steps.explore.search.Line;
import org.signalbench.steps.monitors.Breach;
import org.signalbench.steps.routes.LayoutRoutes;
import org.signalbench.steps.statistics.ParallelRuns;
import org.signalbench.steps.track.LayoutFixture;

/** Seeded random runs of the whole railway under its monitors. It stops at the first that fails, and shrinks it. */
public final class RandomCampaign {
    public static final int STANDARD_TRAINS = 3;

    public record Size(int trains, int runs, long seed, int threads, Duration time) {}

    /**
     * What the runs up to the first failure have shown.
     *
     * @param unjudged why each run that could not be played to its end stopped
     */
    public record Findings(
            int runs,
            long virtualMs,
            double trainMetres,
            List<String> unjudged,
            Optional<Counterexample> counterexample) {}

    private final String layoutName;
    private final LayoutFixture layout;
    private final Berths berths;

    /** Throws {@link BadValue} if no train fits on the layout. */
    public RandomCampaign(String layoutName, LayoutFixture layout) {
        this.layoutName = layoutName;
        this.layout = layout;
        berths = new Berths(layout, layout.part(LayoutRoutes.PART).plan().routes());
    }

    public List<String> bounds(Size size) {
        return Stream.concat(
                        Stream.of("layout \"" + layoutName + "\", seed " + size.seed() + ": up to "
                                + Numbers.count(size.trains(), "train")
                                + " in level 3, by TTD blocks, VSS or moving block"),
                        RandomRun.BOUNDS.stream())
                .toList();
    }

    public Findings run(Stage stage, Size size, Consumer<String> progress) {
        long startedNs = System.nanoTime();
        List<String> unjudged = new ArrayList<>();
        Stage.Played failed = null;
        int runs = 0;
        long virtualMs = 0;
        double metres = 0;
        try (ParallelRuns<Stage.Played> all = new ParallelRuns<>(
                size.runs(),
                new Random(size.seed())::nextLong,
                seed -> stage.play(RandomRun.of(layoutName, layout, berths, size.trains(), seed)),
                size.threads())) {
            while (failed == null
                    && runs < size.runs()
                    && System.nanoTime() - startedNs < size.time().toNanos()) {
                Stage.Played played = all.next();
                progress.accept(++runs + " of " + size.runs() + " runs");
                virtualMs += played.virtualMs();
                metres += played.trainMetres();
                if (played.verdict() == Verdict.INCONCLUSIVE) {
                    unjudged.add("run " + runs + ": " + played.message());
                } else if (played.verdict() != Verdict.PASSED) {
                    failed = played;
                }
            }
        }
        progress.accept("shrinking run " + runs);
        return new Findings(
                runs, virtualMs, metres, unjudged, Optional.ofNullable(failed).map(first -> shrink(stage, first)));
    }

    private static Counterexample shrink(Stage stage, Stage.Played first) {
        List<Line> lines = new ArrayList<>(Shrinker.shrink(
                Line.withWaitsJoined(first.played()),
                candidate -> Optional.of(stage.play(candidate))
                        .filter(again -> isAlike(again, first))
                        .map(Stage.Played::played)));
        String message = stage.play(lines).message();
        lines.add(Line.then("the breach \"" + first.breach().orElse(Breach.COLLISION) + "\" has not occurred"));
        return new Counterexample(
                first.breach().map(Breach::toString).orElse("the railway crashes"),
                message.replaceAll("(?s).*Observed: |\nVirtual time.*", ""),
                lines);
    }

    private static boolean isAlike(Stage.Played one, Stage.Played other) {
        return one.verdict() == other.verdict() && one.breach().equals(other.breach());
    }
}
