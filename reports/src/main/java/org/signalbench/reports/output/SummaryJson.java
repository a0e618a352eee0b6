package org.signalbench.reports.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.signalbench.reports.catalogue.Requirement;
import org.signalbench.reports.result.Attachment;
import org.signalbench.reports.result.Attempt;
import org.signalbench.reports.result.Campaign;
import org.signalbench.reports.result.GitState;
import org.signalbench.reports.result.OutsideImplementation;
import org.signalbench.reports.result.PackedInput;
import org.signalbench.reports.result.RequirementResult;
import org.signalbench.reports.result.RunInfo;
import org.signalbench.reports.result.RunResult;
import org.signalbench.reports.result.Scenario;
import org.signalbench.reports.result.ScenarioResult;
import org.signalbench.reports.result.Shard;
import org.signalbench.reports.text.Json;

/** summary.json: the whole result, for scripts. */
public final class SummaryJson {
    public static final String FILE_NAME = "summary.json";
    public static final int FORMAT = 1;
    static final String GENERATOR = "Signalbench";

    private SummaryJson() {}

    static void write(RunResult run, List<String> pages, Path file) throws IOException {
        RunInfo info = run.info();
        Json.write(
                Json.object()
                        .with("format", FORMAT)
                        .with("generator", GENERATOR)
                        .with("verdict", run.verdict().key())
                        .with("partial", run.isPartial())
                        .with("system_under_test", info.systemUnderTest())
                        .with(
                                "implementations",
                                info.outside().stream()
                                        .map(SummaryJson::implementation)
                                        .toList())
                        .with("glue", info.stepPackages())
                        .with("suite", info.suite())
                        .with("selection", info.selection())
                        .with("shard", info.shard().map(SummaryJson::shard).orElse(null))
                        .with("seed", info.seed())
                        .with("started", info.started().toString())
                        .with("harness_version", info.harnessVersion())
                        .with("java_version", info.javaVersion())
                        .with("operating_system", info.operatingSystem())
                        .with("git", info.git().map(SummaryJson::git).orElse(null))
                        .with("campaign", campaign(info.campaign(), run))
                        .with("pages", pages)
                        .with(
                                "inputs",
                                info.inputs().stream().map(SummaryJson::input).toList())
                        .with(
                                "requirements",
                                run.requirements().stream()
                                        .map(SummaryJson::requirement)
                                        .toList())
                        .with(
                                "scenarios",
                                run.scenarios().stream()
                                        .map(SummaryJson::scenario)
                                        .toList()),
                file);
    }

    private static Json.Fields implementation(OutsideImplementation outside) {
        return Json.object()
                .with("subsystem", outside.subsystem())
                .with("command", outside.command())
                .with("identities", outside.identities());
    }

    private static Json.Fields shard(Shard shard) {
        return Json.object()
                .with("number", shard.number())
                .with("count", shard.count())
                .with("selection", shard.selection())
                .with("scenarios_sha256", shard.scenariosSha256())
                .with("whole_suite", shard.wholeSuite());
    }

    private static Json.Fields git(GitState git) {
        return Json.object().with("commit", git.commit()).with("dirty", git.dirty());
    }

    private static Json.Fields campaign(Campaign campaign, RunResult run) {
        List<Json.Fields> testers = campaign.testers().stream()
                .map(tester -> Json.object().with("name", tester.name()).with("role", tester.role()))
                .toList();
        List<Json.Fields> criteria = campaign.completionCriteria().stream()
                .map(criterion -> Json.object().with("text", criterion.text()).with("outcome", criterion.outcome(run)))
                .toList();
        return Json.object()
                .with("objectives", campaign.objectives())
                .with("testers", testers)
                .with("completion_criteria", criteria)
                .with("environment", campaign.environment())
                .with("deviations", campaign.deviations());
    }

    private static Json.Fields input(PackedInput input) {
        return Json.object()
                .with("role", input.role().key())
                .with("file", input.file())
                .with("sha256", input.sha256())
                .with("notes", input.notes());
    }

    private static Json.Fields requirement(RequirementResult result) {
        Requirement requirement = result.requirement();
        return Json.object()
                .with("id", requirement.id())
                .with("title", requirement.title())
                .with("text", requirement.text())
                .with("sources", requirement.citations())
                .with("interpretation", requirement.interpretation())
                .with("justification", requirement.justification())
                .with("group", requirement.group())
                .with("reqif_id", requirement.reqifId())
                .with("subsystem", requirement.subsystem())
                .with("verdict", result.verdict().key())
                .with("suspect", result.isSuspect())
                .with("accepted_text", result.outdatedWording().orElse(null))
                .with(
                        "scenarios",
                        result.ran().stream().map(ran -> ran.scenario().id()).toList())
                .with(
                        "scenarios_not_run",
                        result.notRun().stream().map(Scenario::id).toList());
    }

    private static Json.Fields scenario(ScenarioResult result) {
        Scenario scenario = result.scenario();
        Json.Fields example = Json.object();
        scenario.example().forEach(cell -> example.with(cell.column(), cell.value()));
        Json.Fields fields = Json.object()
                .with("id", scenario.id())
                .with("name", scenario.name())
                .with("title", scenario.title())
                .with("example", example)
                .with("file", scenario.file())
                .with("line", scenario.line())
                .with("requirements", scenario.requirements())
                .with("steps", scenario.stepTexts());
        return attempt(fields, result.attempt())
                .with(
                        "earlier_attempts",
                        result.earlier().stream()
                                .map(earlier -> attempt(Json.object(), earlier))
                                .toList());
    }

    private static Json.Fields attempt(Json.Fields fields, Attempt attempt) {
        return fields.with("verdict", attempt.verdict().key())
                .with("message", attempt.message())
                .with("steps_passed", attempt.stepsPassed())
                .with("started", attempt.started().toString())
                .with("duration_ms", attempt.duration().toMillis())
                .with(
                        "attachments",
                        attempt.attachments().stream()
                                .map(SummaryJson::attachment)
                                .toList());
    }

    private static Json.Fields attachment(Attachment attachment) {
        return Json.object()
                .with("name", attachment.name())
                .with("media_type", attachment.mediaType())
                .with("file", attachment.pathInReport());
    }
}
