package org.signalbench.steps.statistics;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.LongFunction;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;

/**
 * Does runs on several threads and hands their results out in the order of their seeds, so that nothing depends on the
 * number of threads. Only a few batches are under way at a time, so memory does not grow with the number of runs.
 */
public final class ParallelRuns<T> implements AutoCloseable {
    private static final int RUNS_IN_A_BATCH = 8;
    private static final int BATCHES_FOR_EACH_THREAD = 4;

    private final LongSupplier seeds;
    private final LongFunction<T> run;
    private final int threads;
    private final ExecutorService pool;
    private final Deque<CompletableFuture<List<T>>> underWay = new ArrayDeque<>();
    private final Deque<T> ready = new ArrayDeque<>();
    private long notStarted;
    private volatile boolean closed;

    public ParallelRuns(long runs, LongSupplier seeds, LongFunction<T> run, int threads) {
        this.seeds = seeds;
        this.run = run;
        this.threads = threads;
        notStarted = runs;
        pool = Executors.newFixedThreadPool(threads);
    }

    /** Throws what a run has thrown. */
    public T next() {
        if (ready.isEmpty()) {
            while (notStarted > 0 && underWay.size() < threads * BATCHES_FOR_EACH_THREAD) {
                startBatch();
            }
            try {
                ready.addAll(underWay.remove().join());
            } catch (CompletionException failure) {
                throw failure.getCause() instanceof RuntimeException thrown ? thrown : failure;
            }
        }
        return ready.remove();
    }

    private void startBatch() {
        long[] batch = LongStream.generate(seeds)
                .limit(Math.min(notStarted, RUNS_IN_A_BATCH))
                .toArray();
        notStarted -= batch.length;
        underWay.add(CompletableFuture.supplyAsync(
                () -> Arrays.stream(batch)
                        .takeWhile(seed -> !closed)
                        .mapToObj(run)
                        .toList(),
                pool));
    }

    /** Waits for the runs that have begun, since each may hold an outside program, and drops their results. */
    @Override
    public void close() {
        closed = true;
        pool.shutdown();
        underWay.forEach(batch -> batch.exceptionally(unwanted -> List.of()).join());
    }
}
