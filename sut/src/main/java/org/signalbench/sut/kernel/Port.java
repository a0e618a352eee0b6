package org.signalbench.sut.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The one way to a subsystem that runs in a simulation. */
public final class Port<I, O> {
    private final String party;
    private final SubsystemType<?, I, O> type;
    private final Subsystem<I, O> subsystem;
    private final Simulation simulation;
    private final Observer observer;
    private final List<Consumer<Output<O>>> watchers = new ArrayList<>();
    private final List<Consumer<O>> wires = new ArrayList<>();
    private long reachedMs;
    private boolean stopped;

    Port(
            String party,
            SubsystemType<?, I, O> type,
            Subsystem<I, O> subsystem,
            Simulation simulation,
            Observer observer) {
        this.party = party;
        this.type = type;
        this.subsystem = subsystem;
        this.simulation = simulation;
        this.observer = observer;
    }

    public String party() {
        return party;
    }

    public SubsystemType<?, I, O> type() {
        return type;
    }

    /** Hands the message over now, after any timer that is due now, and lets all that follows at once happen. */
    public void send(I message) {
        if (stopped) {
            return;
        }
        if (!simulation.isInEvent()) {
            simulation.perform(() -> send(message));
            return;
        }
        catchUp();
        observer.input(party, reachedMs, message);
        publish(subsystem.input(reachedMs, message));
    }

    /** For steps and monitors, which look at outputs and do not answer them. */
    public void watch(Consumer<Output<O>> watcher) {
        watchers.add(watcher);
    }

    /** For wiring. An answer to an input arrives at the same instant, and a timer's output within one cycle. */
    public void connect(Consumer<O> receiver) {
        wires.add(receiver);
        simulation.startCycles();
    }

    /** Takes the subsystem out of the simulation for good. What is sent to it from now on is lost. */
    public void stop() {
        if (!stopped) {
            stopped = true;
            subsystem.stop();
        }
    }

    void catchUp() {
        if (reachedMs < simulation.nowMs() && !stopped) {
            reachedMs = simulation.nowMs();
            Reply<O> reply = subsystem.advance(reachedMs);
            if (!reply.isSilence()) {
                publish(reply);
            }
        }
    }

    // By index, since this runs for every message and an iterator is not always optimised away.
    private void publish(Reply<O> reply) {
        List<Output<O>> outputs = reply.outputs();
        for (int i = 0, count = outputs.size(); i < count; i++) {
            Output<O> output = outputs.get(i);
            observer.output(party, output);
            for (int watcher = 0; watcher < watchers.size(); watcher++) {
                watchers.get(watcher).accept(output);
            }
            int wired = wires.size();
            if (wired > 0) {
                simulation.after(0, () -> carry(output.message(), wired));
            }
        }
        List<Note> notes = reply.notes();
        for (int i = 0, count = notes.size(); i < count; i++) {
            observer.note(party, notes.get(i));
        }
    }

    private void carry(O message, int wired) {
        for (int wire = 0; wire < wired; wire++) {
            wires.get(wire).accept(message);
        }
    }
}
