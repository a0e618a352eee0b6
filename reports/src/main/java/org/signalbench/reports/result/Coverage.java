package org.signalbench.reports.result;

import java.util.List;
import java.util.Set;
import org.signalbench.reports.catalogue.Requirement;

/**
 * The whole suite, whatever part of it runs. {@code unparsedFiles} counts the feature files outside the run that could
 * not be parsed, and {@code namedInUnparsedFiles} holds the requirements that they seem to name.
 */
public record Coverage(
        List<Requirement> requirements, List<Scenario> scenarios, int unparsedFiles, Set<String> namedInUnparsedFiles) {

    public Coverage {
        requirements = List.copyOf(requirements);
        scenarios = List.copyOf(scenarios);
        namedInUnparsedFiles = Set.copyOf(namedInUnparsedFiles);
    }
}
