package org.signalbench.runner;

import java.io.Console;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.signalbench.reports.input.InputFile;
import org.signalbench.sut.kernel.Implementations;

/** What a command gets from the process around it. {@code interactive} says that a person is watching a terminal. */
record Environment(
        Path workingDirectory,
        InputStream in,
        PrintWriter out,
        PrintWriter err,
        boolean interactive,
        Implementations implementations) {

    static Environment ofThisProcess() {
        return new Environment(
                ProcessContext.workingDirectory(),
                System.in,
                utf8(System.out),
                utf8(System.err),
                isWatched(),
                Implementations.BUILT_IN);
    }

    InputFile file(Path path) {
        return InputFile.of(path, workingDirectory);
    }

    @SuppressWarnings("SystemConsoleNull")
    private static boolean isWatched() {
        Console console = System.console();
        try {
            // JDK 22 to 24 give a console even when the output goes to a file, and have this method to tell.
            return console != null
                    && (Runtime.version().feature() < 22
                            || (Boolean) Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException noSuchMethod) {
            return false;
        }
    }

    // Whatever the locale: under the plain C locale of many CI machines, Java would print ? for each accent.
    private static PrintWriter utf8(PrintStream stream) {
        return new PrintWriter(stream, true, StandardCharsets.UTF_8);
    }
}
