package org.signalbench.reports.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Reads a zip file in memory. Nothing is written to disk, so an entry's name cannot lead anywhere. */
public final class Archive {
    private static final int MAX_ENTRIES = 100_000;

    private Archive() {}

    /** The entries whose names are wanted. Their bytes are counted as they come, since a zip's own sizes can lie. */
    public static List<InputFile> unpack(InputFile archive, Predicate<String> wanted) {
        try (ZipFile zip = ZipFile.builder().setByteArray(archive.bytes()).get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            if (entries.size() > MAX_ENTRIES) {
                throw new BadInput(
                        archive.at(1), "the archive has more than 100,000 entries", "Export less at a time.");
            }
            List<InputFile> files = new ArrayList<>();
            int room = InputFile.MAX_MEGABYTES << 20;
            for (ZipArchiveEntry entry : entries) {
                if (!entry.isDirectory() && wanted.test(entry.getName())) {
                    byte[] content = read(zip, entry, room, archive);
                    room -= content.length;
                    files.add(archive.entry(entry.getName(), content));
                }
            }
            return files;
        } catch (IOException damaged) {
            throw new BadInput(
                    archive.at(1),
                    "this is not a whole ." + archive.ending() + " file: it cannot be unpacked",
                    "Save or export it again, without a password.");
        }
    }

    private static byte[] read(ZipFile zip, ZipArchiveEntry entry, int room, InputFile archive) throws IOException {
        if (entry.getSize() <= room) {
            try (InputStream in = zip.getInputStream(entry)) {
                byte[] content = in.readNBytes((int) Math.max(0, entry.getSize()));
                CRC32 checksum = new CRC32();
                checksum.update(content);
                if (in.read() >= 0 || checksum.getValue() != entry.getCrc()) {
                    throw new IOException("the entry is not what the archive says");
                }
                return content;
            }
        }
        throw new BadInput(
                archive.at(1),
                "the archive unpacks to more than " + InputFile.MAX_MEGABYTES + " MB",
                "Export less at a time.");
    }
}
