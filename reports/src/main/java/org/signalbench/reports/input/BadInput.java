package org.signalbench.reports.input;

import java.util.List;
import java.util.stream.Collectors;

/** Input that cannot be used, with all of its problems. */
public final class BadInput extends RuntimeException {
    private final List<Problem> problems;

    public BadInput(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")), null, false, false);
        this.problems = List.copyOf(problems);
    }

    public BadInput(Place place, String cause, String remedy) {
        this(List.of(new Problem(place, cause, remedy)));
    }

    public List<Problem> problems() {
        return problems;
    }
}
