package org.signalbench.runner.mutation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Shares numbered pieces of work among worker processes that run one version of the railway. */
final class Workers {
    interface Work {
        /** Returns whether the worker can go on. */
        boolean on(WorkerProcess worker, int piece) throws IOException;
    }

    private final Path agent;
    private final Path classes;
    private final Job.Start start;
    private final int threads;
    private volatile Job.@Nullable Footprint loading;

    Workers(Path agent, Path classes, Job.Start start, int threads) {
        this.agent = agent;
        this.classes = classes;
        this.start = start;
        this.threads = threads;
    }

    /** What ran while a worker loaded its classes. It is known once work has been done. */
    Job.Footprint loading() {
        return Objects.requireNonNull(loading);
    }

    void share(int pieces, Work work) {
        AtomicInteger next = new AtomicInteger();
        ExecutorService pool = Executors.newCachedThreadPool();
        try {
            CompletableFuture.allOf(IntStream.range(0, Math.min(threads, pieces))
                            .mapToObj(thread -> CompletableFuture.runAsync(() -> takeTurns(next, pieces, work), pool))
                            .toArray(CompletableFuture<?>[]::new))
                    .join();
        } finally {
            pool.shutdown();
        }
    }

    /** Hunts in a process that has had the fault from its first instruction. Empty if it could not even start. */
    Optional<Job.Result> huntFromTheStart(Job.Hunt hunt) throws IOException {
        Path faulty = Classes.write(
                Map.of(hunt.code().className(), hunt.code().faulty()),
                Files.createTempDirectory(agent.getParent(), "fault"));
        try (WorkerProcess worker = new WorkerProcess(agent, List.of(faulty, classes))) {
            Optional<Object> started = worker.ask(start);
            if (started.filter(Worker.BROKEN::equals).isPresent()) {
                return Optional.empty();
            }
            return Optional.of((Job.Result) (started.isEmpty() ? started : worker.ask(hunt)).orElse(Job.Result.STUCK));
        }
    }

    private void takeTurns(AtomicInteger next, int pieces, Work work) {
        try {
            while (next.get() < pieces) {
                try (WorkerProcess worker = new WorkerProcess(agent, List.of(classes))) {
                    loading = worker.start(start);
                    int piece;
                    do {
                        piece = next.getAndIncrement();
                    } while (piece < pieces && work.on(worker, piece));
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } finally {
            // After a failure this stops the other threads.
            next.set(pieces);
        }
    }
}
