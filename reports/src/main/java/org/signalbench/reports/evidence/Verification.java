package org.signalbench.reports.evidence;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.signalbench.reports.input.BadInput;
import org.signalbench.reports.input.FileNames;
import org.signalbench.reports.input.InputFile;
import org.signalbench.reports.input.Problems;
import org.signalbench.reports.output.Checksums;
import org.signalbench.reports.output.Draft;
import org.signalbench.reports.output.Folders;
import org.signalbench.reports.output.Reports;
import org.signalbench.reports.text.Sha256;

/** Whether a report is whole and unchanged. Only files found in its folder are opened, never names from its lists. */
public final class Verification {
    private final InputFile folder;
    private final InputFile sums;
    private final Map<String, Path> present = new TreeMap<>();
    private final Set<String> findings = new LinkedHashSet<>();
    private Optional<StoredRun> run = Optional.empty();

    public Verification(InputFile folder) throws IOException {
        if (!Files.isDirectory(folder.path())) {
            throw new BadInput(folder.at(0), "there is no such folder", "Give the folder of a run.");
        }
        this.folder = folder;
        sums = folder.child(Checksums.FILE_NAME);
        Path real = folder.path().toRealPath();
        for (Path file : Folders.files(real)) {
            present.put(FileNames.relative(real, file), file);
        }
        if (Draft.isUnpublished(real)) {
            findings.add("unfinished: this is the draft of a run that was stopped");
        } else if (present.containsKey(Checksums.FILE_NAME)) {
            compare(Checksums.parse(sums.bytes()));
        } else {
            findings.add("missing: " + Checksums.FILE_NAME + ", so this is not a whole report");
        }
    }

    /** Each names a file, and what is wrong with it. */
    public List<String> findings() {
        return List.copyOf(findings);
    }

    public int fileCount() {
        return present.size();
    }

    public boolean isSigned() {
        return present.containsKey(Checksums.SIGNATURE_NAME);
    }

    /** The checksums that were compared, which are what a signature covers. */
    public byte[] checksums() {
        return sums.bytes();
    }

    /** Throws {@link BadInput} unless the report is whole. */
    public StoredRun wholeRun() {
        if (!findings.isEmpty()) {
            throw new BadInput(
                    folder.at(0),
                    "this is not a whole and unchanged report (" + findings().get(0) + ")",
                    "\"signalbench verify\" lists all that is wrong.");
        }
        return run.orElseThrow();
    }

    private void compare(Checksums checksums) throws IOException {
        Map<String, String> listed = checksums.byFile();
        checksums.badLines().forEach(line -> findings.add("changed: " + Checksums.FILE_NAME + ", line " + line));
        for (Map.Entry<String, String> entry : listed.entrySet()) {
            Path file = present.get(entry.getKey());
            if (file == null) {
                findings.add("missing: " + entry.getKey());
            } else if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                    || !Sha256.of(file).equals(entry.getValue())) {
                findings.add("changed: " + entry.getKey());
            }
        }
        present.keySet().stream()
                .filter(name -> !listed.containsKey(name) && !Checksums.isSeal(name))
                .forEach(name -> findings.add("added: " + name));
        compareWithSummary(listed);
    }

    // A file can be taken away together with its line in the checksums. The summary still names it.
    private void compareWithSummary(Map<String, String> listed) {
        List<String> needed = new ArrayList<>(Reports.ALWAYS_WRITTEN);
        Problems unreadable = new Problems();
        run = unreadable.attempt(() -> StoredRun.read(folder));
        if (run.isEmpty() && findings.isEmpty() && present.containsKey(needed.get(0))) {
            findings.add("unreadable: "
                    + unreadable.sorted().get(0).toString().lines().findFirst().orElse(""));
        }
        run.ifPresent(stored -> {
            needed.addAll(stored.files());
            stored.inputs().stream()
                    .filter(input -> !input.sha256().equals(listed.getOrDefault(input.file(), input.sha256())))
                    .forEach(input -> findings.add("changed: " + input.file()));
        });
        needed.stream().filter(name -> !present.containsKey(name)).forEach(name -> findings.add("missing: " + name));
    }
}
