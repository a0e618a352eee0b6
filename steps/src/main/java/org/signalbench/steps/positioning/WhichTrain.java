package org.signalbench.steps.positioning;

/** A train in the words of a step: "train A", or "the train" for the one that carries the scenario's on-board. */
public record WhichTrain(String words) {
    static final WhichTrain THE_TRAIN = new WhichTrain("the train");

    @Override
    public String toString() {
        return words;
    }
}
