package org.signalbench.runner;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.signalbench.reports.input.FileNames;
import org.signalbench.reports.input.InputFile;
import org.signalbench.reports.input.Problems;
import org.signalbench.reports.output.Folders;
import org.signalbench.reports.text.Numbers;
import org.signalbench.steps.fixtures.Bundle;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "init",
        description = {"Writes a small starter project that passes.", "No existing file is overwritten."},
        footerHeading = "%nExample:%n",
        footer = "  signalbench init our-line && cd our-line && signalbench run")
final class InitCommand extends Subcommand {
    private static final List<String> STARTER_FILES = List.of(
            "features/README.md",
            "features/atp/requirements.yaml",
            "features/atp/overspeed.feature",
            "fixtures/atp/our-atp.yaml");

    @Parameters(paramLabel = "DIR", description = "The project's folder. It is made if it does not exist.")
    Path folder = Path.of("");

    @Option(names = "--suite", description = "Write the whole bundled suite and its fixtures instead.")
    boolean wholeSuite;

    @Override
    int execute(Environment environment) throws IOException {
        InputFile project = environment.file(folder);
        Map<String, byte[]> files = wholeSuite ? bundledFiles() : starterFiles();
        Problems problems = new Problems();
        files.keySet().forEach(name -> checkFree(project.path().resolve(name), environment, problems));
        problems.throwIfAny();
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path target = project.path().resolve(file.getKey());
            Files.createDirectories(target.getParent());
            Files.write(target, file.getValue(), StandardOpenOption.CREATE_NEW);
        }
        environment
                .out()
                .println("Wrote " + Numbers.count(files.size(), "file") + " to " + project.shownAs()
                        + ". In that folder, \"signalbench run\" runs them.");
        return ExitCode.OK;
    }

    private static void checkFree(Path file, Environment environment, Problems problems) {
        Path existing = file;
        while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (existing.equals(file) || !Files.isDirectory(existing) || !Files.isWritable(existing)) {
            problems.add(
                    environment.file(existing).at(0),
                    Files.isDirectory(existing) && !existing.equals(file)
                            ? "this folder cannot be written"
                            : "this exists already, and init overwrites nothing",
                    "Give another folder.");
        }
    }

    private static Map<String, byte[]> starterFiles() throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (String name : STARTER_FILES) {
            try (InputStream in = Objects.requireNonNull(InitCommand.class.getResourceAsStream("starter/" + name))) {
                files.put(name, in.readAllBytes());
            }
        }
        return files;
    }

    private static Map<String, byte[]> bundledFiles() throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (Path root : List.of(Bundle.features(), Bundle.fixtures())) {
            for (Path file : Folders.files(root)) {
                files.put(root.getFileName() + "/" + FileNames.relative(root, file), Files.readAllBytes(file));
            }
        }
        return files;
    }
}
