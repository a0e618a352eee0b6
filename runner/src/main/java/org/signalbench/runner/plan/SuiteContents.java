package org.signalbench.runner.plan;

import io.cucumber.messages.types.Tag;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.signalbench.reports.catalogue.Catalogue;
import org.signalbench.reports.input.Problem;
import org.signalbench.reports.input.Problems;
import org.signalbench.reports.result.Coverage;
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
    private record Read(String text, Optional<FeatureFile> parsed, Problems problems, boolean asked) {}

    private final List<Read> files = new ArrayList<>();
    private final List<Problem> elsewhere;

    SuiteContents(Suite suite, List<Target> targets) {
        elsewhere = new ArrayList<>(suite.unreadableElsewhere());
        for (SuiteFile file : suite.features()) {
            Problems problems = new Problems();
            Optional<String> text = problems.attempt(file.input()::text);
            files.add(new Read(
                    text.orElse(""),
                    text.flatMap(read -> problems.attempt(() -> FeatureFile.parse(file, read))),
                    problems,
                    targets.stream()
                            .anyMatch(target -> target.covers(file.input().path()))));
        }
    }

    /** The files that the paths cover. */
    List<FeatureFile> asked() {
        return files.stream()
                .filter(Read::asked)
                .flatMap(file -> file.parsed().stream())
                .toList();
    }

    /** Checks every file, and returns what the suite covers. */
    Coverage check(Catalogue catalogue, Predicate<String> isStep, Problems problems) {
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
                doubtful.addAll(RequirementTags.idsInText(file.text()));
            }
        }
        return new Coverage(catalogue.requirements(), scenarios, elsewhere, doubtful);
    }
}
