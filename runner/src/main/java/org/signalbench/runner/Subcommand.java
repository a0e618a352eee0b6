package org.signalbench.runner;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParentCommand;

/** A command under {@code signalbench}. It throws {@code BadInput} to refuse its input. */
abstract class Subcommand implements Callable<Integer> {
    @ParentCommand
    @Nullable
    Signalbench parent;

    /** Returns the exit code. */
    abstract int execute(Environment environment) throws IOException;

    @Override
    public final Integer call() throws IOException {
        return execute(Objects.requireNonNull(parent).environment);
    }
}
