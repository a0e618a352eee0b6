package org.signalbench.runner.mutation;

import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.signalbench.reports.result.Verdict;

/** What a worker is asked, and what it answers. Scenarios go by their number in the plan, and faults by theirs. */
sealed interface Job extends Serializable {
    /** Always the first. The answer is the {@link Footprint} of loading the classes. */
    record Start(String workingDirectory, List<String> paths, int faults) implements Job {}

    /** Performs a scenario with no fault. The answer is its {@link Footprint}. */
    record Survey(int scenario) implements Job {}

    /**
     * Plants a fault and performs scenarios until one catches it, then those that could still add to the count of an
     * open requirement. The answer is a {@link Result}.
     */
    record Hunt(Code code, List<Chance> chances, Set<String> openRequirements) implements Job {}

    @SuppressWarnings("ArrayRecordComponent")
    record Code(String className, byte[] faulty, byte[] sound) implements Serializable {}

    record Chance(int scenario, long allowedWork) implements Serializable {}

    /** {@code changed} are the faults that would have made a difference. {@code failure} is empty for a pass. */
    record Footprint(BitSet reached, BitSet changed, long work, String failure) implements Serializable {}

    /** {@code verdicts} has the scenarios that did not pass, in the order in which they were performed. */
    record Result(Map<Integer, Verdict> verdicts, boolean timedOut) implements Serializable {
        static final Result STUCK = new Result(Map.of(), true);
    }
}
