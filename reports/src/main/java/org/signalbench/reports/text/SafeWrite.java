package org.signalbench.reports.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.UUID;

/** Writes a file whole or not at all. */
public final class SafeWrite {
    public interface Writing {
        void to(Path draft) throws IOException;
    }

    private SafeWrite() {}

    public static void replace(Path file, Writing writing) throws IOException {
        Path target = Files.exists(file) ? file.toRealPath() : file;
        Path draft = Files.createDirectories(Objects.requireNonNull(target.getParent()))
                .resolve("." + UUID.randomUUID() + ".tmp");
        try {
            writing.to(draft);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
