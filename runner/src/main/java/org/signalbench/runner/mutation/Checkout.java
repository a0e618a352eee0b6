package org.signalbench.runner.mutation;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.signalbench.reports.input.BadInput;
import org.signalbench.reports.input.FileNames;
import org.signalbench.reports.input.InputFile;
import org.signalbench.reports.input.Place;
import org.signalbench.reports.text.Sha256;
import org.signalbench.steps.fixtures.Bundle;
import org.signalbench.sut.kernel.Simulation;

/** The source tree that the running code was built from. */
public record Checkout(Path root) {
    public static final String SOURCES = "sut/src/main/java/" + Classes.RAILWAY;
    private static final String EQUIVALENTS = "sut/equivalent-faults.yaml";

    /** The launcher's checkout, or else the one that the working directory is. */
    public static Optional<Checkout> find(Path workingDirectory) {
        return Stream.of(Objects.requireNonNull(Bundle.features().getParent()), workingDirectory)
                .filter(root -> Files.isDirectory(root.resolve(SOURCES)))
                .findFirst()
                .map(Checkout::new);
    }

    public Path features() {
        return root.resolve("features");
    }

    /** Where measurements are kept, and where a run looks for them. */
    public Path measurements() {
        return root.resolve("reports/mutation");
    }

    public InputFile equivalents() {
        return new InputFile(root.resolve(EQUIVALENTS), EQUIVALENTS);
    }

    /** A jar that is older than the source would be reported with the wrong lines. */
    List<String> linesOf(String file) throws IOException {
        Path source = root.resolve(SOURCES + file);
        Path jar = Classes.homeOf(Simulation.class);
        if (!Files.exists(source)
                || (Files.isRegularFile(jar)
                        && Files.getLastModifiedTime(source).compareTo(Files.getLastModifiedTime(jar)) > 0)) {
            throw new BadInput(
                    Place.of(SOURCES + file),
                    "this file has changed since Signalbench was built",
                    "Use ./signalbench mutate, which builds first.");
        }
        return Files.readAllLines(source);
    }

    /** Of everything that a measurement depends on: railway, steps, features, fixtures and equivalent faults. */
    public String fingerprint() throws IOException {
        StringBuilder all = new StringBuilder();
        for (Map<String, byte[]> classes : List.of(Classes.ofRailway(), Classes.ofSteps())) {
            classes.forEach((name, bytes) -> all.append(name).append(Sha256.of(bytes)));
        }
        for (Path input :
                List.of(features(), root.resolve("fixtures"), equivalents().path())) {
            if (Files.exists(input)) {
                try (Stream<Path> files = Files.walk(input, FileVisitOption.FOLLOW_LINKS)) {
                    for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                        all.append(FileNames.relative(root, file)).append(Sha256.of(file));
                    }
                }
            }
        }
        return Sha256.of(all.toString());
    }
}
