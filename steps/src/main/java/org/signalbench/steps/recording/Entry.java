package org.signalbench.steps.recording;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.kernel.Note;

/** One line of a trace. {@code content} is a message, or a {@link Note}. */
public record Entry(
        long sequence,
        long timeMs,
        String party,
        Kind kind,
        Object content,
        @Nullable String rule) {
    public enum Kind {
        INPUT,
        OUTPUT,
        NOTE
    }

    public <T> Optional<T> as(Class<T> type) {
        return type.isInstance(content) ? Optional.of(type.cast(content)) : Optional.empty();
    }

    public String ruleOrNothing() {
        return rule == null ? "" : rule;
    }
}
