package org.signalbench.runner.mutation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.signalbench.reports.output.Folders;

/** A temporary folder that goes when it is closed, or when the process is interrupted. */
final class Scratch implements AutoCloseable {
    private final Path path = Files.createTempDirectory("signalbench-mutate-");
    private final Thread onExit = new Thread(this::delete);

    Scratch() throws IOException {
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    Path path() {
        return path;
    }

    @Override
    public void close() {
        delete();
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException exitingAlready) {
            // The hook finds nothing left to do.
        }
    }

    private synchronized void delete() {
        try {
            Folders.delete(path);
        } catch (IOException | UncheckedIOException stillInUse) {
            // A folder left among the temporary files is no reason to lose a measurement.
        }
    }
}
