package org.signalbench.reports.output;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.signalbench.reports.input.BadInput;
import org.signalbench.reports.input.FileNames;
import org.signalbench.reports.input.InputFile;

/** The folder that a run reports into. It may be replaced only if nothing in it is the user's. */
public final class OutputFolder {
    private static final int SUMMARY_HEAD_BYTES = 200;
    private static final Pattern OUR_SUMMARY =
            Pattern.compile("\"generator\"\\s*:\\s*\"" + SummaryJson.GENERATOR + "\"");
    private static final Set<String> LEFT_BY_FILE_MANAGERS = Set.of(".DS_Store", "Thumbs.db", "desktop.ini");

    private final InputFile folder;

    public OutputFolder(InputFile folder) {
        this.folder = folder;
    }

    public static boolean isReport(Path folder) {
        if (!Files.isRegularFile(folder.resolve(Checksums.FILE_NAME))) {
            return false;
        }
        try (InputStream summary = Files.newInputStream(folder.resolve(SummaryJson.FILE_NAME))) {
            return OUR_SUMMARY
                    .matcher(new String(summary.readNBytes(SUMMARY_HEAD_BYTES), StandardCharsets.UTF_8))
                    .find();
        } catch (IOException unreadable) {
            return false;
        }
    }

    public String shownAs() {
        return folder.shownAs();
    }

    public boolean holdsReport() {
        return isReport(folder.path());
    }

    /** Throws {@link BadInput} if the folder cannot be written or holds something of the user's. Changes nothing. */
    public OutputFolder checkReplaceable() {
        Path existing = folder.path();
        while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            throw new BadInput(
                    folder.at(0),
                    "the report cannot go here: " + existing + " is not a folder that can be written",
                    "Give --out another folder.");
        }
        if (existing.equals(folder.path())) {
            List<String> foreign = foreignFiles();
            if (!foreign.isEmpty()) {
                throw new BadInput(
                        folder.at(0),
                        "the folder holds files that Signalbench did not write, such as " + foreign.get(0),
                        "A run replaces the whole folder. Move them away, or give --out a new or empty folder.");
            }
        }
        return this;
    }

    /** Starts a new report out of sight. The present one stays whole until the draft is published. */
    public Draft draft(Path workingDirectory) throws IOException {
        return new Draft(this, folder.path(), workingDirectory);
    }

    private List<String> foreignFiles() {
        try {
            Path real = folder.path().toRealPath();
            boolean report = isReport(real);
            Set<String> ours = report
                    ? Checksums.parse(Files.readAllBytes(real.resolve(Checksums.FILE_NAME)))
                            .byFile()
                            .keySet()
                    : Set.of();
            return (report ? Folders.files(real) : Folders.children(real))
                    .stream()
                            .filter(file -> !LEFT_BY_FILE_MANAGERS.contains(String.valueOf(file.getFileName())))
                            .map(file -> FileNames.relative(real, file))
                            .filter(name -> !ours.contains(name) && !Draft.isWorkingName(name))
                            .filter(name -> !(report && Checksums.isSeal(name)))
                            .toList();
        } catch (IOException | UncheckedIOException failure) {
            throw new BadInput(folder.at(0), "cannot read the folder: " + failure, "Give --out another folder.");
        }
    }
}
