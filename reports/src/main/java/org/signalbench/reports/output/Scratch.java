package org.signalbench.reports.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary folder that goes when it is closed, or when the process is interrupted. */
public final class Scratch implements AutoCloseable {
    private final Path path = Files.createTempDirectory("signalbench-");
    private final Thread onExit = new Thread(this::delete);

    public Scratch() throws IOException {
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    public Path path() {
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
            // A folder left among the temporary files is no reason to lose the work's result.
        }
    }
}
