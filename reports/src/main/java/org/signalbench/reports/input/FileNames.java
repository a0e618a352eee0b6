package org.signalbench.reports.input;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * Between paths and text, under any locale. In one without accents, Java 17 can neither print nor parse a name that has
 * them. A path's URI still carries the name's bytes, so both directions go through it.
 */
public final class FileNames {
    // Such a name is the same in every locale, and needs no URI, which costs a look at the disk.
    private static final Pattern PLAIN = Pattern.compile("[\\w./-]*");

    private FileNames() {}

    /** The path from a folder to a file below it, with forward slashes on every system. */
    public static String relative(Path folder, Path file) {
        String below = file.startsWith(folder) ? folder.relativize(file).toString() : "?";
        if (PLAIN.matcher(below).matches()) {
            return below;
        }
        return full(file).substring(full(folder).length()).replaceFirst("^/", "");
    }

    public static String full(Path path) {
        return Objects.requireNonNullElse(path.toUri().getPath(), path.toString())
                .replaceFirst("/$", "");
    }

    public static Path resolve(Path folder, String name) {
        try {
            return folder.resolve(name);
        } catch (InvalidPathException notInThisLocale) {
            return folder.resolve(parse(name));
        }
    }

    public static Path parse(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException notInThisLocale) {
            if (name.indexOf('\0') >= 0 || java.io.File.separatorChar != '/') {
                throw notInThisLocale;
            }
            String escaped = HexFormat.of()
                    .withPrefix("%")
                    .formatHex(
                            name.replaceAll("^/+|/+$", "").replaceAll("/+", "/").getBytes(StandardCharsets.UTF_8));
            Path absolute = Path.of(URI.create("file:///" + escaped));
            return name.startsWith("/") ? absolute : absolute.subpath(0, absolute.getNameCount());
        }
    }
}
