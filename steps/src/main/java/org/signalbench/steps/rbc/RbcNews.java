package org.signalbench.steps.rbc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.signalbench.sut.rbc.RbcOutput;

/** What the RBC has told the signaller, and no step has judged yet. */
public final class RbcNews {
    private final Map<String, List<RbcOutput.News>> byTrain = new HashMap<>();

    void hear(RbcOutput output) {
        if (output instanceof RbcOutput.ToSignaller told) {
            byTrain.computeIfAbsent(told.train(), id -> new ArrayList<>()).add(told.news());
        }
    }

    public List<RbcOutput.News> take(MentionedTrain train) {
        return Objects.requireNonNullElse(byTrain.remove(train.name().id()), List.of());
    }
}
