package org.signalbench.reports.evidence;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.signalbench.reports.catalogue.Requirement;
import org.signalbench.reports.result.PackedInput;
import org.signalbench.reports.result.Verdict;

/** What changed from one run to the next, and what has to be verified again because of it. */
public final class RunDiff {
    private final StoredRun before;
    private final StoredRun after;
    private final Map<String, StoredRun.Entry> oldRequirements;
    private final Map<String, StoredRun.Entry> newRequirements;
    private final Map<String, StoredRun.Scenario> oldScenarios;
    private final Map<String, StoredRun.Scenario> newScenarios;
    private final Set<String> changedFixtures = new TreeSet<>();

    public RunDiff(StoredRun before, StoredRun after) {
        this.before = before;
        this.after = after;
        oldRequirements =
                index(before.requirements(), entry -> entry.requirement().id());
        newRequirements =
                index(after.requirements(), entry -> entry.requirement().id());
        oldScenarios = index(before.scenarios(), StoredRun.Scenario::id);
        newScenarios = index(after.scenarios(), StoredRun.Scenario::id);
        Map<String, StoredRun.Input> oldInputs = index(before.inputs(), StoredRun.Input::file);
        for (StoredRun.Input input : after.inputs()) {
            StoredRun.Input old = oldInputs.get(input.file());
            if (input.role() == PackedInput.Role.FIXTURE && old != null && !old.equals(input)) {
                changedFixtures.add(input.file());
            }
        }
    }

    /** Headings and their lines, without the empty ones. */
    public Map<String, List<String>> sections() {
        Map<String, List<String>> sections = new LinkedHashMap<>();
        sections.put("Requirements added", onlyIn(newRequirements, oldRequirements));
        sections.put("Requirements removed", onlyIn(oldRequirements, newRequirements));
        sections.put(
                "Requirements reworded",
                newRequirements.keySet().stream()
                        .filter(this::isReworded)
                        .map(this::rewording)
                        .toList());
        sections.put(
                "Requirement verdicts changed",
                changes(
                        oldRequirements,
                        newRequirements,
                        entry -> entry.requirement().id(),
                        RunDiff::standing));
        sections.put("Scenarios added", gone(after, before));
        sections.put("Scenarios removed", gone(before, after));
        sections.put(
                "Scenario verdicts changed",
                changes(
                        oldScenarios,
                        newScenarios,
                        StoredRun.Scenario::description,
                        scenario -> scenario.verdict().words()));
        sections.put("Fixtures changed", List.copyOf(changedFixtures));
        sections.put(
                "System under test changed",
                isOtherSystem() ? List.of(before.systemUnderTest() + " -> " + after.systemUnderTest()) : List.of());
        sections.put("Scenarios to run again", toRunAgain());
        sections.values().removeIf(List::isEmpty);
        return sections;
    }

    private static List<String> onlyIn(Map<String, StoredRun.Entry> these, Map<String, StoredRun.Entry> others) {
        return these.values().stream()
                .map(StoredRun.Entry::requirement)
                .filter(requirement -> !others.containsKey(requirement.id()))
                .map(requirement -> requirement.id() + ": " + Requirement.wordingOf(requirement.caption()))
                .toList();
    }

    private boolean isReworded(String id) {
        return oldRequirements.containsKey(id) && !wording(oldRequirements, id).equals(wording(newRequirements, id));
    }

    private String rewording(String id) {
        return id + "\n  old: " + wording(oldRequirements, id) + "\n  new: " + wording(newRequirements, id);
    }

    private static String wording(Map<String, StoredRun.Entry> entries, String id) {
        StoredRun.Entry entry = entries.get(id);
        return entry == null ? "" : entry.requirement().wording();
    }

    private static String standing(StoredRun.Entry entry) {
        return entry.verdict().words() + (entry.suspect() ? ", suspect" : "");
    }

    private static <T> List<String> changes(
            Map<String, T> old, Map<String, T> now, Function<T, String> name, Function<T, String> verdict) {
        List<String> lines = new ArrayList<>();
        now.forEach((id, item) -> {
            T earlier = old.get(id);
            if (earlier != null && !verdict.apply(earlier).equals(verdict.apply(item))) {
                lines.add(name.apply(item) + ": " + verdict.apply(earlier) + " -> " + verdict.apply(item));
            }
        });
        return lines;
    }

    /** Those that ran in one run and that the other's suite does not have, run or not. */
    private static List<String> gone(StoredRun from, StoredRun other) {
        Set<String> known = idsInSuite(other);
        return from.scenarios().stream()
                .filter(scenario -> !known.contains(scenario.id()))
                .map(StoredRun.Scenario::description)
                .toList();
    }

    private static Set<String> idsInSuite(StoredRun run) {
        return run.requirements().stream()
                .flatMap(entry -> Stream.concat(entry.scenarios().stream(), entry.scenariosNotRun().stream()))
                .collect(Collectors.toSet());
    }

    private List<String> toRunAgain() {
        Set<String> stillInSuite = idsInSuite(after);
        Map<String, StoredRun.Scenario> latest = new LinkedHashMap<>(oldScenarios);
        latest.keySet().retainAll(stillInSuite);
        latest.putAll(newScenarios);
        // A fixture that no step names is a default, which any scenario may use.
        Set<String> unnamed = changedFixtures.stream()
                .filter(fixture -> latest.values().stream().noneMatch(scenario -> names(scenario, fixture)))
                .collect(Collectors.toSet());
        List<String> lines = new ArrayList<>();
        for (StoredRun.Scenario scenario : latest.values()) {
            List<String> reasons = reasons(scenario, unnamed);
            if (!reasons.isEmpty()) {
                String later = newScenarios.containsKey(scenario.id())
                        ? scenario.verdict().words()
                        : "not run";
                lines.add(
                        scenario.description() + "\n  " + String.join("; ", reasons) + ". In the second run: " + later);
            }
        }
        return lines;
    }

    private List<String> reasons(StoredRun.Scenario scenario, Set<String> unnamedFixtures) {
        List<String> reasons = new ArrayList<>();
        for (String id : scenario.requirements()) {
            if (isReworded(id) || !oldRequirements.containsKey(id)) {
                reasons.add(id + (isReworded(id) ? " was reworded" : " is new"));
            }
        }
        StoredRun.Scenario old = oldScenarios.get(scenario.id());
        if (old != null && !old.steps().equals(scenario.steps())) {
            reasons.add("its steps changed");
        }
        changedFixtures.stream()
                .filter(fixture -> unnamedFixtures.contains(fixture) || names(scenario, fixture))
                .forEach(fixture -> reasons.add(fixture + " changed"));
        if (isOtherSystem()) {
            reasons.add("the system under test changed");
        }
        if (scenario.verdict() != Verdict.PASSED) {
            reasons.add("it did not pass");
        }
        return reasons;
    }

    private static boolean names(StoredRun.Scenario scenario, String fixture) {
        String quoted = "\"" + fixture.replaceFirst(".*/", "").replaceFirst("\\.[^.]*$", "") + "\"";
        return scenario.steps().stream().anyMatch(step -> step.contains(quoted));
    }

    private boolean isOtherSystem() {
        return !before.systemUnderTest().equals(after.systemUnderTest());
    }

    private static <T> Map<String, T> index(List<T> items, Function<T, String> key) {
        Map<String, T> byKey = new LinkedHashMap<>();
        items.forEach(item -> byKey.put(key.apply(item), item));
        return byKey;
    }
}
