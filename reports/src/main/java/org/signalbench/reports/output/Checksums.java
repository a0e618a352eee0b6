package org.signalbench.reports.output;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import org.signalbench.reports.input.InputFile;
import org.signalbench.reports.text.Sha256;

/** SHA256SUMS, in the format of {@code sha256sum}. It is written last, so it also marks a report as whole. */
final class Checksums {
    static final String FILE_NAME = "SHA256SUMS";

    private Checksums() {}

    static void write(Path folder) throws IOException {
        StringBuilder lines = new StringBuilder();
        for (Path file : Folders.files(folder)) {
            lines.append(Sha256.of(file)).append("  ");
            lines.append(InputFile.relativeName(folder, file)).append('\n');
        }
        Files.writeString(folder.resolve(FILE_NAME), lines);
    }

    static Set<String> listedFiles(Path folder) throws IOException {
        return new String(Files.readAllBytes(folder.resolve(FILE_NAME)), StandardCharsets.UTF_8)
                .lines()
                .map(line -> line.substring(line.indexOf(' ') + 1).strip())
                .collect(Collectors.toSet());
    }
}
