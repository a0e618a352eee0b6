package org.signalbench.runner.atp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.signalbench.sut.atp.AtpConfig;
import org.signalbench.sut.atp.AtpInput;
import org.signalbench.sut.atp.AtpOutput;
import org.signalbench.sut.kernel.Reply;
import org.signalbench.sut.kernel.Subsystem;

/** A {@link SecondAtp} that keeps one scenario's calls, so that they can be played to other ATPs. */
final class TapedAtp implements Subsystem<AtpInput, AtpOutput> {
    private final AtpConfig config;
    private final SecondAtp atp;
    private final List<Call> calls = new ArrayList<>();

    TapedAtp(AtpConfig config, Fault... faults) {
        this.config = config;
        atp = new SecondAtp(config, faults);
    }

    @Override
    public Reply<AtpOutput> input(long timeMs, AtpInput message) {
        calls.add(new Call(timeMs, Optional.of(message)));
        return atp.input(timeMs, message);
    }

    @Override
    public Reply<AtpOutput> advance(long timeMs) {
        calls.add(new Call(timeMs, Optional.empty()));
        return atp.advance(timeMs);
    }

    /** Whether the fault changes what these calls bring about. Only a run tells whether the steps notice. */
    boolean provokes(Fault fault) {
        return !Call.play(calls, new SecondAtp(config, fault)).equals(Call.play(calls, new SecondAtp(config)));
    }
}
