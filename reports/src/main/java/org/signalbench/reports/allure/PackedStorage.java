package org.signalbench.reports.allure;

import io.qameta.allure.core.InMemoryReportStorage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * The data inside Allure's page. Beyond the first few megabytes, results and attachments are compressed in packs, which
 * the page opens when a reader asks for one. Unpacked, a large run would be too much for a browser.
 */
final class PackedStorage extends InMemoryReportStorage {
    private static final int PLAIN_BYTES = 2 << 20;
    private static final int PACK_BYTES = 1 << 20;

    private final Map<String, List<Integer>> packFromAndTo = new TreeMap<>();
    private final ByteArrayOutputStream pack = new ByteArrayOutputStream();
    private int packs;
    private long bytesSeen;

    @Override
    public synchronized void addDataBinary(String name, byte[] data) {
        boolean shownOnRequest = name.startsWith("data/test-cases/") || name.startsWith("data/attachments/");
        bytesSeen += shownOnRequest ? data.length : 0;
        if (!shownOnRequest || bytesSeen <= PLAIN_BYTES) {
            super.addDataBinary(name, data);
            return;
        }
        packFromAndTo.put(name, List.of(packs, pack.size(), pack.size() + data.length));
        pack.writeBytes(data);
        if (pack.size() >= PACK_BYTES) {
            closePack();
        }
    }

    synchronized void finish() {
        closePack();
        addDataJson("packs/index", packFromAndTo);
    }

    private void closePack() {
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream out = new DeflaterOutputStream(compressed, deflater, 1 << 16)) {
            pack.writeTo(out);
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        } finally {
            deflater.end();
        }
        super.addDataBinary("packs/" + packs++, compressed.toByteArray());
        pack.reset();
    }
}
