package org.signalbench.steps.adapter;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.signalbench.reports.text.Numbers;
import org.signalbench.steps.protocol.ProtocolViolation;

/** One running implementation. It is talked to on a thread of its own, so that no wait on it is without bound. */
final class Connection {
    private interface Check {
        void run(Tail log) throws IOException;
    }

    private final String description;
    private final Channel channel;
    private final Patience patience;
    private final Tail log = new Tail(8);
    private final ExecutorService talker = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "adapter");
        thread.setDaemon(true);
        return thread;
    });
    private volatile boolean broken;
    private boolean hasAnswered;

    Connection(String description, Channel channel, Patience patience) {
        this.description = description;
        this.channel = channel;
        this.patience = patience;
    }

    /** Any fault kills the implementation, and is thrown as an {@link AdapterFault}. */
    <T> T ask(Map<String, Object> request, Function<Map<String, Object>, T> reader) {
        if (broken) {
            throw new AdapterFault(description + " has failed already.");
        }
        // The first reply includes the program's start-up.
        Duration limit = hasAnswered ? patience.limit() : patience.full();
        long startedNanos = System.nanoTime();
        CompletableFuture<Map<String, Object>> reply = CompletableFuture.supplyAsync(() -> exchange(request), talker);
        if (!BoundedWait.until(limit, reply)) {
            patience.noteSilence();
            throw fail("It did not reply within " + Numbers.seconds(limit.toMillis())
                    + ". Flush its output after each line; if it is only slow, raise --sut-timeout.");
        }
        try {
            T answer = reader.apply(reply.join());
            if (hasAnswered) {
                patience.noteReply(Duration.ofNanos(System.nanoTime() - startedNanos));
            }
            hasAnswered = true;
            return answer;
        } catch (CompletionException failure) {
            Throwable cause = failure.getCause();
            throw fail(cause instanceof ProtocolViolation ? String.valueOf(cause.getMessage()) : "It failed: " + cause);
        } catch (ProtocolViolation nonsense) {
            throw fail("Its reply cannot be used: " + nonsense.getMessage());
        }
    }

    boolean isBroken() {
        return broken;
    }

    void checkSilent() {
        check(channel::checkSilent);
    }

    void finish() {
        check(channel::finish);
        kill();
    }

    void kill() {
        broken = true;
        channel.kill();
        talker.shutdownNow();
    }

    private Map<String, Object> exchange(Map<String, Object> request) {
        try {
            return channel.exchange(request, log);
        } catch (IOException failure) {
            throw new CompletionException(failure);
        }
    }

    private void check(Check check) {
        try {
            check.run(log);
        } catch (IOException | ProtocolViolation failure) {
            throw fail(String.valueOf(failure.getMessage()));
        }
    }

    private AdapterFault fail(String what) {
        kill();
        Tail reason = new Tail(1);
        reason.add(what);
        return new AdapterFault(reason.under(description + " broke.").substring(1)
                + log.under("The last lines exchanged:")
                + channel.evidence());
    }
}
