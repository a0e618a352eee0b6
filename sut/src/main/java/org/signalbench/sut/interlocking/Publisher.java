package org.signalbench.sut.interlocking;

import org.signalbench.sut.kernel.Outbox;

/** Where the graphs read the time, send their messages and answer commands. */
record Publisher(Outbox<InterlockingOutput> outbox) {
    long nowMs() {
        return outbox.nowMs();
    }

    void send(InterlockingOutput message, String rule) {
        outbox.send(message, rule);
    }

    /** Answers a command, and returns whether it is to be carried out. */
    boolean accepts(Holds holds, String rule) {
        send(holds.isEmpty() ? new InterlockingOutput.Accepted() : new InterlockingOutput.Refused(holds.list()), rule);
        return holds.isEmpty();
    }
}
