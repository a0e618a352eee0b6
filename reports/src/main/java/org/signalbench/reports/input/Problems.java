package org.signalbench.reports.input;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Collects problems, so that a user sees them all at once. */
public final class Problems {
    private final Set<Problem> found = new LinkedHashSet<>();

    public void add(Place place, String cause, String remedy) {
        found.add(new Problem(place, cause, remedy));
    }

    public void addAll(List<Problem> problems) {
        found.addAll(problems);
    }

    /** Returns the result of the work, or notes why its input was refused. */
    public <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (BadInput refused) {
            addAll(refused.problems());
            return Optional.empty();
        }
    }

    public int count() {
        return found.size();
    }

    public boolean isEmpty() {
        return found.isEmpty();
    }

    /** By file and line. */
    public List<Problem> sorted() {
        return found.stream()
                .sorted(Comparator.comparing(
                        Problem::place, Comparator.comparing(Place::file).thenComparingInt(Place::line)))
                .toList();
    }

    public void throwIfAny() {
        if (!isEmpty()) {
            throw new BadInput(sorted());
        }
    }
}
