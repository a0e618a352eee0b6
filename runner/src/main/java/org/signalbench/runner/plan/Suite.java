package org.signalbench.runner.plan;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.signalbench.reports.catalogue.Catalogue;
import org.signalbench.reports.input.FileNames;
import org.signalbench.reports.input.InputFile;
import org.signalbench.reports.input.Problem;
import org.signalbench.reports.input.Problems;
import org.signalbench.runner.gherkin.SuiteFile;

/** The folders that the paths belong to, and the files in them. */
final class Suite {
    static final String FOLDER_NAME = "features";

    private final Path workingDirectory;
    private final List<Path> roots;
    private final Path base;
    private final Set<Path> features = new LinkedHashSet<>();
    private final List<Path> catalogues = new ArrayList<>();
    private final List<Path> locks = new ArrayList<>();
    private final List<Problem> unreadableElsewhere = new ArrayList<>();

    Suite(List<Target> targets, Optional<Path> givenFolder, Path workingDirectory, Problems problems) {
        this.workingDirectory = workingDirectory;
        List<Path> all = targets.stream()
                .map(target -> givenFolder.orElseGet(() -> rootOf(target.input().path())))
                .distinct()
                .toList();
        roots = all.stream()
                .filter(root -> all.stream().noneMatch(other -> !other.equals(root) && root.startsWith(other)))
                .toList();
        base = commonFolder(roots);
        for (Path root : roots) {
            SuiteWalk walk = SuiteWalk.of(root);
            features.addAll(walk.features);
            catalogues.addAll(walk.catalogues);
            locks.addAll(walk.locks);
            walk.unreadable.forEach(path -> noteUnreadable(path, targets, problems));
        }
        // A path that is named counts even where the walk passes over it.
        targets.forEach(target -> features.addAll(namedBy(target)));
    }

    /** The enclosing folder named "features" if there is one, else the folder itself, or the file's. */
    private static Path rootOf(Path path) {
        Path folder = Files.isDirectory(path) ? path : Objects.requireNonNull(path.getParent());
        for (Path above = folder; above != null; above = above.getParent()) {
            if (above.endsWith(FOLDER_NAME)) {
                return above;
            }
        }
        // A project's folder stands for its features/, unless that would leave something out.
        Path inner = folder.resolve(FOLDER_NAME);
        if (folder.equals(path) && Files.isDirectory(inner)) {
            SuiteWalk walk = SuiteWalk.of(folder);
            if (Stream.concat(walk.features.stream(), walk.catalogues.stream()).allMatch(f -> f.startsWith(inner))) {
                return inner;
            }
        }
        return folder;
    }

    private static Path commonFolder(List<Path> roots) {
        Path common = roots.get(0);
        for (Path root : roots) {
            while (!root.startsWith(common) && common.getParent() != null) {
                common = common.getParent();
            }
        }
        return common;
    }

    private List<Path> namedBy(Target target) {
        Path path = target.input().path();
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        return features.stream().anyMatch(target::covers) ? List.of() : SuiteWalk.of(path).features;
    }

    private void noteUnreadable(Path path, List<Target> targets, Problems problems) {
        Problem problem = new Problem(
                input(path).at(0), "this cannot be read, and may hold features", "Make it readable, or remove it.");
        if (targets.stream().anyMatch(target -> target.covers(path))) {
            problems.addAll(List.of(problem));
        } else {
            unreadableElsewhere.add(problem);
        }
    }

    /** What could not be read outside the paths that were asked for. */
    List<Problem> unreadableElsewhere() {
        return unreadableElsewhere;
    }

    Path folder() {
        return base;
    }

    Optional<String> nameInside(Path file) {
        return file.startsWith(base) ? Optional.of(FileNames.relative(base, file)) : Optional.empty();
    }

    /** The one nearest the top comes first, since that is the one that {@code accept} writes. */
    List<InputFile> locks() {
        return locks.stream()
                .sorted(Comparator.comparingInt(Path::getNameCount).thenComparing(Comparator.naturalOrder()))
                .map(this::input)
                .toList();
    }

    String description() {
        return roots.stream().map(root -> input(root).shownAs()).collect(Collectors.joining(", "));
    }

    List<SuiteFile> features() {
        return features.stream().map(this::suiteFile).toList();
    }

    List<Catalogue.File> catalogues() {
        return catalogues.stream().map(this::catalogue).toList();
    }

    Catalogue.File catalogue(Path file) {
        boolean inSuite = file.startsWith(base);
        return new Catalogue.File(
                input(file),
                inSuite ? subsystem(file) : nameOf(file.resolveSibling(".").normalize()));
    }

    List<InputFile> fixtureFolders() {
        return roots.stream()
                .flatMap(root -> root.endsWith(FOLDER_NAME)
                        ? Stream.of(root.resolveSibling("fixtures"))
                        : Stream.of(root.resolveSibling("fixtures"), root.resolve("fixtures")))
                .filter(Files::isDirectory)
                .distinct()
                .map(this::input)
                .toList();
    }

    private SuiteFile suiteFile(Path file) {
        String inSuite = FileNames.relative(base, file);
        return new SuiteFile(input(file), inSuite, nameOf(base) + "/" + inSuite, subsystem(file));
    }

    private String subsystem(Path file) {
        String inSuite = FileNames.relative(base, file);
        return inSuite.contains("/") ? inSuite.substring(0, inSuite.indexOf('/')) : nameOf(base);
    }

    private static String nameOf(Path folder) {
        return FileNames.relative(Objects.requireNonNullElse(folder.getParent(), folder), folder);
    }

    private InputFile input(Path path) {
        return InputFile.of(path, workingDirectory);
    }
}
