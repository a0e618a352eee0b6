package org.signalbench.sut.interlocking;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.kernel.Outbox;

/** Where the graphs send their messages. It knows the time and the outbox of the call that is being handled. */
final class Publisher {
    private @Nullable Outbox<InterlockingOutput> outbox;

    void use(Outbox<InterlockingOutput> current) {
        outbox = current;
    }

    long nowMs() {
        return Objects.requireNonNull(outbox).nowMs();
    }

    void send(InterlockingOutput message, String rule) {
        Objects.requireNonNull(outbox).send(message, rule);
    }

    /** Answers a command, and returns whether it is to be carried out. */
    boolean accepts(Holds holds, String rule) {
        send(holds.isEmpty() ? new InterlockingOutput.Accepted() : new InterlockingOutput.Refused(holds.list()), rule);
        return holds.isEmpty();
    }
}
