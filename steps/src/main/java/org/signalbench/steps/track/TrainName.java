package org.signalbench.steps.track;

/** A train as a step names it: "train A" has the id "A". */
public record TrainName(String id) {
    /** Its group is the id. */
    public static final String PATTERN = "train ([A-Z0-9][A-Za-z0-9-]*)";

    @Override
    public String toString() {
        return "train " + id;
    }
}
