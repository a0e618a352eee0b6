package org.signalbench.runner.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.signalbench.reports.catalogue.Catalogue;
import org.signalbench.reports.input.Problems;
import org.signalbench.reports.result.Coverage;
import org.signalbench.reports.result.Scenario;
import org.signalbench.runner.gherkin.FeatureFile;
import org.signalbench.runner.gherkin.RequirementTags;
import org.signalbench.runner.gherkin.SuiteFile;
import org.signalbench.runner.gherkin.WrittenScenario;

/**
 * Every feature of the suite, parsed. Those outside the paths are needed too, to know whether all of a requirement's
 * scenarios ran. A mistake in one of them does not stop the run, but keeps its requirements from passing.
 */
final class SuiteContents {
    private final List<FeatureFile> asked = new ArrayList<>();
    private final List<Scenario> all = new ArrayList<>();
    private final Set<String> namedInUnparsedFiles = new HashSet<>();
    private int unparsedFiles;

    SuiteContents(Suite suite, List<Target> targets, Problems problems) {
        unparsedFiles = suite.unreadableElsewhere();
        for (SuiteFile file : suite.features()) {
            boolean isAsked = targets.stream()
                    .anyMatch(target -> target.covers(file.input().path()));
            Problems found = isAsked ? problems : new Problems();
            Optional<String> text = found.attempt(file.input()::text);
            Optional<FeatureFile> parsed = text.flatMap(read -> found.attempt(() -> FeatureFile.parse(file, read)));
            if (parsed.isEmpty()) {
                unparsedFiles++;
                text.map(RequirementTags::idsInText).ifPresent(namedInUnparsedFiles::addAll);
                continue;
            }
            parsed.get().scenarios().stream().map(WrittenScenario::scenario).forEach(all::add);
            if (isAsked) {
                asked.add(parsed.get());
            }
        }
    }

    /** The files that the paths cover. */
    List<FeatureFile> asked() {
        return asked;
    }

    Coverage coverage(Catalogue catalogue) {
        return new Coverage(catalogue.requirements(), all, unparsedFiles, namedInUnparsedFiles);
    }
}
