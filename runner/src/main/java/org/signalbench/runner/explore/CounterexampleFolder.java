package org.signalbench.runner.explore;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Objects;
import org.signalbench.reports.input.BadInput;
import org.signalbench.reports.input.InputFile;
import org.signalbench.steps.explore.search.Counterexample;

/** Where counterexamples go. Each gets a new folder that is a whole project, so no file is ever replaced. */
public final class CounterexampleFolder {
    private final InputFile root;

    /** Refuses a place that cannot be written, so that no search is wasted. */
    public CounterexampleFolder(InputFile root) {
        this.root = root;
        Path existing = root.path();
        while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            throw new BadInput(root.at(0), "no folder can be made or written here", "Give --out another folder.");
        }
    }

    /** Returns the new folder. {@code fixtures} are by their path below fixtures/. */
    public InputFile write(Counterexample found, String origin, Map<String, InputFile> fixtures) throws IOException {
        InputFile folder = newFolder(found.slug());
        create(
                folder,
                "features/" + found.slug() + ".feature",
                found.feature(origin).getBytes(StandardCharsets.UTF_8));
        String catalogue =
                "requirements:\n  - id: " + found.requirementId() + "\n    text: " + found.requirementText() + "\n";
        create(folder, "features/requirements.yaml", catalogue.getBytes(StandardCharsets.UTF_8));
        for (Map.Entry<String, InputFile> fixture : fixtures.entrySet()) {
            create(folder, "fixtures/" + fixture.getKey(), fixture.getValue().bytes());
        }
        return folder;
    }

    private InputFile newFolder(String name) throws IOException {
        Files.createDirectories(root.path());
        for (int number = 1; ; number++) {
            InputFile folder = root.child(number == 1 ? name : name + "-" + number);
            try {
                Files.createDirectory(folder.path());
                return folder;
            } catch (FileAlreadyExistsException taken) {
                // On to the next number.
            }
        }
    }

    private static void create(InputFile folder, String name, byte[] content) throws IOException {
        Path file = folder.child(name).path();
        Files.createDirectories(Objects.requireNonNull(file.getParent()));
        Files.write(file, content, StandardOpenOption.CREATE_NEW);
    }
}
