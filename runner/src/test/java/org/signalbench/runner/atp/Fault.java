package org.signalbench.runner.atp;

import java.util.List;
import java.util.stream.Stream;

/** One wrong detail in a {@link SecondAtp}. */
sealed interface Fault permits RuleFault, MemoryFault {
    static List<Fault> all() {
        return Stream.<Fault>concat(Stream.of(RuleFault.values()), Stream.of(MemoryFault.values()))
                .toList();
    }
}
