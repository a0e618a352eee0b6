package org.signalbench.runner.atp;

import java.util.List;
import java.util.Optional;
import org.signalbench.sut.atp.AtpInput;
import org.signalbench.sut.atp.AtpOutput;
import org.signalbench.sut.kernel.Reply;
import org.signalbench.sut.kernel.Subsystem;

/** One call to an ATP: an input, or without one the mere passing of time. */
record Call(long timeMs, Optional<AtpInput> input) {
    /** An output without its rule's name, which is each implementation's own. */
    record Sent(long timeMs, AtpOutput message) {}

    /** What the ATP sends in answer to each call. */
    static List<List<Sent>> play(List<Call> calls, Subsystem<AtpInput, AtpOutput> atp) {
        return calls.stream().map(call -> call.makeOn(atp)).toList();
    }

    private List<Sent> makeOn(Subsystem<AtpInput, AtpOutput> atp) {
        Reply<AtpOutput> reply = input.isPresent() ? atp.input(timeMs, input.get()) : atp.advance(timeMs);
        return reply.outputs().stream()
                .map(output -> new Sent(output.timeMs(), output.message()))
                .toList();
    }
}
