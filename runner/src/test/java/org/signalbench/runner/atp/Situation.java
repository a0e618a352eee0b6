package org.signalbench.runner.atp;

/** The state in which a {@link MemoryFault} strikes. */
enum Situation {
    ANY,
    NOT_IN_CHARGE,
    SUPERVISING,
    WARNING,
    TOLERATING,
    TOLERATING_WITH_WARNING,
    LATCHED,
    LATCHED_NOT_IN_CHARGE;

    boolean holdsIn(Memory memory) {
        return this == ANY || this == of(memory);
    }

    private static Situation of(Memory memory) {
        if (memory.latched) {
            return memory.inCharge() ? LATCHED : LATCHED_NOT_IN_CHARGE;
        }
        if (!memory.inCharge()) {
            return NOT_IN_CHARGE;
        }
        if (memory.tolerating()) {
            return memory.warning() ? TOLERATING_WITH_WARNING : TOLERATING;
        }
        return memory.warning() ? WARNING : SUPERVISING;
    }
}
