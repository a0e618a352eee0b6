package org.signalbench.reports.catalogue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.signalbench.reports.input.InputFile;
import org.signalbench.reports.input.Problem;
import org.signalbench.reports.input.Problems;

/** Writes a file and reads it as a catalogue. */
abstract class CatalogueFiles {
    final Problems problems = new Problems();
    CatalogueFile.Attributes named = CatalogueFile.Attributes.GUESSED;

    @TempDir
    Path folder;

    Catalogue read(String name, byte[] content) throws IOException {
        InputFile file = InputFile.of(Files.write(folder.resolve(name), content), folder);
        return Catalogue.read(List.of(new Catalogue.File(file, "atp")), named, problems);
    }

    Catalogue read(String name, String content) throws IOException {
        return read(name, content.getBytes(StandardCharsets.UTF_8));
    }

    List<String> messages() {
        return problems.sorted().stream().map(Problem::toString).toList();
    }

    static byte[] zip(String entry, String content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry(entry));
            zip.write(content.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }
}
