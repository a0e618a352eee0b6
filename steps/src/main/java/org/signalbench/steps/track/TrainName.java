package org.signalbench.steps.track;

/** A train as a step names it: "train A" has the id "A". */
public record TrainName(String id) {
    @Override
    public String toString() {
        return "train " + id;
    }
}
