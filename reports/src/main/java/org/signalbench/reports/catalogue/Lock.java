package org.signalbench.reports.catalogue;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.signalbench.reports.input.DataFile;
import org.signalbench.reports.input.InputFile;
import org.signalbench.reports.input.Node;
import org.signalbench.reports.input.Problems;
import org.signalbench.reports.text.Json;
import org.signalbench.reports.text.SafeWrite;
import org.signalbench.reports.text.Sha256;

/** The wording of each requirement when its scenarios were last reviewed. */
public final class Lock {
    public static final String FILE_NAME = "requirements.lock";
    public static final Lock NONE = new Lock(Map.of(), false);

    private static final int FORMAT = 1;

    private final Map<String, String> wordings;
    private final boolean exists;

    private Lock(Map<String, String> wordings, boolean exists) {
        this.wordings = new TreeMap<>(wordings);
        this.exists = exists;
    }

    /** Where files name the same requirement, the earlier file counts. */
    public static Lock read(List<InputFile> files, Problems problems) {
        Map<String, String> wordings = new TreeMap<>();
        for (InputFile file : files) {
            problems.attempt(() -> DataFile.readJson(file, problems))
                    .ifPresent(root -> entries(root).forEach(wordings::putIfAbsent));
        }
        return new Lock(wordings, !files.isEmpty());
    }

    private static Map<String, String> entries(Node root) {
        Map<String, String> wordings = new TreeMap<>();
        if (root.get("format").wholeNumber(1, Integer.MAX_VALUE) > FORMAT) {
            root.refuse("a later Signalbench wrote this lock", "Use that version.");
            return wordings;
        }
        root.allow("format", "requirements").get("requirements").entries().forEach((id, entry) -> {
            String wording = Requirement.wordingOf(
                    entry.allow("sha256", "text").get("text").text());
            if (!Sha256.of(wording).equals(entry.get("sha256").text())) {
                entry.refuse(
                        "the fingerprint of " + id + " does not fit its text, so the lock has been edited",
                        "Restore the lock from version control, and change it only with \"signalbench accept\".");
            }
            wordings.put(id, wording);
        });
        return wordings;
    }

    public boolean exists() {
        return exists;
    }

    public boolean knows(String id) {
        return wordings.containsKey(id);
    }

    /** The accepted wording, if today's differs from it. That makes the requirement suspect. */
    public Optional<String> outdatedWording(Requirement requirement) {
        return Optional.ofNullable(wordings.get(requirement.id())).filter(old -> !old.equals(requirement.wording()));
    }

    public Lock accepting(Collection<Requirement> requirements) {
        Lock changed = new Lock(wordings, true);
        requirements.forEach(requirement -> changed.wordings.put(requirement.id(), requirement.wording()));
        return changed;
    }

    public List<String> idsNotIn(Collection<String> ids) {
        return wordings.keySet().stream().filter(id -> !ids.contains(id)).toList();
    }

    public Lock without(Collection<String> ids) {
        Lock changed = new Lock(wordings, true);
        ids.forEach(changed.wordings::remove);
        return changed;
    }

    /** Sorted, and without a date or a name, so that its diffs in version control show only what was accepted. */
    public void write(InputFile file) throws IOException {
        Json.Fields entries = Json.object();
        wordings.forEach((id, wording) -> entries.with(
                id, Json.object().with("sha256", Sha256.of(wording)).with("text", wording)));
        SafeWrite.replace(
                file.path(),
                draft -> Json.write(Json.object().with("format", FORMAT).with("requirements", entries), draft));
    }
}
