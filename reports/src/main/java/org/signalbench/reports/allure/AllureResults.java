package org.signalbench.reports.allure;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import org.signalbench.reports.catalogue.Requirement;
import org.signalbench.reports.html.IndexPage;
import org.signalbench.reports.html.Templates;
import org.signalbench.reports.result.Attachment;
import org.signalbench.reports.result.Attempt;
import org.signalbench.reports.result.Gap;
import org.signalbench.reports.result.RunResult;
import org.signalbench.reports.result.Scenario;
import org.signalbench.reports.result.ScenarioResult;
import org.signalbench.reports.result.Verdict;
import org.signalbench.reports.text.Json;

/** allure-results/: one result for each attempt at a scenario, which any Allure installation can read. */
public final class AllureResults {
    /** Carries a result's own id into the generator, which otherwise gives it a random one. */
    static final String ID_LABEL = "resultId";

    private AllureResults() {}

    public static void write(RunResult run, Path report) throws IOException {
        Path folder = Files.createDirectories(report.resolve(Attachment.FOLDER));
        for (ScenarioResult result : run.scenarios()) {
            Scenario scenario = result.scenario();
            List<Requirement> requirements = run.requirementsOf(scenario);
            long startMs = result.attempt().started().toEpochMilli();
            write(folder, scenario.id(), scenario, requirements, result.attempt(), startMs);
            for (int i = 0; i < result.earlier().size(); i++) {
                Attempt earlier = result.earlier().get(i);
                // Allure shows the attempt that started last, and the earlier machine's clock may have been ahead.
                long earlierMs = Math.min(earlier.started().toEpochMilli(), startMs - 1);
                write(folder, scenario.id() + "-" + (i + 1), scenario, requirements, earlier, earlierMs);
            }
        }
        Json.write(categories(), folder.resolve("categories.json"));
        Properties properties = new Properties();
        properties.putAll(environment(run));
        try (OutputStream out = Files.newOutputStream(folder.resolve("environment.properties"))) {
            properties.store(out, null);
        }
    }

    static Map<String, String> environment(RunResult run) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Verdict", run.headline());
        facts.put("Results", run.explanation());
        if (!run.requirementsWith(Verdict.UNCOVERED).isEmpty()) {
            facts.put(
                    "Uncovered",
                    run.requirementsWith(Verdict.UNCOVERED).stream()
                            .map(result -> result.requirement().id())
                            .collect(Collectors.joining(", ")));
        }
        if (!run.suspects().isEmpty()) {
            facts.put(
                    "Suspect",
                    run.suspects().stream()
                            .map(result -> result.requirement().id())
                            .collect(Collectors.joining(", ")));
        }
        facts.put("System under test", run.info().systemUnderTest());
        facts.put("Selection", run.info().selection());
        facts.put("Seed", String.valueOf(run.info().seed()));
        return facts;
    }

    static String description(List<Requirement> requirements) {
        return Templates.render("allureDescription.jte", requirements);
    }

    private static void write(
            Path folder, String uuid, Scenario scenario, List<Requirement> requirements, Attempt attempt, long startMs)
            throws IOException {
        Json.Fields result = Json.object()
                .with("uuid", uuid)
                .with("historyId", scenario.id())
                .with("testCaseId", scenario.id())
                .with("name", scenario.name())
                .with("fullName", scenario.place())
                .with("descriptionHtml", description(requirements))
                .with("status", status(attempt.verdict()))
                .with("stage", "finished")
                .with("start", startMs)
                .with("stop", startMs + attempt.duration().toMillis())
                .with("labels", labels(uuid, scenario, requirements))
                .with("links", requirements.stream().map(AllureResults::link).toList())
                .with(
                        "parameters",
                        scenario.example().stream()
                                .map(cell -> pair(cell.column(), cell.value()))
                                .toList())
                .with("steps", steps(scenario, attempt))
                .with(
                        "attachments",
                        attempt.attachments().stream()
                                .map(AllureResults::attachment)
                                .toList());
        if (!attempt.passed()) {
            result.with("statusDetails", Json.object().with("message", attempt.verdict() + ": " + attempt.message()));
        }
        Json.write(result, folder.resolve(uuid + "-result.json"));
    }

    private static List<Json.Fields> labels(String uuid, Scenario scenario, List<Requirement> requirements) {
        List<Json.Fields> labels = new ArrayList<>(List.of(
                pair(ID_LABEL, uuid), pair("parentSuite", scenario.subsystem()), pair("suite", scenario.feature())));
        requirements.stream().map(Requirement::subsystem).distinct().forEach(name -> labels.add(pair("epic", name)));
        requirements.forEach(requirement -> labels.add(pair("feature", requirement.heading())));
        scenario.tags().forEach(tag -> labels.add(pair("tag", tag.substring(1))));
        return labels;
    }

    private static List<Json.Fields> steps(Scenario scenario, Attempt attempt) {
        List<Json.Fields> steps = new ArrayList<>();
        for (Scenario.Step step : scenario.steps()) {
            List<String> argumentLines = step.argument() == null
                    ? List.of()
                    : step.argument().lines().toList();
            String status = status(attempt.verdictOfStep(steps.size()));
            // As sub-steps, which keep their order; Allure would sort parameters.
            List<Json.Fields> rows = argumentLines.stream()
                    .map(line -> Json.object().with("name", line).with("status", status))
                    .toList();
            steps.add(Json.object()
                    .with("name", step.sentence())
                    .with("status", status)
                    .with("steps", rows));
        }
        return steps;
    }

    // "Skipped" and "unknown" look harmless, so whatever is neither a pass nor a failure is broken.
    private static String status(Verdict verdict) {
        return switch (verdict) {
            case PASSED -> "passed";
            case FAILED -> "failed";
            case NOT_RUN, JUSTIFIED -> "skipped";
            case INCONCLUSIVE, ERROR, UNCOVERED -> "broken";
        };
    }

    private static List<Json.Fields> categories() {
        return List.of(
                category("Failed: the system did something else", "failed", Verdict.FAILED),
                category("Inconclusive: could not be judged", "broken", Verdict.INCONCLUSIVE),
                category("Error: the harness broke", "broken", Verdict.ERROR),
                category("Uncovered requirements", "broken", Gap.Kind.UNCOVERED),
                category("Suspect requirements", "broken", Gap.Kind.SUSPECT));
    }

    private static Json.Fields category(String name, String status, Enum<?> messagePrefix) {
        return Json.object()
                .with("name", name)
                .with("matchedStatuses", List.of(status))
                .with("messageRegex", "(?s)" + messagePrefix + ": .*");
    }

    private static Json.Fields link(Requirement requirement) {
        return Json.object()
                .with("name", requirement.id())
                .with("type", "requirement")
                .with("url", "../index.html#" + IndexPage.anchor(requirement.id()));
    }

    private static Json.Fields attachment(Attachment attachment) {
        return Json.object()
                .with("name", attachment.name())
                .with("type", attachment.mediaType())
                .with("source", attachment.fileName());
    }

    private static Json.Fields pair(String name, String value) {
        return Json.object().with("name", name).with("value", value);
    }
}
