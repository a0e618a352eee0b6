package org.signalbench.reports.input;

import java.io.IOException;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;

/** A file to read, and the name that messages give it. */
public record InputFile(Path path, String shownAs) {
    private static final long MAX_BYTES = 64L << 20;

    /** Shows the file relative to the working directory if it lies below it. */
    public static InputFile of(Path path, Path workingDirectory) {
        if (!path.getFileSystem().equals(FileSystems.getDefault())) {
            return new InputFile(path, path.toString().replaceFirst("^/", ""));
        }
        Path absolute = workingDirectory.resolve(path).normalize();
        boolean below = absolute.startsWith(workingDirectory) && workingDirectory.getNameCount() > 0;
        String shown = below ? relativeName(workingDirectory, absolute) : fullName(absolute);
        return new InputFile(absolute, shown.isEmpty() ? "." : shown);
    }

    /** The path from a folder to a file below it, with forward slashes on every system. */
    public static String relativeName(Path folder, Path file) {
        return fullName(file).substring(fullName(folder).length()).replaceFirst("^/", "");
    }

    // Through the URI, which keeps the bytes of a name. Path.toString() loses accents in a locale without them.
    private static String fullName(Path path) {
        URI uri = path.toUri();
        return Objects.requireNonNullElse(uri.getPath(), path.toString()).replaceFirst("/$", "");
    }

    public Place at(int line) {
        return new Place(shownAs, line);
    }

    /** The text, with "\n" for every kind of line end. */
    public String text() {
        try {
            if (!Files.readAttributes(path, BasicFileAttributes.class).isRegularFile()) {
                throw new BadInput(at(0), "this is not a file", "Name a file.");
            }
            if (Files.size(path) > MAX_BYTES) {
                throw new BadInput(at(1), "the file is larger than 64 MB", "Split it into several files.");
            }
            return Encodings.decode(Files.readAllBytes(path), this);
        } catch (NoSuchFileException missing) {
            throw new BadInput(at(0), "there is no such file", "Check the path, and any link on the way.");
        } catch (AccessDeniedException denied) {
            throw new BadInput(at(0), "no permission to read the file", "Make it readable.");
        } catch (IOException failure) {
            throw new BadInput(at(0), "cannot read the file: " + failure.getMessage(), "Check the path and the disk.");
        }
    }
}
