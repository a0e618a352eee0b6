package org.signalbench.api;

import io.cucumber.java.Before;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.signalbench.steps.bench.Bench;
import org.signalbench.steps.bench.Inconclusive;
import org.signalbench.steps.protocol.Codec;
import org.signalbench.sut.kernel.Output;
import org.signalbench.sut.kernel.Port;

/**
 * The scenario, for a team's own step definitions. A step class gets it as a parameter of its constructor.
 *
 * <p>A party is a subsystem that a step has started, by its name in the trace, such as "ATP". Messages are maps with the
 * fields of the adapter protocol.
 */
public final class StepContext {
    private final Bench bench;
    private final Map<String, Party<?, ?>> parties = new TreeMap<>();

    /** For Cucumber alone. */
    public StepContext(Bench bench) {
        this.bench = bench;
    }

    /** For Cucumber alone: it makes this object listen from the scenario's first step on. */
    @Before
    public void listen() {
        bench.simulation().onStart(port -> parties.put(port.party(), new Party<>(port)));
    }

    public void send(String party, Map<String, ?> message) {
        party(party).send(message);
    }

    /** What the party has sent since the last call. The built-in steps keep their own count. */
    public List<Map<String, Object>> takeOutputs(String party) {
        return party(party).takeOutputs();
    }

    public long nowMs() {
        return bench.simulation().nowMs();
    }

    public void pass(Duration time) {
        bench.simulation().advanceBy(time.toMillis());
    }

    /** Lets virtual time pass until the condition holds, and returns whether it did within the limit. */
    public boolean waitUntil(Duration limit, BooleanSupplier condition) {
        return bench.waitUntil(limit, condition);
    }

    /** The failure to throw. It adds the virtual time and the last messages. */
    public AssertionError mismatch(String expected, String observed) {
        return bench.mismatch(expected, observed);
    }

    private Party<?, ?> party(String name) {
        Party<?, ?> party = parties.get(name);
        if (party == null) {
            throw new Inconclusive("No step has started \"" + name + "\". Started so far: " + parties.keySet());
        }
        return party;
    }

    private static final class Party<I, O> {
        private final Port<I, O> port;
        private final List<Output<O>> unread = new ArrayList<>();

        Party(Port<I, O> port) {
            this.port = port;
            port.watch(unread::add);
        }

        void send(Map<String, ?> message) {
            port.send(Codec.decode(message, port.type().inputs(), "message"));
        }

        List<Map<String, Object>> takeOutputs() {
            List<Map<String, Object>> taken = unread.stream()
                    .map(output -> Codec.encode(output, port.type().outputs()))
                    .toList();
            unread.clear();
            return taken;
        }
    }
}
