package org.signalbench.runner.explore;

import java.util.List;
import java.util.function.Consumer;
import org.signalbench.steps.explore.search.Counterexample;
import org.signalbench.steps.fixtures.Fixtures;
import org.signalbench.sut.kernel.Implementations;

/** One search or campaign whose input has been checked. */
public interface Job {
    /**
     * What a job has shown.
     *
     * @param complete whether it did all that was asked, and so may be taken as evidence
     * @param origin says in a counterexample how it was found
     */
    record Report(String text, boolean complete, List<Counterexample> counterexamples, String origin) {}

    String title();

    /** Those that its counterexamples name. */
    Fixtures fixtures();

    /** Throws {@link Inconclusive} if it cannot be done at all. */
    Report perform(Implementations tested, Consumer<String> progress);
}
