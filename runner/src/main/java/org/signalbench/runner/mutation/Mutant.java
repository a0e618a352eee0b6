package org.signalbench.runner.mutation;

import org.pitest.mutationtest.engine.MutationDetails;
import org.signalbench.reports.mutation.Fault;

/** A fault, and where PIT plants it. */
record Mutant(Fault fault, MutationDetails details) {
    String className() {
        return details.getClassName().asInternalName();
    }
}
