package org.signalbench.runner.plan;

import io.cucumber.messages.types.Tag;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.signalbench.reports.catalogue.Catalogue;
import org.signalbench.reports.catalogue.Lock;
import org.signalbench.reports.input.Problem;
import org.signalbench.reports.input.Problems;
import org.signalbench.reports.result.Coverage;
import org.signalbench.reports.result.PackedInput;
import org.signalbench.reports.result.Scenario;
import org.signalbench.runner.gherkin.FeatureFile;
import org.signalbench.runner.gherkin.RequirementTags;
import org.signalbench.runner.gherkin.StructureCheck;
import org.signalbench.runner.gherkin.SuiteFile;
import org.signalbench.runner.gherkin.WrittenScenario;

/**
 * Every feature of the suite, parsed. Those outside the paths are needed too, to know whether all of a requirement's
 * scenarios ran. A mistake in one of them does not stop the run, but keeps its requirements from passing.
 */
final class SuiteContents {
    private record Read(
            SuiteFile file, Optional<String> text, Optional<FeatureFile> parsed, Problems problems, boolean asked) {}

    private final List<Read> files;
    private final List<Problem> elsewhere;
    private final List<Target> targets;

    SuiteContents(Suite suite, List<Target> targets) {
        this.targets = targets;
        elsewhere = new ArrayList<>(suite.unreadableElsewhere());
        files = suite.features().parallelStream()
                .map(file -> read(file, targets))
                .toList();
    }

    private static Read read(SuiteFile file, List<Target> targets) {
        Problems problems = new Problems();
        Optional<String> text = problems.attempt(file.input()::text);
        return new Read(
                file,
                text,
                text.flatMap(read -> problems.attempt(() -> FeatureFile.parse(file, read))),
                problems,
                targets.stream().anyMatch(target -> target.covers(file.input().path())));
    }

    /** The files that the paths cover. */
    List<FeatureFile> asked() {
        return files.stream()
                .filter(Read::asked)
                .flatMap(file -> file.parsed().stream())
                .toList();
    }

    /** The whole suite, also in a partial run: what did not run decides verdicts too. */
    List<PackedInput> packed() {
        return files.stream()
                .filter(read -> read.text().isPresent())
                .map(Read::file)
                .map(file -> new PackedInput(
                        PackedInput.Role.FEATURE, file.input(), PackedInput.FEATURES + "/" + file.inSuite(), List.of()))
                .toList();
    }

    /** Checks every file, and returns what the suite covers. */
    Coverage check(Catalogue catalogue, Lock lock, Predicate<String> isStep, Problems problems) {
        for (Target target : targets) {
            if (files.stream()
                    .noneMatch(read -> target.covers(read.file().input().path()))) {
                problems.add(
                        target.input().at(0),
                        "no scenario is selected: the folder has no feature file",
                        "The name of a feature file ends in .feature.");
            }
        }
        List<Scenario> scenarios = new ArrayList<>();
        Set<String> doubtful = new HashSet<>();
        for (Read file : files) {
            file.parsed().ifPresent(parsed -> {
                List<Tag> tags = new StructureCheck(parsed, isStep, file.problems()).check();
                if (file.asked()) {
                    tags.forEach(tag -> RequirementTags.check(tag, parsed.file(), catalogue, problems));
                }
                parsed.scenarios().stream().map(WrittenScenario::scenario).forEach(scenarios::add);
            });
            if (file.asked()) {
                problems.addAll(file.problems().sorted());
            } else if (!file.problems().isEmpty()) {
                elsewhere.add(file.problems().sorted().get(0));
                doubtful.addAll(RequirementTags.idsInText(file.text().orElse("")));
            }
        }
        return new Coverage(catalogue.requirements(), lock, scenarios, elsewhere, doubtful);
    }
}
