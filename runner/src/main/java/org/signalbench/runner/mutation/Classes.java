package org.signalbench.runner.mutation;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.signalbench.reports.input.FileNames;
import org.signalbench.steps.bench.Bench;
import org.signalbench.sut.kernel.Simulation;

/** The compiled classes that this process runs, by their names with slashes. */
final class Classes {
    static final String RAILWAY = "org/signalbench/sut/";
    private static final String STEPS = "org/signalbench/steps/";
    private static final String ENDING = ".class";

    private Classes() {}

    static SortedMap<String, byte[]> ofRailway() throws IOException {
        return read(homeOf(Simulation.class), RAILWAY);
    }

    static SortedMap<String, byte[]> ofSteps() throws IOException {
        return read(homeOf(Bench.class), STEPS);
    }

    /** The jar or the folder. */
    static Path homeOf(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException failure) {
            throw new IllegalStateException(failure);
        }
    }

    static Path write(Map<String, byte[]> classes, Path folder) throws IOException {
        for (Map.Entry<String, byte[]> entry : classes.entrySet()) {
            Path file = folder.resolve(entry.getKey() + ENDING);
            Files.createDirectories(file.getParent());
            Files.write(file, entry.getValue());
        }
        return folder;
    }

    private static SortedMap<String, byte[]> read(Path home, String prefix) throws IOException {
        if (Files.isDirectory(home)) {
            return below(home, prefix);
        }
        try (FileSystem jar = FileSystems.newFileSystem(home)) {
            return below(jar.getPath("/"), prefix);
        }
    }

    private static SortedMap<String, byte[]> below(Path root, String prefix) throws IOException {
        SortedMap<String, byte[]> classes = new TreeMap<>();
        try (Stream<Path> files = Files.walk(root.resolve(prefix))) {
            for (Path file : files.toList()) {
                String name = FileNames.relative(root, file);
                if (name.endsWith(ENDING) && !name.endsWith("package-info" + ENDING)) {
                    classes.put(name.substring(0, name.length() - ENDING.length()), Files.readAllBytes(file));
                }
            }
        }
        return classes;
    }
}
