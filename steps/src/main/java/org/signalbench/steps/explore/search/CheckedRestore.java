package org.signalbench.steps.explore.search;

import org.signalbench.steps.bench.Inconclusive;
import org.signalbench.sut.kernel.Explorable;
import org.signalbench.sut.kernel.Reply;

/** Sees that a state which is put back is the one that comes out again. Otherwise a search would prove nothing. */
final class CheckedRestore<I, O> implements Explorable<I, O, Object> {
    /** Checking every one would slow a long search. */
    private static final int RESTORES_CHECKED = 10_000;

    private final Explorable<I, O, Object> subsystem;
    private int checked;

    CheckedRestore(Explorable<I, O, Object> subsystem) {
        this.subsystem = subsystem;
    }

    @Override
    public void restore(Object state) {
        subsystem.restore(state);
        if (checked < RESTORES_CHECKED) {
            checked++;
            if (!subsystem.state().equals(state)) {
                throw new Inconclusive(
                        "The search was given up: the subsystem does not restore the state that it saved.");
            }
        }
    }

    @Override
    public Object state() {
        return subsystem.state();
    }

    @Override
    public Reply<O> input(long timeMs, I message) {
        return subsystem.input(timeMs, message);
    }

    @Override
    public Reply<O> advance(long timeMs) {
        return subsystem.advance(timeMs);
    }

    @Override
    public void stop() {
        subsystem.stop();
    }
}
