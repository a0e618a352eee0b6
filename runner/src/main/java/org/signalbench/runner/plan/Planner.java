package org.signalbench.runner.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.signalbench.reports.input.InputFile;
import org.signalbench.reports.input.Place;
import org.signalbench.reports.input.Problems;
import org.signalbench.reports.result.Attempt;
import org.signalbench.reports.result.Campaign;
import org.signalbench.reports.result.Coverage;
import org.signalbench.runner.gherkin.FeatureFile;
import org.signalbench.runner.gherkin.RequirementTags;
import org.signalbench.runner.gherkin.WrittenScenario;
import org.signalbench.runner.language.CheckedSteps;
import org.signalbench.runner.language.ScenarioCheck;
import org.signalbench.runner.language.StepLanguage;
import org.signalbench.steps.bench.BenchSettings;
import org.signalbench.steps.fixtures.Fixtures;

/** Reads and checks all input. Running, checking and replaying share it, so they cannot disagree. */
public final class Planner {
    private final Request request;
    private final Problems problems;

    public Planner(Request request, Problems problems) {
        this.request = request;
        this.problems = problems;
    }

    /** The plan is of use only if no problem was noted. It is absent if not even a path was good. */
    public Optional<Plan> plan() {
        // Loading the steps takes as long as reading the files, and needs none of them.
        CompletableFuture<StepLanguage> language = CompletableFuture.supplyAsync(
                () -> new StepLanguage(request.subject().code()));
        Optional<Rerun> rerun = request.narrowing()
                .rerun()
                .flatMap(folder -> problems.attempt(() -> Rerun.of(InputFile.of(folder, request.workingDirectory()))));
        Optional<Plan> plan = SuiteInputs.find(request.sources(), request.workingDirectory(), problems)
                .map(inputs ->
                        plan(inputs, new SuiteContents(inputs.suite(), inputs.targets()), rerun, language.join()));
        language.join();
        return plan;
    }

    private Plan plan(SuiteInputs inputs, SuiteContents contents, Optional<Rerun> rerun, StepLanguage language) {
        Coverage coverage = contents.check(inputs.catalogue(), inputs.lock(), language::defines, problems);
        Optional<Map<String, List<Attempt>>> unpassed = rerun.map(earlier -> earlier.unpassed(coverage, problems));
        Filters filters = new Filters(request.narrowing(), inputs.catalogue(), problems);
        List<WrittenScenario> selected = contents.asked().stream()
                .flatMap(file -> onPaths(file, inputs.targets()))
                .filter(written -> filters.test(written.scenario()))
                .filter(written -> unpassed.map(
                                ids -> ids.containsKey(written.scenario().id()))
                        .orElse(true))
                .toList();
        BenchSettings settings = new BenchSettings(
                new Fixtures(inputs.fixtureFolders()),
                request.seed()
                        .or(() -> rerun.map(run -> run.earlier().info().seed()))
                        .orElse(BenchSettings.DEFAULT_SEED),
                request.subject().builtIn());
        selected.forEach(written -> RequirementTags.checkPresent(written, problems));
        CheckedSteps steps = ScenarioCheck.checkAll(selected, language, settings, problems);
        Campaign campaign = inputs.readCampaign();
        Suite suite = inputs.suite();
        if (selected.isEmpty() && problems.isEmpty()) {
            problems.add(
                    Place.of(suite.description()),
                    "no scenario is selected by: " + selection(),
                    unpassed.filter(Map::isEmpty).isPresent()
                            ? "Every scenario of the earlier run passed, so there is nothing to run again."
                            : "Check the paths, and the filters against the tags in the features. A tag starts with @.");
        }
        // Each shard checks all scenarios, so that all are refused alike and all pack the same fixtures.
        Optional<ShardChoice> shard = request.narrowing().shard();
        return new Plan(
                suite.description(),
                suite.folder(),
                selection()
                        + shard.map(choice -> ", shard " + choice.number() + " of " + choice.count())
                                .orElse(""),
                shard.map(choice -> choice.describe(selected, selection(), coverage)),
                coverage,
                campaign,
                Stream.concat(contents.packed().stream(), inputs.packed().stream())
                        .toList(),
                contents.asked(),
                shard.map(choice -> choice.partOf(selected, problems)).orElse(selected),
                unpassed.orElse(Map.of()),
                steps,
                settings,
                request.subject());
    }

    private Stream<WrittenScenario> onPaths(FeatureFile file, List<Target> targets) {
        List<Target> covering = targets.stream()
                .filter(target -> target.covers(file.file().input().path()))
                .toList();
        Set<Integer> lines =
                covering.stream().flatMap(target -> target.lines().stream()).collect(Collectors.toSet());
        Set<Integer> selecting = file.scenarios().stream()
                .flatMap(written -> written.selectedBy().stream())
                .collect(Collectors.toSet());
        lines.stream()
                .filter(line -> !selecting.contains(line))
                .forEach(line -> problems.add(
                        file.file().input().at(line),
                        "no scenario is selected by this line",
                        "Give the line of a scenario, of one of its steps, or of an examples row."));
        boolean whole = covering.stream().anyMatch(target -> target.lines().isEmpty());
        return file.scenarios().stream().filter(written -> whole || !Collections.disjoint(lines, written.selectedBy()));
    }

    private String selection() {
        List<String> parts = new ArrayList<>(request.sources().paths());
        request.narrowing().tagExpressions().forEach(expression -> parts.add("--tags " + expression));
        request.narrowing().requirementGlobs().forEach(glob -> parts.add("--req " + glob));
        request.narrowing().rerun().ifPresent(folder -> parts.add("--rerun " + folder));
        return parts.isEmpty() ? "the whole suite" : String.join(" ", parts);
    }
}
