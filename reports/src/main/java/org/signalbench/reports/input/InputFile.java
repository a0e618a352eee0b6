package org.signalbench.reports.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A file to read, and the name that messages give it. It is read once, so a report's copy is what was used. */
public final class InputFile {
    static final int MAX_MEGABYTES = 256;

    private final Path path;
    private final String shownAs;
    private byte @Nullable [] bytes;

    public InputFile(Path path, String shownAs) {
        this.path = path;
        this.shownAs = shownAs;
    }

    /** Shows the file relative to the working directory if it lies below it. */
    public static InputFile of(Path path, Path workingDirectory) {
        if (!path.getFileSystem().equals(FileSystems.getDefault())) {
            return new InputFile(path, path.toString().replaceFirst("^/", ""));
        }
        Path absolute = workingDirectory.resolve(path).normalize();
        boolean below = absolute.startsWith(workingDirectory) && workingDirectory.getNameCount() > 0;
        String shown = below ? FileNames.relative(workingDirectory, absolute) : FileNames.full(absolute);
        return new InputFile(absolute, shown.isEmpty() ? "." : shown);
    }

    /** An entry of this archive, already unpacked. */
    InputFile entry(String name, byte[] content) {
        InputFile entry = new InputFile(path, shownAs + "!" + name);
        entry.bytes = content;
        return entry;
    }

    /** A file below this folder. */
    public InputFile child(String name) {
        return new InputFile(FileNames.resolve(path, name), shownAs.equals(".") ? name : shownAs + "/" + name);
    }

    public Path path() {
        return path;
    }

    public String shownAs() {
        return shownAs;
    }

    public String name() {
        return shownAs.substring(shownAs.lastIndexOf('/') + 1);
    }

    /** In lower case and without its dot. Empty if there is none. */
    public String ending() {
        int dot = name().lastIndexOf('.');
        return dot < 0 ? "" : name().substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    public Place at(int line) {
        return new Place(shownAs, line);
    }

    /** The text, with "\n" for every kind of line end. */
    public String text() {
        return Encodings.decode(bytes(), this);
    }

    /** The caller must not change them. */
    public synchronized byte[] bytes() {
        if (bytes == null) {
            bytes = read();
        }
        return bytes;
    }

    private byte[] read() {
        try {
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            if (!attributes.isRegularFile()) {
                throw new BadInput(at(0), "this is not a file", "Name a file.");
            }
            if (attributes.size() > (long) MAX_MEGABYTES << 20) {
                throw new BadInput(
                        at(1), "the file is larger than " + MAX_MEGABYTES + " MB", "Split it into several files.");
            }
            return Files.readAllBytes(path);
        } catch (NoSuchFileException missing) {
            throw new BadInput(at(0), "there is no such file", "Check the path, and any link on the way.");
        } catch (AccessDeniedException denied) {
            throw new BadInput(at(0), "no permission to read the file", "Make it readable.");
        } catch (IOException failure) {
            throw new BadInput(at(0), "cannot read the file: " + failure.getMessage(), "Check the path and the disk.");
        }
    }
}
