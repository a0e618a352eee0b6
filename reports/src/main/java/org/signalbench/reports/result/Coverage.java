package org.signalbench.reports.result;

import java.util.List;
import java.util.Set;
import org.signalbench.reports.catalogue.Lock;
import org.signalbench.reports.catalogue.Requirement;
import org.signalbench.reports.input.Problem;

/**
 * The whole suite, whatever part of it runs. {@code problemsElsewhere} has a problem for each broken file outside the
 * run, and {@code namedInBrokenFiles} the requirements that those files seem to name.
 */
public record Coverage(
        List<Requirement> requirements,
        Lock lock,
        List<Scenario> scenarios,
        List<Problem> problemsElsewhere,
        Set<String> namedInBrokenFiles) {

    public Coverage {
        requirements = List.copyOf(requirements);
        scenarios = List.copyOf(scenarios);
        problemsElsewhere = List.copyOf(problemsElsewhere);
        namedInBrokenFiles = Set.copyOf(namedInBrokenFiles);
    }
}
