package org.signalbench.runner;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.signalbench.sut.kernel.Implementations;

/** A user's folder, and the command line run in it within this process. */
public final class Project {
    /** The checkout, for tests that run the shipped features. */
    public static final Path CHECKOUT = Path.of("").toAbsolutePath().getParent();

    private final Path folder;
    private String input = "";
    private Implementations implementations = Implementations.BUILT_IN;

    public Project(Path folder) {
        this.folder = folder;
    }

    /** Puts a test double in the place of the built-in subsystems. */
    public Project testing(Implementations doubles) {
        implementations = doubles;
        return this;
    }

    /** What commands get on standard input. */
    public Project typing(String text) {
        input = text;
        return this;
    }

    public Path path(String name) {
        return folder.resolve(name);
    }

    public Project write(String name, String text) {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    public Project write(String name, byte[] bytes) {
        try {
            Files.createDirectories(path(name).getParent());
            Files.write(path(name), bytes);
            return this;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Writes features/requirements.yaml with these ids. */
    public Project requirements(String... ids) {
        StringBuilder yaml = new StringBuilder("requirements:\n");
        for (String id : ids) {
            yaml.append("  - id: ").append(id).append("\n    text: The text of it.\n");
        }
        return write("features/requirements.yaml", yaml.toString());
    }

    public Outcome signalbench(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Signalbench.execute(
                new Environment(
                        folder,
                        new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                        new PrintWriter(out),
                        new PrintWriter(err),
                        false,
                        implementations),
                arguments);
        return new Outcome(exit, out.toString(), err.toString(), path("reports/latest"));
    }

    /** {@code run --no-html} and these arguments. */
    public Outcome run(String... arguments) {
        String[] all = new String[arguments.length + 2];
        all[0] = "run";
        all[1] = "--no-html";
        System.arraycopy(arguments, 0, all, 2, arguments.length);
        return signalbench(all);
    }
}
