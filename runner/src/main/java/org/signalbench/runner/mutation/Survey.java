package org.signalbench.runner.mutation;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.signalbench.reports.input.Problems;
import org.signalbench.reports.result.Scenario;
import org.signalbench.runner.gherkin.WrittenScenario;

/** What each scenario does on the railway without faults: that it passes, how much work it is, and what it reaches. */
final class Survey {
    /** A scenario times out beyond this many times its usual work, and this much more. */
    private static final long WORK_FACTOR = 10;

    private static final long WORK_MARGIN = 50_000_000;

    /** What a scenario costs outside the railway, in units of its work. */
    private static final long OVERHEAD = 20_000;

    private final List<WrittenScenario> scenarios;
    private final Job.Footprint[] footprints;
    private final Job.Footprint loading;

    Survey(List<WrittenScenario> scenarios, Workers workers, Runnable onScenario) {
        this.scenarios = scenarios;
        footprints = new Job.Footprint[scenarios.size()];
        workers.share(scenarios.size(), (worker, number) -> {
            Optional<Object> answer = worker.ask(new Job.Survey(number));
            footprints[number] = (Job.Footprint)
                    answer.orElse(new Job.Footprint(new BitSet(), new BitSet(), 0, "It takes too long."));
            onScenario.run();
            return answer.isPresent();
        });
        loading = workers.loading();
        Problems problems = new Problems();
        for (int number = 0; number < footprints.length; number++) {
            if (!footprints[number].failure().isEmpty()) {
                problems.add(
                        scenarios.get(number).place(),
                        "this scenario does not pass without a fault, so it would seem to catch every one",
                        "Make it pass first.\n" + footprints[number].failure().strip());
            }
        }
        problems.throwIfAny();
    }

    boolean reaches(int fault) {
        return loading.reached().get(fault)
                || Stream.of(footprints)
                        .anyMatch(footprint -> footprint.reached().get(fault));
    }

    /** Whether the fault could change a constant, which any scenario may use without running the faulty code. */
    boolean changesLoading(int fault) {
        return loading.changed().get(fault);
    }

    int scenariosChangedBy(int fault) {
        int count = 0;
        for (Job.Footprint footprint : footprints) {
            count += footprint.changed().get(fault) ? 1 : 0;
        }
        return count;
    }

    /** No other scenario can catch the fault, since each would do exactly what it does without it. */
    List<Job.Chance> changedBy(int fault, String subsystem) {
        return inOrder(number -> footprints[number].changed().get(fault), subsystem);
    }

    List<Job.Chance> all(String subsystem) {
        return inOrder(number -> true, subsystem);
    }

    /** Cheap scenarios come first, and so do the subsystem's own. The files take turns, as one file's are alike. */
    private List<Job.Chance> inOrder(IntPredicate wanted, String subsystem) {
        Map<String, Integer> takenFromFile = new HashMap<>();
        Map<Integer, Long> price = new TreeMap<>();
        IntStream.range(0, footprints.length)
                .filter(wanted)
                .boxed()
                .sorted(Comparator.comparingLong(number -> footprints[number].work()))
                .forEachOrdered(number -> {
                    Scenario scenario = scenarios.get(number).scenario();
                    price.put(
                            number,
                            (footprints[number].work() + OVERHEAD)
                                    * takenFromFile.merge(scenario.file(), 1, Integer::sum)
                                    * (scenario.subsystem().equals(subsystem) ? 1 : 4));
                });
        return price.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(entry ->
                        new Job.Chance(entry.getKey(), WORK_FACTOR * footprints[entry.getKey()].work() + WORK_MARGIN))
                .toList();
    }
}
