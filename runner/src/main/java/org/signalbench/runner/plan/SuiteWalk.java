package org.signalbench.runner.plan;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.signalbench.reports.catalogue.Catalogue;
import org.signalbench.reports.catalogue.Lock;
import org.signalbench.reports.output.OutputFolder;

/** Lists the features, catalogues and locks below a folder. It follows links, and passes over reports and hidden entries. */
final class SuiteWalk extends SimpleFileVisitor<Path> {
    final List<Path> features = new ArrayList<>();
    final List<Path> catalogues = new ArrayList<>();
    final List<Path> locks = new ArrayList<>();
    final List<Path> unreadable = new ArrayList<>();
    private final Path root;

    private SuiteWalk(Path root) {
        this.root = root;
    }

    static SuiteWalk of(Path root) {
        SuiteWalk walk = new SuiteWalk(root);
        try {
            Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, walk);
        } catch (IOException failure) {
            walk.unreadable.add(root);
        }
        walk.features.sort(Comparator.naturalOrder());
        walk.catalogues.sort(Comparator.naturalOrder());
        return walk;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
        boolean passedOver = !folder.equals(root) && (isHidden(folder) || OutputFolder.isReport(folder));
        return passedOver ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
        if (isHidden(file)) {
            return FileVisitResult.CONTINUE;
        }
        if (Target.isFeature(file)) {
            features.add(file);
        } else if (Catalogue.isCatalogueName(String.valueOf(file.getFileName()))) {
            catalogues.add(file);
        } else if (file.endsWith(Lock.FILE_NAME)) {
            locks.add(file);
        } else if (attributes.isSymbolicLink()) {
            // A link that leads nowhere may have been a folder of features.
            unreadable.add(file);
        }
        return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) {
        if (!(failure instanceof FileSystemLoopException) && !isHidden(file)) {
            unreadable.add(file);
        }
        return FileVisitResult.CONTINUE;
    }

    private static boolean isHidden(Path path) {
        return String.valueOf(path.getFileName()).startsWith(".");
    }
}
