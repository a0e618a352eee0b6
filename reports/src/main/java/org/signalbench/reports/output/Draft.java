package org.signalbench.reports.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A report while it is written, in a hidden working folder beside its target. Publishing renames it into place.
 * A target that cannot be renamed, such as a mounted volume, holds the working folder itself and is filled file by file.
 */
public final class Draft implements AutoCloseable {
    private static final String WORKING_PREFIX = ".signalbench-draft-";
    private static final Pattern WORKING_NAME = Pattern.compile(Pattern.quote(WORKING_PREFIX) + "(\\d{1,18})-\\d+");
    private static final long ABANDONED_AFTER_MS = 24 * 3_600_000L;

    private final OutputFolder output;
    private final Path target;
    private final Path working;
    private final boolean inPlace;
    private final Thread onInterrupt = new Thread(this::discard);

    Draft(OutputFolder output, Path folder, Path workingDirectory) throws IOException {
        this.output = output;
        boolean exists = Files.exists(folder);
        target = exists ? folder.toRealPath() : folder;
        Path parent = Files.createDirectories(Objects.requireNonNullElse(target.getParent(), target));
        inPlace = exists
                && (Files.isSameFile(target, workingDirectory)
                        || !Files.isWritable(parent)
                        || isMounted(target, parent));
        Path home = inPlace ? target : parent;
        removeAbandoned(home);
        working = Files.createTempDirectory(
                home, WORKING_PREFIX + ProcessHandle.current().pid() + "-");
        Runtime.getRuntime().addShutdownHook(onInterrupt);
        Files.createDirectory(folder());
    }

    /** Whether the folder is a draft that a killed run left behind. */
    public static boolean isUnpublished(Path folder) {
        return folder.getParent() != null
                && isWorkingName(String.valueOf(folder.getParent().getFileName()));
    }

    public static boolean isWorkingName(String name) {
        return WORKING_NAME.matcher(name).lookingAt();
    }

    public Path folder() {
        return working.resolve("new");
    }

    /** Seals the draft and puts it in the place of the present report. */
    public void publish() throws IOException {
        Checksums.write(folder());
        // Again, since a run can be long and someone may have put a file there meanwhile.
        output.checkReplaceable();
        swap();
    }

    // Synchronized with discard(), so that Ctrl-C waits for the swap.
    private synchronized void swap() throws IOException {
        // In plain sight, so that a run killed between the two moves leaves the earlier report where it is found.
        Path previous = working.resolveSibling(
                "previous-report-" + working.getFileName().toString().substring(WORKING_PREFIX.length()));
        if (inPlace) {
            Files.createDirectory(previous);
            moveContents(target, previous, true);
            moveContents(folder(), target, false);
        } else if (Files.exists(target)) {
            Files.move(target, previous, StandardCopyOption.ATOMIC_MOVE);
            try {
                Files.move(folder(), target, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException failure) {
                Files.move(previous, target, StandardCopyOption.ATOMIC_MOVE);
                throw failure;
            }
        } else {
            Files.move(folder(), target, StandardCopyOption.ATOMIC_MOVE);
            return;
        }
        Files.move(previous, working.resolve("replaced"), StandardCopyOption.ATOMIC_MOVE);
    }

    // The checksums leave first and arrive last, so a folder that is part old and part new never has them.
    private static void moveContents(Path from, Path to, boolean leaving) throws IOException {
        List<Path> entries = new ArrayList<>(Folders.children(from));
        entries.removeIf(entry -> entry.equals(to) || isWorkingName(String.valueOf(entry.getFileName())));
        entries.sort(Comparator.comparing(entry -> entry.endsWith(Checksums.FILE_NAME) != leaving));
        for (Path entry : entries) {
            Files.move(entry, to.resolve(entry.getFileName()), StandardCopyOption.ATOMIC_MOVE);
        }
    }

    private static boolean isMounted(Path target, Path parent) {
        try {
            return !Files.getFileStore(target).equals(Files.getFileStore(parent));
        } catch (IOException noMountTable) {
            return false;
        }
    }

    // A process in another container can have any id, so the draft must be old as well.
    private static void removeAbandoned(Path home) throws IOException {
        for (Path entry : Folders.children(home)) {
            Matcher name = WORKING_NAME.matcher(String.valueOf(entry.getFileName()));
            if (name.matches()
                    && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()
                    && Files.isWritable(entry)
                    && entry.toFile().lastModified() < System.currentTimeMillis() - ABANDONED_AFTER_MS) {
                Folders.delete(entry);
            }
        }
    }

    private synchronized void discard() {
        try {
            Folders.delete(working);
        } catch (IOException | UncheckedIOException stillInUse) {
            // A later run removes it.
        }
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and finds nothing left to do.
        }
    }
}
