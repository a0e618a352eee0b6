package org.signalbench.reports.result;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.signalbench.reports.catalogue.Lock;
import org.signalbench.reports.catalogue.Requirement;
import org.signalbench.reports.text.Numbers;

/** Everything that a run found. */
public final class RunResult {
    private final RunInfo info;
    private final List<ScenarioResult> scenarios;
    private final Map<String, RequirementResult> requirements = new LinkedHashMap<>();
    private final int scenariosInSuite;
    private final boolean partial;
    private final Lock lock;
    private final List<Gap> gaps;

    public RunResult(RunInfo info, Coverage suite, List<ScenarioResult> scenarios) {
        if (scenarios.isEmpty()) {
            throw new IllegalArgumentException("a run without scenarios has no result");
        }
        this.info = info;
        this.scenarios = List.copyOf(scenarios);
        Set<String> ranIds = scenarios.stream().map(ran -> ran.scenario().id()).collect(toSet());
        List<Scenario> left = suite.scenarios().stream()
                .filter(scenario -> !ranIds.contains(scenario.id()))
                .toList();
        scenariosInSuite = suite.scenarios().size();
        partial = !left.isEmpty() || !suite.problemsElsewhere().isEmpty();
        Map<String, List<ScenarioResult>> ran = byRequirement(scenarios, ScenarioResult::scenario);
        Map<String, List<Scenario>> notRun = byRequirement(left, scenario -> scenario);
        for (Requirement requirement : suite.requirements()) {
            String id = requirement.id();
            requirements.put(
                    id,
                    new RequirementResult(
                            requirement,
                            ran.getOrDefault(id, List.of()),
                            notRun.getOrDefault(id, List.of()),
                            suite.namedInBrokenFiles().contains(id),
                            suite.lock().outdatedWording(requirement)));
        }
        lock = suite.lock();
        gaps = findGaps();
    }

    private static <T> Map<String, List<T>> byRequirement(List<T> items, Function<T, Scenario> scenario) {
        Map<String, List<T>> grouped = new HashMap<>();
        for (T item : items) {
            for (String id : scenario.apply(item).requirements()) {
                grouped.computeIfAbsent(id, key -> new ArrayList<>()).add(item);
            }
        }
        return grouped;
    }

    // A partial run answers only for the requirements of its own scenarios.
    private List<Gap> findGaps() {
        List<Gap> found = new ArrayList<>();
        for (RequirementResult result : requirements.values()) {
            if (!partial && result.verdict() == Verdict.UNCOVERED) {
                found.add(Gap.uncovered(result.requirement()));
            }
            if (!partial || !result.ran().isEmpty()) {
                result.outdatedWording().ifPresent(old -> found.add(Gap.suspect(result.requirement(), old)));
            }
        }
        return List.copyOf(found);
    }

    public RunInfo info() {
        return info;
    }

    public List<ScenarioResult> scenarios() {
        return scenarios;
    }

    public List<RequirementResult> requirements() {
        return List.copyOf(requirements.values());
    }

    public List<Requirement> requirementsOf(Scenario scenario) {
        return scenario.requirements().stream()
                .map(id -> requirement(id).requirement())
                .toList();
    }

    public List<RequirementResult> requirementsWith(Verdict verdict) {
        return requirements.values().stream()
                .filter(result -> result.verdict() == verdict)
                .toList();
    }

    public Map<String, List<RequirementResult>> requirementsBySubsystem() {
        return requirements.values().stream()
                .collect(groupingBy(result -> result.requirement().subsystem(), LinkedHashMap::new, toList()));
    }

    public List<ScenarioResult> scenariosNotPassed() {
        return scenarios.stream().filter(ran -> !ran.attempt().passed()).toList();
    }

    public List<Gap> gaps() {
        return gaps;
    }

    public List<RequirementResult> suspects() {
        return requirements.values().stream()
                .filter(RequirementResult::isSuspect)
                .toList();
    }

    /** What the lock can say of this run, for a reader. */
    public String reviewState() {
        if (!lock.exists()) {
            return "The suite has no lock, so changes to requirement texts are not tracked.";
        }
        List<String> unknown = idsNotInLock();
        return suspects().size() + " suspect"
                + (unknown.isEmpty() ? "." : ". Never accepted, so not tracked: " + String.join(", ", unknown) + ".");
    }

    /** Empty if there is no lock. */
    public List<String> idsNotInLock() {
        return requirements.keySet().stream()
                .filter(id -> lock.exists() && !lock.knows(id))
                .toList();
    }

    public RequirementResult requirement(String id) {
        return Objects.requireNonNull(requirements.get(id), id);
    }

    public boolean isPartial() {
        return partial;
    }

    /** The worst scenario's verdict. A gap leaves the run inconclusive at best. */
    public Verdict verdict() {
        return Verdict.worst(Stream.concat(
                scenarios.stream().map(ScenarioResult::verdict), gaps().stream().map(gap -> Verdict.INCONCLUSIVE)));
    }

    /** The verdict as every report states it. */
    public String headline() {
        String verdict = verdict().name();
        return partial ? verdict + " (partial run)" : verdict;
    }

    /** The figures behind the verdict, in a sentence or two. */
    public String explanation() {
        String ran = Numbers.count(scenarios.size(), "scenario") + ": "
                + tally(scenarios.stream().map(ScenarioResult::verdict)) + ". "
                + Numbers.count(requirements.size(), "requirement") + ": "
                + tally(requirements.values().stream().map(RequirementResult::verdict))
                + (suspects().isEmpty() ? "." : "; " + suspects().size() + " suspect.");
        return partial
                ? ran + " This run is less than the whole suite (" + Numbers.count(scenariosInSuite, "known scenario")
                        + "), so it does not show conformance."
                : ran;
    }

    private static String tally(Stream<Verdict> verdicts) {
        return verdicts.collect(groupingBy(verdict -> verdict, TreeMap::new, Collectors.counting())).entrySet().stream()
                .map(entry -> entry.getValue() + " " + entry.getKey().words())
                .collect(Collectors.joining(", "));
    }
}
