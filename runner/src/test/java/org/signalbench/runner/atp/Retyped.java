package org.signalbench.runner.atp;

import java.util.List;
import org.signalbench.sut.atp.AtpInput;
import org.signalbench.sut.atp.AtpOutput;
import org.signalbench.sut.kernel.Output;
import org.signalbench.sut.kernel.Reply;
import org.signalbench.sut.kernel.Subsystem;
import org.signalbench.sut.kernel.SubsystemType;

/** An ATP under the type parameters that {@code Implementations.start} asks for, with every cast checked. */
record Retyped<I, O>(SubsystemType<?, I, O> type, Subsystem<AtpInput, AtpOutput> atp) implements Subsystem<I, O> {
    @Override
    public Reply<O> input(long timeMs, I message) {
        return retype(atp.input(timeMs, (AtpInput) message));
    }

    @Override
    public Reply<O> advance(long timeMs) {
        return retype(atp.advance(timeMs));
    }

    private Reply<O> retype(Reply<AtpOutput> reply) {
        List<Output<O>> outputs = reply.outputs().stream()
                .map(output -> new Output<>(output.timeMs(), type.outputs().cast(output.message()), output.rule()))
                .toList();
        return new Reply<>(outputs, reply.notes());
    }
}
