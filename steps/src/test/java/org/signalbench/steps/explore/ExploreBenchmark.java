package org.signalbench.steps.explore;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.signalbench.steps.explore.atp.AtpModel;
import org.signalbench.steps.explore.interlocking.InterlockingModel;
import org.signalbench.steps.explore.search.Budget;
import org.signalbench.steps.explore.search.Extent;
import org.signalbench.steps.explore.search.Model;
import org.signalbench.steps.explore.search.Result;
import org.signalbench.steps.explore.search.Search;
import org.signalbench.steps.explore.search.Traffic;
import org.signalbench.steps.explore.vss.VssModel;
import org.signalbench.steps.fixtures.Fixtures;
import org.signalbench.steps.track.LayoutFixture;
import org.signalbench.steps.vss.VssSettingsFile;
import org.signalbench.sut.atp.AtpConfig;
import org.signalbench.sut.kernel.Implementations;
import org.signalbench.sut.vss.VssSettings;

/** Searches in one thread, in processor time. Arguments: subsystem, layout, trains, faults or plain, seconds. */
public final class ExploreBenchmark {
    private ExploreBenchmark() {}

    public static void main(String[] arguments) {
        System.out.println(
                "| Search | Ending | States | Moves | Depth | CPU time | States a second | Moves a second | Calls a move |");
        System.out.println("|---|---|---|---|---|---|---|---|---|");
        for (int i = 0; i < arguments.length; i += 5) {
            Traffic traffic = new Traffic(Integer.parseInt(arguments[i + 2]), arguments[i + 3].equals("faults"));
            Budget budget = new Budget(
                    Budget.MOST_STATES,
                    Integer.MAX_VALUE,
                    Duration.ofSeconds(Long.parseLong(arguments[i + 4])),
                    Budget.MOST_BYTES);
            Model model = model(arguments[i], arguments[i + 1], traffic);
            long beforeNs = processorNs();
            Result result = Search.of(model, budget, Set.of(), extent -> {});
            double seconds = (processorNs() - beforeNs) / 1e9;
            Extent extent = result.extent();
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %s | %,d | %,d | %d | %.1f s | %,.0f | %,.0f | %.2f |%n",
                    String.join(" ", List.of(arguments).subList(i, i + 4)),
                    result.ending(),
                    extent.states(),
                    extent.moves(),
                    extent.depth(),
                    seconds,
                    extent.states() / seconds,
                    extent.moves() / seconds,
                    (double) extent.calls() / extent.moves());
        }
    }

    /** Of the whole process, so that the collector and the compiler count too. */
    private static long processorNs() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
    }

    private static Model model(String subsystem, String layoutName, Traffic traffic) {
        if (subsystem.equals("atp")) {
            return new AtpModel(Implementations.BUILT_IN, AtpConfig.STANDARD);
        }
        Fixtures fixtures = new Fixtures(List.of());
        LayoutFixture layout = fixtures.get(LayoutFixture.KIND, layoutName);
        VssSettings timers = fixtures.get(VssSettingsFile.KIND, "short-timers");
        return subsystem.equals("vss")
                ? new VssModel(
                        Implementations.BUILT_IN,
                        layoutName,
                        layout,
                        new VssModel.Settings(timers, Optional.empty(), timers),
                        traffic)
                : new InterlockingModel(
                        Implementations.BUILT_IN, layoutName, layout, InterlockingModel.SHORT_TIMES, traffic);
    }
}
