package org.signalbench.reports.result;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One execution of a scenario. The first {@code stepsPassed} steps passed; the next, if any, has the verdict. */
public record Attempt(
        Verdict verdict,
        @Nullable String message,
        int stepsPassed,
        Instant started,
        Duration duration,
        List<Attachment> attachments) {

    public Attempt {
        attachments = List.copyOf(attachments);
    }

    /** The same attempt with its attachments copied into a new report, since the earlier one may be replaced. */
    public Attempt copiedTo(Path attachmentFolder) throws IOException {
        List<Attachment> copies = new ArrayList<>();
        for (Attachment original : attachments) {
            Path copy = Files.copy(
                    original.file(),
                    attachmentFolder.resolve(original.fileName()),
                    StandardCopyOption.REPLACE_EXISTING);
            copies.add(new Attachment(original.name(), original.mediaType(), copy));
        }
        return new Attempt(verdict, message, stepsPassed, started, duration, copies);
    }

    /** For a fault that shows only after the scenario has ended. */
    public Attempt asError(String reason) {
        return new Attempt(
                Verdict.ERROR,
                message == null ? reason : message + "\n" + reason,
                stepsPassed,
                started,
                duration,
                attachments);
    }

    public boolean passed() {
        return verdict == Verdict.PASSED;
    }

    public Verdict verdictOfStep(int index) {
        if (index < stepsPassed) {
            return Verdict.PASSED;
        }
        return index == stepsPassed ? verdict : Verdict.NOT_RUN;
    }
}
