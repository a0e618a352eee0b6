package org.signalbench.runner.mutation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.signalbench.reports.catalogue.Requirement;
import org.signalbench.reports.mutation.Measurement;
import org.signalbench.reports.result.Scenario;
import org.signalbench.reports.result.Verdict;
import org.signalbench.runner.plan.Plan;

/**
 * How many faults the scenarios of each requirement catch. A requirement is tried against every fault until it has
 * reached the limit, so a count below the limit is complete.
 */
final class RequirementCounts {
    private final int limit;
    private final List<Requirement> requirements;
    private final Map<String, Integer> caught = new HashMap<>();
    private final Map<String, Integer> byCheck = new HashMap<>();

    RequirementCounts(Plan plan, Selection selection, int limit) {
        this.limit = limit;
        Set<String> tested = plan.selected().stream()
                .flatMap(written -> written.scenario().requirements().stream())
                .collect(Collectors.toSet());
        requirements = plan.coverage().requirements().stream()
                .filter(requirement -> limit > 0
                        && tested.contains(requirement.id())
                        && selection.hasSubsystem(requirement.subsystem()))
                .toList();
    }

    synchronized Set<String> open() {
        return requirements.stream()
                .map(Requirement::id)
                .filter(id -> byCheck.getOrDefault(id, 0) < limit)
                .collect(Collectors.toSet());
    }

    /** These scenarios have caught one fault. */
    synchronized void credit(Map<Scenario, Verdict> verdicts) {
        addOne(caught, verdicts.keySet().stream());
        addOne(byCheck, verdicts.keySet().stream().filter(scenario -> verdicts.get(scenario) == Verdict.FAILED));
    }

    synchronized List<Measurement.Strength> strengths() {
        return requirements.stream()
                .map(requirement -> new Measurement.Strength(
                        requirement.id(),
                        requirement.caption(),
                        Math.min(limit, caught.getOrDefault(requirement.id(), 0)),
                        Math.min(limit, byCheck.getOrDefault(requirement.id(), 0))))
                .toList();
    }

    private static void addOne(Map<String, Integer> counts, Stream<Scenario> scenarios) {
        scenarios
                .flatMap(scenario -> scenario.requirements().stream())
                .distinct()
                .forEach(id -> counts.merge(id, 1, Integer::sum));
    }
}
