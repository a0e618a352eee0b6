package org.signalbench.sut.interlocking;

import java.util.ArrayList;
import java.util.List;
import org.signalbench.sut.kernel.Memory;
import org.signalbench.sut.kernel.Outbox;

/** What all graphs of one signal box share. {@code routes} is filled by the expansion, in the order of their numbers. */
record Box(InterlockingConfig config, Memory memory, Publisher out, List<RouteGraph> routes, StoredCommands stored) {
    static Box empty(InterlockingConfig config, Outbox<InterlockingOutput> outbox) {
        Memory memory = new Memory();
        List<RouteGraph> routes = new ArrayList<>();
        StoredCommands stored =
                new StoredCommands(routes, config.plan().routes().size(), memory);
        return new Box(config, memory, new Publisher(outbox), routes, stored);
    }
}
