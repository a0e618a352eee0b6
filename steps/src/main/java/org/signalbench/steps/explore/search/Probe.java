package org.signalbench.steps.explore.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.signalbench.steps.bench.Inconclusive;
import org.signalbench.sut.kernel.Explorable;
import org.signalbench.sut.kernel.Implementations;
import org.signalbench.sut.kernel.Output;
import org.signalbench.sut.kernel.Reply;
import org.signalbench.sut.kernel.Subsystem;
import org.signalbench.sut.kernel.SubsystemType;

/**
 * The one way to the subsystem in a search. The world's state holds the number of the subsystem's state. What the
 * subsystem does with an input in a state is remembered for a while, since many worlds share one such state.
 */
public final class Probe<I, O> {
    /** Few enough for the processor's cache. A larger table is hit little more often, and costs more than it saves. */
    private static final int REMEMBERED = 1 << 14;

    private static final int STIMULUS_BITS = 24;
    private static final Runnable[] NO_EFFECTS = {};

    /** What an output means to the world, whatever state that is in. Null if nothing. */
    public interface Listener<O> {
        @Nullable
        Runnable effectOf(O output);
    }

    /** The subsystem threw an exception. */
    static final class Crash extends RuntimeException {
        Crash(RuntimeException cause) {
            super(cause);
        }
    }

    /** An input, or a stretch of time. */
    public final class Stimulus {
        private final int number = ++stimuli;
        private final Supplier<Reply<O>> call;

        private Stimulus(Supplier<Reply<O>> call) {
            this.call = call;
        }

        /** Gives it to the subsystem, and lets each output have its effect. */
        public void send() {
            long key = (long) current.get() << STIMULUS_BITS | number;
            int slot = slotOf(key);
            if (keys[slot] != key) {
                learn(slot, key, call);
            }
            current.set(successors[slot]);
            for (Runnable effect : effects[slot]) {
                effect.run();
            }
        }
    }

    private final World world;
    private final Explorable<I, O, Object> subsystem;
    private final Listener<O> listener;
    private final Numbering states;
    private final Variable current;
    private final List<Runnable> heard = new ArrayList<>();
    private final long[] keys = new long[REMEMBERED];
    private final int[] successors = new int[REMEMBERED];
    private final Runnable[][] effects = new Runnable[REMEMBERED][];
    private int stimuli;
    private int loaded;
    private Object loadedState;
    private long nowMs;

    public Probe(World world, Explorable<I, O, Object> subsystem, Listener<O> listener) {
        this.world = world;
        this.subsystem = subsystem;
        this.listener = listener;
        loadedState = subsystem.state();
        states = Numbering.like(loadedState);
        loaded = states.number(loadedState);
        current = world.variable(Integer.MAX_VALUE);
    }

    /** Throws {@link Inconclusive} for an implementation that does not give its state away. */
    @SuppressWarnings("unchecked") // It is only ever handed states that it gave.
    public static <C, I, O> Explorable<I, O, Object> start(
            Implementations implementations, SubsystemType<C, I, O> type, C config) {
        Subsystem<I, O> subsystem = implementations.start(type, config);
        if (subsystem instanceof Explorable<I, O, ?> explorable) {
            return new CheckedRestore<>((Explorable<I, O, Object>) explorable);
        }
        subsystem.stop();
        throw new Inconclusive("Nothing was searched: the " + type.name() + " under test is an outside implementation."
                + " A search has to save and restore its state, which the adapter protocol cannot do.");
    }

    /** Takes over the state of another instance. */
    public void become(Explorable<I, O, Object> other) {
        current.set(states.number(other.state()));
    }

    public Stimulus input(I message) {
        return stamped(timeMs -> message);
    }

    /** For a message that carries the time. */
    public Stimulus stamped(LongFunction<I> message) {
        return new Stimulus(() -> subsystem.input(nowMs, message.apply(nowMs)));
    }

    public Stimulus time(long durationMs) {
        return new Stimulus(() -> {
            nowMs += durationMs;
            return subsystem.advance(nowMs);
        });
    }

    private int slotOf(long key) {
        return (int) ((key * 0x9e3779b97f4a7c15L) >>> Integer.SIZE) & (keys.length - 1);
    }

    private void learn(int slot, long key, Supplier<Reply<O>> call) {
        Reply<O> reply = ask(call);
        heard.clear();
        for (Output<O> output : reply.outputs()) {
            world.rulesFired.add(Objects.requireNonNullElse(output.rule(), ""));
            Runnable effect = listener.effectOf(output.message());
            if (effect != null) {
                heard.add(effect);
            }
        }
        reply.notes().forEach(note -> world.rulesFired.add(note.rule()));
        keys[slot] = key;
        successors[slot] = loaded;
        effects[slot] = heard.toArray(NO_EFFECTS);
    }

    private Reply<O> ask(Supplier<Reply<O>> call) {
        int wanted = current.get();
        try {
            if (loaded != wanted) {
                loadedState = states.value(wanted);
                subsystem.restore(loadedState);
            }
            loaded = -1;
            Reply<O> reply = call.get();
            Object after = subsystem.state();
            loaded = after.equals(loadedState) ? wanted : states.number(after);
            loadedState = after;
            return reply;
        } catch (Inconclusive cannotSearch) {
            throw cannotSearch;
        } catch (RuntimeException failure) {
            throw new Crash(failure);
        }
    }
}
