package org.signalbench.sut.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/**
 * Subsystems and hardware on one virtual clock.
 *
 * <p>The adapter protocol does not say when a subsystem's next timer ends, so the simulation never asks. It brings a
 * subsystem up to date before each input, at each cycle and when time stops. Built-in and outside implementations
 * therefore leave the same trace.
 */
public final class Simulation {
    /** Hardware moves, and timers' outputs are passed on, in steps of this length. */
    public static final long CYCLE_MS = 100;

    private final EventQueue queue = new EventQueue();
    private final List<Port<?, ?>> ports = new ArrayList<>();
    private final List<Runnable> cyclicWork = new ArrayList<>();
    private final List<Consumer<Port<?, ?>>> startListeners = new ArrayList<>();
    private final Implementations implementations;
    private final Observer observer;
    private final long seed;
    private boolean cycling;

    public Simulation(Implementations implementations, Observer observer, long seed) {
        this.implementations = implementations;
        this.observer = observer;
        this.seed = seed;
    }

    public long nowMs() {
        return queue.nowMs();
    }

    /** Starts a subsystem. {@code party} is its name in the trace, such as "ATP" or "on-board A". */
    public <C, I, O> Port<I, O> start(SubsystemType<C, I, O> type, String party, C config) {
        Port<I, O> port = new Port<>(party, type, implementations.start(type, config), this, observer);
        ports.add(port);
        startListeners.forEach(listener -> listener.accept(port));
        return port;
    }

    public void onStart(Consumer<Port<?, ?>> listener) {
        startListeners.add(listener);
    }

    /** Ends the simulation, and hands outside implementations back. */
    public void close() {
        ports.forEach(Port::stop);
        ports.clear();
    }

    public void after(long delayMs, Runnable action) {
        queue.add(nowMs() + delayMs, action);
    }

    /** Runs the work at every multiple of {@link #CYCLE_MS} from now on, after the work that was added before it. */
    public void eachCycle(Runnable work) {
        cyclicWork.add(work);
        startCycles();
    }

    /** Does something now. Called from a step, it returns once all that follows at this instant has happened. */
    public void perform(Runnable action) {
        if (queue.isRunning()) {
            action.run();
        } else {
            after(0, action);
            queue.runUntil(nowMs());
        }
    }

    public void advanceBy(long durationMs) {
        if (queue.isRunning()) {
            throw new IllegalStateException("an event cannot move the clock");
        }
        after(durationMs, this::catchUp);
        queue.runUntil(nowMs() + durationMs);
    }

    /** Puts a change in hardware, which has no messages of its own, into the trace. */
    public void note(String party, String subject, String state, String cause) {
        observer.note(party, new Note(nowMs(), subject, state, cause));
    }

    /**
     * A new generator for the named source of randomness, which no other source disturbs. It is a {@link Random}
     * because that algorithm is specified, and so the same on every JDK.
     */
    public Random random(String source) {
        long mixed = mix(seed);
        for (int i = 0; i < source.length(); i++) {
            mixed = mix(mixed + source.charAt(i));
        }
        return new Random(mixed);
    }

    // The SplitMix64 finaliser: Random gives similar first values for neighbouring seeds.
    private static long mix(long value) {
        long z = value + 0x9e3779b97f4a7c15L;
        z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }

    boolean isInEvent() {
        return queue.isRunning();
    }

    void startCycles() {
        if (!cycling) {
            cycling = true;
            after(CYCLE_MS - nowMs() % CYCLE_MS, this::cycle);
        }
    }

    private void cycle() {
        after(CYCLE_MS, this::cycle);
        catchUp();
        // By index, because a train that splits adds work during a cycle.
        for (int i = 0, count = cyclicWork.size(); i < count; i++) {
            cyclicWork.get(i).run();
        }
    }

    private void catchUp() {
        for (int i = 0; i < ports.size(); i++) {
            ports.get(i).catchUp();
        }
    }
}
