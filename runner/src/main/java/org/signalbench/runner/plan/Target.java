package org.signalbench.runner.plan;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.signalbench.reports.input.BadInput;
import org.signalbench.reports.input.FileNames;
import org.signalbench.reports.input.InputFile;
import org.signalbench.reports.input.Place;

/** One path argument: a folder, a feature file, or some lines of one. */
record Target(InputFile input, List<Integer> lines) {
    private static final Pattern WITH_LINES = Pattern.compile("(?i)(.+\\.feature):(\\d{1,9}+(?::\\d{1,9}+)*+)");

    static Target parse(String argument, Path workingDirectory) {
        Matcher withLines = WITH_LINES.matcher(argument);
        boolean hasLines = withLines.matches();
        InputFile input = InputFile.of(path(hasLines ? withLines.group(1) : argument), workingDirectory);
        if (!Files.exists(input.path())) {
            throw new BadInput(
                    Place.of(argument),
                    "there is no such file or folder",
                    "Check the path. It is taken from " + workingDirectory + ".");
        }
        if (Files.isDirectory(input.path()) ? hasLines : !isFeature(input.path())) {
            throw new BadInput(
                    Place.of(argument),
                    "this is not a feature file",
                    "Give a folder, a file whose name ends in .feature, or such a file with :LINE.");
        }
        return new Target(
                input,
                hasLines
                        ? Arrays.stream(withLines.group(2).split(":"))
                                .map(Integer::valueOf)
                                .toList()
                        : List.of());
    }

    static boolean isFeature(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).endsWith(".feature");
    }

    boolean covers(Path file) {
        return file.startsWith(input.path());
    }

    private static Path path(String argument) {
        if (argument.isEmpty()) {
            throw new BadInput(Place.of("PATH"), "a path is empty", "Leave it out to run the whole suite.");
        }
        try {
            return FileNames.parse(argument);
        } catch (InvalidPathException unusable) {
            throw new BadInput(
                    Place.of(argument),
                    "Java cannot use this path: " + unusable.getReason(),
                    "Check it for characters that a file name cannot have.");
        }
    }
}
