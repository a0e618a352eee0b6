package org.signalbench.runner.plan;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.signalbench.reports.catalogue.Catalogue;
import org.signalbench.reports.input.InputFile;
import org.signalbench.reports.input.Place;
import org.signalbench.reports.input.Problems;
import org.signalbench.reports.output.EarlierRun;
import org.signalbench.reports.result.Attempt;
import org.signalbench.reports.result.Coverage;
import org.signalbench.reports.result.Scenario;
import org.signalbench.runner.gherkin.FeatureFile;
import org.signalbench.runner.gherkin.RequirementTags;
import org.signalbench.runner.gherkin.WrittenScenario;
import org.signalbench.runner.language.ScenarioCheck;
import org.signalbench.runner.language.StepLanguage;
import org.signalbench.steps.bench.BenchSettings;
import org.signalbench.steps.fixtures.Bundle;
import org.signalbench.steps.fixtures.Fixtures;

/** Reads and checks all input. {@code run} and {@code check} share it, so they cannot disagree. */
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
        CompletableFuture<StepLanguage> loading = CompletableFuture.supplyAsync(StepLanguage::new);
        List<Target> targets = targets();
        Optional<EarlierRun> earlier =
                request.rerun().flatMap(folder -> problems.attempt(() -> EarlierRun.read(input(folder))));
        if (targets.isEmpty()) {
            loading.join();
            return Optional.empty();
        }
        Suite suite = new Suite(targets, request.workingDirectory(), problems);
        Catalogue catalogue = Catalogue.read(catalogueFiles(suite), problems);
        SuiteContents contents = new SuiteContents(suite, targets);
        StepLanguage language = loading.join();
        Coverage coverage = contents.check(catalogue, language::defines, problems);
        Map<String, List<Attempt>> earlierAttempts =
                earlier.map(run -> attemptsById(run, coverage)).orElse(Map.of());
        Filters filters = new Filters(request, catalogue, problems);
        List<WrittenScenario> selected = onPaths(contents.asked(), targets).stream()
                .filter(written -> filters.test(written.scenario()))
                .filter(written -> earlier.isEmpty()
                        || earlierAttempts.containsKey(written.scenario().id()))
                .toList();
        BenchSettings settings = new BenchSettings(
                new Fixtures(fixtureFolders(suite)),
                request.seed().or(() -> earlier.map(EarlierRun::seed)).orElse(BenchSettings.DEFAULT_SEED),
                request.implementations());

        selected.forEach(written -> RequirementTags.checkPresent(written, problems));
        ScenarioCheck.checkAll(selected, language, settings, problems);
        if (selected.isEmpty() && problems.isEmpty()) {
            problems.add(Place.of(suite.description()), "no scenario is selected by: " + selection(), whyNone(earlier));
        }
        return Optional.of(new Plan(
                suite.description(), selection(), coverage, contents.asked(), selected, earlierAttempts, settings));
    }

    private List<Target> targets() {
        if (request.paths().isEmpty()) {
            Path own = request.workingDirectory().resolve(Suite.FOLDER_NAME);
            if (!Files.exists(own, LinkOption.NOFOLLOW_LINKS)) {
                return List.of(new Target(input(Bundle.features()), List.of()));
            }
        }
        return (request.paths().isEmpty() ? List.of(Suite.FOLDER_NAME) : request.paths())
                .stream()
                        .flatMap(
                                path -> problems.attempt(() -> Target.parse(path, request.workingDirectory())).stream())
                        .toList();
    }

    private List<WrittenScenario> onPaths(List<FeatureFile> files, List<Target> targets) {
        List<WrittenScenario> onPaths = new ArrayList<>();
        for (FeatureFile file : files) {
            List<Target> covering = targets.stream()
                    .filter(target -> target.covers(file.file().input().path()))
                    .toList();
            boolean whole = covering.stream().anyMatch(target -> target.lines().isEmpty());
            List<Integer> lines =
                    covering.stream().flatMap(target -> target.lines().stream()).toList();
            for (int line : lines) {
                if (file.scenarios().stream()
                        .noneMatch(written -> written.selectedBy().contains(line))) {
                    problems.add(
                            file.file().input().at(line),
                            "no scenario is selected by this line",
                            "Give the line of a scenario, of one of its steps, or of an examples row.");
                }
            }
            file.scenarios().stream()
                    .filter(written -> whole || lines.stream().anyMatch(written.selectedBy()::contains))
                    .forEach(onPaths::add);
        }
        return onPaths;
    }

    private List<Catalogue.File> catalogueFiles(Suite suite) {
        if (request.catalogues().isEmpty()) {
            return suite.catalogues();
        }
        List<Path> files = new ArrayList<>();
        for (Path given : request.catalogues()) {
            InputFile input = input(given);
            List<Path> found =
                    Files.isDirectory(input.path()) ? SuiteWalk.of(input.path()).catalogues : List.of(input.path());
            if (found.isEmpty()) {
                problems.add(input.at(0), "the folder has no requirements.yaml", "Give --requirements a catalogue.");
            }
            files.addAll(found);
        }
        return files.stream().distinct().map(suite::catalogue).toList();
    }

    private List<InputFile> fixtureFolders(Suite suite) {
        if (request.fixtures().isEmpty()) {
            return suite.fixtureFolders();
        }
        InputFile folder = input(request.fixtures().get());
        if (!Files.isDirectory(folder.path())) {
            problems.add(folder.at(0), "there is no such folder", "Give --fixtures a folder of fixtures.");
        }
        return List.of(folder);
    }

    // A failure that can no longer be found must not drop out of a rerun, which could then pass.
    private Map<String, List<Attempt>> attemptsById(EarlierRun earlier, Coverage coverage) {
        Set<String> known = coverage.scenarios().stream().map(Scenario::id).collect(Collectors.toSet());
        Map<String, List<Attempt>> attempts = new HashMap<>();
        for (EarlierRun.Unpassed scenario : earlier.unpassed()) {
            attempts.put(scenario.id(), scenario.attempts());
            if (!known.contains(scenario.id())) {
                problems.add(
                        scenario.place(),
                        "the scenario " + scenario.description() + " did not pass, and is not in this suite",
                        "Give the same paths as before. If it was renamed or removed, run without --rerun.");
            }
        }
        return attempts;
    }

    private String selection() {
        List<String> parts = new ArrayList<>(request.paths());
        request.tagExpressions().forEach(expression -> parts.add("--tags " + expression));
        request.requirementGlobs().forEach(glob -> parts.add("--req " + glob));
        request.rerun().ifPresent(folder -> parts.add("--rerun " + folder));
        return parts.isEmpty() ? "the whole suite" : String.join(" ", parts);
    }

    private static String whyNone(Optional<EarlierRun> earlier) {
        return earlier.filter(run -> run.unpassed().isEmpty()).isPresent()
                ? "Every scenario of the earlier run passed, so there is nothing to run again."
                : "Check the filters against the tags in the features. A tag starts with @.";
    }

    private InputFile input(Path path) {
        return InputFile.of(path, request.workingDirectory());
    }
}
