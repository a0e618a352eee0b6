package org.signalbench.runner;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.signalbench.reports.input.InputFile;
import org.signalbench.sut.kernel.Implementations;

/** What a command gets from the process around it. {@code interactive} says that a person is watching a terminal. */
record Environment(
        Path workingDirectory, PrintWriter out, PrintWriter err, boolean interactive, Implementations implementations) {

    InputFile file(Path path) {
        return InputFile.of(path, workingDirectory);
    }
}
