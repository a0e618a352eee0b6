package org.signalbench.reports.evidence;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.signalbench.reports.result.Attachment;
import org.signalbench.reports.result.Attempt;
import org.signalbench.reports.result.RequirementResult;
import org.signalbench.reports.result.RunResult;
import org.signalbench.reports.result.ScenarioResult;

/** Compares a report with its replay: every verdict, each requirement's text and links, and every trace line by line. */
public final class ReplayComparison {
    private final List<String> differences = new ArrayList<>();

    private ReplayComparison() {}

    public static List<String> differences(StoredRun stored, RunResult replay) throws IOException {
        ReplayComparison comparison = new ReplayComparison();
        comparison.compare(
                "the run's verdict", stored.verdict().words(), replay.verdict().words());
        comparison.compare("whether the run is partial", stored.partial(), replay.isPartial());
        if (!stored.info().outside().isEmpty()) {
            comparison.compare(
                    "the system under test",
                    stored.systemUnderTest(),
                    replay.info().systemUnderTest());
        }
        comparison.compareRequirements(stored, replay);
        comparison.compareScenarios(stored, replay);
        return comparison.differences;
    }

    private void compareRequirements(StoredRun stored, RunResult replay) {
        Map<String, RequirementResult> replayed = new LinkedHashMap<>();
        replay.requirements()
                .forEach(result -> replayed.put(result.requirement().id(), result));
        for (StoredRun.Entry entry : stored.requirements()) {
            String id = entry.requirement().id();
            RequirementResult result = replayed.remove(id);
            if (result == null) {
                differences.add(id + ": in the report, and not in its catalogue");
                continue;
            }
            compare(
                    "the verdict of " + id,
                    entry.verdict().words(),
                    result.verdict().words());
            compare("whether " + id + " is suspect", entry.suspect(), result.isSuspect());
            compare(
                    "the text of " + id,
                    entry.requirement().wording(),
                    result.requirement().wording());
            compare(
                    "the scenarios of " + id,
                    new TreeSet<>(entry.scenarios()),
                    new TreeSet<>(result.ran().stream()
                            .map(ran -> ran.scenario().id())
                            .toList()));
        }
        replayed.keySet().forEach(id -> differences.add(id + ": in the catalogue, and not in the report"));
    }

    private void compareScenarios(StoredRun stored, RunResult replay) throws IOException {
        Map<String, ScenarioResult> replayed = new LinkedHashMap<>();
        replay.scenarios().forEach(result -> replayed.put(result.scenario().id(), result));
        for (StoredRun.Scenario scenario : stored.scenarios()) {
            ScenarioResult result = replayed.remove(scenario.id());
            if (result == null) {
                differences.add(scenario.description() + ": in the report, and not in its features");
                continue;
            }
            compare(
                    "the verdict of " + scenario.description(),
                    scenario.verdict().words(),
                    result.verdict().words());
            compare(
                    "the steps of " + scenario.description(),
                    scenario.steps(),
                    result.scenario().stepTexts());
            compareTraces(scenario.description(), traces(scenario.last()), traces(result.attempt()));
        }
        replayed.values()
                .forEach(result -> differences.add(result.scenario().place() + ": ran, and is not in the report"));
    }

    private void compareTraces(String scenario, Map<String, List<String>> stored, Map<String, List<String>> replayed) {
        compare("the attachments of " + scenario, stored.keySet(), replayed.keySet());
        stored.forEach((name, lines) -> {
            List<String> again = replayed.getOrDefault(name, lines);
            int line = 0;
            while (line < Math.min(lines.size(), again.size())
                    && lines.get(line).equals(again.get(line))) {
                line++;
            }
            compare("line " + (line + 1) + " of \"" + name + "\" of " + scenario, at(lines, line), at(again, line));
        });
    }

    // Charts are drawn from the traces, and may be drawn better by a later version.
    private static Map<String, List<String>> traces(Attempt attempt) throws IOException {
        Map<String, List<String>> traces = new TreeMap<>();
        for (Attachment attachment : attempt.attachments()) {
            if (!attachment.isChart()) {
                String text = new String(Files.readAllBytes(attachment.file()), StandardCharsets.UTF_8);
                traces.put(attachment.name(), text.lines().toList());
            }
        }
        return traces;
    }

    private static String at(List<String> lines, int index) {
        return index < lines.size() ? lines.get(index).strip() : "(the end)";
    }

    private void compare(String what, Object stored, Object replayed) {
        if (!stored.equals(replayed)) {
            differences.add(what + "\n  report: " + stored + "\n  replay: " + replayed);
        }
    }
}
