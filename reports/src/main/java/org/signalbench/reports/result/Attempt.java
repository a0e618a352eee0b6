package org.signalbench.reports.result;

import java.time.Duration;
import java.time.Instant;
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
