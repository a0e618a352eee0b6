package org.signalbench.reports.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Work on many files, on all cores. */
public final class FileWork {
    public interface Task<T, R> {
        R apply(T item) throws IOException;
    }

    public interface Job {
        void run() throws IOException;
    }

    private FileWork() {}

    /** The results keep the order of the items. */
    public static <T, R> List<R> map(List<T> items, Task<T, R> task) throws IOException {
        try {
            return items.parallelStream()
                    .map(item -> {
                        try {
                            return task.apply(item);
                        } catch (IOException failure) {
                            throw new UncheckedIOException(failure);
                        }
                    })
                    .toList();
        } catch (UncheckedIOException failure) {
            throw Objects.requireNonNull(failure.getCause());
        }
    }

    /** After a failure it still waits for the other jobs, so that none writes into a folder that is being removed. */
    public static void runAll(List<Job> jobs) throws IOException {
        List<Optional<Exception>> failures =
                jobs.parallelStream().map(FileWork::failureOf).toList();
        for (Optional<Exception> failure : failures) {
            if (failure.isPresent()) {
                if (failure.get() instanceof IOException unwritten) {
                    throw unwritten;
                }
                throw (RuntimeException) failure.get();
            }
        }
    }

    private static Optional<Exception> failureOf(Job job) {
        try {
            job.run();
            return Optional.empty();
        } catch (IOException | RuntimeException failure) {
            return Optional.of(failure);
        }
    }
}
