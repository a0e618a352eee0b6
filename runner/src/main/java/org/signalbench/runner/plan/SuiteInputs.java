package org.signalbench.runner.plan;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.signalbench.reports.catalogue.Catalogue;
import org.signalbench.reports.catalogue.Lock;
import org.signalbench.reports.input.InputFile;
import org.signalbench.reports.input.Problems;
import org.signalbench.reports.result.Campaign;
import org.signalbench.reports.result.PackedInput;
import org.signalbench.steps.fixtures.Bundle;

/** Finds and reads what belongs to a suite besides its features: catalogue, lock, campaign and fixture folders. */
public final class SuiteInputs {
    private final Request.Sources sources;
    private final Path workingDirectory;
    private final Problems problems;
    private final List<Target> targets;
    private final Suite suite;
    private final List<PackedInput> packed = new ArrayList<>();
    private final Catalogue catalogue;
    private final Lock lock;

    private SuiteInputs(Request.Sources sources, Path workingDirectory, List<Target> targets, Problems problems) {
        this.sources = sources;
        this.workingDirectory = workingDirectory;
        this.problems = problems;
        this.targets = targets;
        suite = new Suite(targets, sources.suiteFolder(), workingDirectory, problems);
        catalogue = Catalogue.read(catalogueFiles(), problems);
        catalogue.files().forEach(file -> pack(PackedInput.Role.CATALOGUE, file.input(), file.notes()));
        List<InputFile> locks = suite.locks();
        lock = Lock.read(locks, problems);
        locks.forEach(file -> pack(PackedInput.Role.LOCK, file, List.of()));
    }

    /** Absent if not even one path is good. */
    public static Optional<SuiteInputs> find(Request.Sources sources, Path workingDirectory, Problems problems) {
        List<Target> targets = new ArrayList<>();
        if (sources.paths().isEmpty()
                && !Files.exists(workingDirectory.resolve(Suite.FOLDER_NAME), LinkOption.NOFOLLOW_LINKS)) {
            targets.add(new Target(InputFile.of(Bundle.features(), workingDirectory), List.of()));
        } else {
            for (String path : sources.paths().isEmpty() ? List.of(Suite.FOLDER_NAME) : sources.paths()) {
                problems.attempt(() -> Target.parse(path, workingDirectory)).ifPresent(targets::add);
            }
        }
        return targets.isEmpty()
                ? Optional.empty()
                : Optional.of(new SuiteInputs(sources, workingDirectory, targets, problems));
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    public Lock lock() {
        return lock;
    }

    /** Where {@code accept} writes. */
    public InputFile lockFile() {
        return input(suite.folder().resolve(Lock.FILE_NAME));
    }

    List<Target> targets() {
        return targets;
    }

    Suite suite() {
        return suite;
    }

    List<PackedInput> packed() {
        return List.copyOf(packed);
    }

    Campaign readCampaign() {
        Optional<InputFile> file = sources.campaign()
                .or(() ->
                        Optional.of(suite.folder().resolve(Campaign.FILE_NAME)).filter(Files::exists))
                .map(this::input);
        file.ifPresent(present -> pack(PackedInput.Role.CAMPAIGN, present, List.of()));
        return file.flatMap(present -> problems.attempt(() -> Campaign.read(present, catalogue, problems)))
                .orElse(Campaign.NONE);
    }

    List<InputFile> fixtureFolders() {
        if (sources.fixtures().isEmpty()) {
            return suite.fixtureFolders();
        }
        InputFile folder = input(sources.fixtures().get());
        if (!Files.isDirectory(folder.path())) {
            problems.add(folder.at(0), "there is no such folder", "Give --fixtures a folder of fixtures.");
        }
        return List.of(folder);
    }

    private List<Catalogue.File> catalogueFiles() {
        if (sources.catalogues().isEmpty()) {
            return suite.catalogues();
        }
        List<Path> files = new ArrayList<>();
        for (Path given : sources.catalogues()) {
            InputFile input = input(given);
            List<Path> found =
                    Files.isDirectory(input.path()) ? SuiteWalk.of(input.path()).catalogues : List.of(input.path());
            if (found.isEmpty()) {
                problems.add(input.at(0), "the folder has no requirements.yaml", "Give --requirements a catalogue.");
            }
            files.addAll(found);
        }
        return files.stream().distinct().map(suite::catalogue).toList();
    }

    // Files from outside the suite get a folder each, since two can have one name.
    private void pack(PackedInput.Role role, InputFile file, List<String> notes) {
        String place = suite.nameInside(file.path())
                .map(name -> PackedInput.FEATURES + "/" + name)
                .orElse(PackedInput.OTHERS + "/" + (packed.size() + 1) + "/" + file.name());
        packed.add(new PackedInput(role, file, place, notes));
    }

    private InputFile input(Path path) {
        return InputFile.of(path, workingDirectory);
    }
}
