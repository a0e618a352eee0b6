package org.signalbench.steps.adapter;

import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.signalbench.reports.result.OutsideImplementation;
import org.signalbench.steps.protocol.Frames;
import org.signalbench.sut.kernel.Reply;
import org.signalbench.sut.kernel.Subsystem;
import org.signalbench.sut.kernel.SubsystemType;

/** The running copies of one replacement. A scenario borrows one for each instance that it starts. */
final class Pool {
    private record Idle(Connection connection, String lastScenario) {}

    private final Replacement replacement;
    private final String description;
    private final Patience patience;
    private final Deque<Idle> idle = new ArrayDeque<>();
    private final Set<Connection> open = new HashSet<>();
    private final Set<String> identities = new TreeSet<>();
    private boolean asked;
    private boolean closed;

    Pool(Replacement replacement) {
        this.replacement = replacement;
        description = "The " + replacement.subsystem + " under test (" + replacement.command + ")";
        patience = new Patience(replacement.patience);
    }

    <C, I, O> Subsystem<I, O> start(SubsystemType<C, I, O> type, C config, String scenario) {
        Connection connection = borrow();
        Frames.Identity identity = connection.ask(Frames.start(type, config), Frames::identity);
        synchronized (this) {
            identities.add((identity.name() + " " + identity.version()).replaceAll("\\p{Cc}", " "));
        }
        return new Subsystem<>() {
            private long nowMs;

            @Override
            public Reply<O> input(long timeMs, I message) {
                return ask(Frames.input(type, timeMs, message), timeMs);
            }

            @Override
            public Reply<O> advance(long timeMs) {
                return ask(Frames.advance(timeMs), timeMs);
            }

            @Override
            public void stop() {
                giveBack(connection, scenario);
            }

            private Reply<O> ask(Map<String, Object> request, long timeMs) {
                long fromMs = nowMs;
                nowMs = timeMs;
                return connection.ask(request, reply -> Frames.reply(reply, type.outputs(), fromMs, timeMs));
            }
        };
    }

    private synchronized Connection borrow() {
        asked = true;
        open.removeIf(Connection::isBroken);
        if (closed || patience.isExhausted()) {
            throw new AdapterFault(description + " was not tried again: "
                    + (closed ? "the run was stopped." : "it has hung every time. See the first errors of this run."));
        }
        if (!idle.isEmpty()) {
            return idle.pop().connection();
        }
        try {
            Connection connection = new Connection(description, replacement.opener.get(), patience);
            open.add(connection);
            return connection;
        } catch (UncheckedIOException failure) {
            throw new AdapterFault(description + " would not start: " + failure.getMessage());
        }
    }

    private void giveBack(Connection connection, String scenario) {
        if (!connection.isBroken()) {
            connection.checkSilent();
            synchronized (this) {
                idle.push(new Idle(connection, scenario));
            }
        }
    }

    /** Ends every copy. Returns the faults that only show now, by the scenario that last used the copy. */
    Map<String, String> finish() {
        Map<String, String> faults = new HashMap<>();
        List<Idle> ending;
        synchronized (this) {
            ending = new ArrayList<>(idle);
            idle.clear();
        }
        for (Idle copy : ending) {
            try {
                copy.connection().finish();
            } catch (AdapterFault fault) {
                faults.put(copy.lastScenario(), String.valueOf(fault.getMessage()));
            }
        }
        return faults;
    }

    synchronized void kill() {
        closed = true;
        open.forEach(Connection::kill);
    }

    synchronized boolean wasAsked() {
        return asked;
    }

    synchronized OutsideImplementation identity() {
        return new OutsideImplementation(replacement.subsystem, replacement.command, List.copyOf(identities));
    }
}
