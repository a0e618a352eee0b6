package org.signalbench.sut.onboard;

/** What the train's equipment is told (TIU). */
public sealed interface TrainOutput extends OnboardOutput {
    /** Sent at the start, whenever it changes, and again after each second without a change. */
    record BrakeCommand(Application brake) implements TrainOutput {}

    record TractionCutOff(boolean on) implements TrainOutput {}

    /** In rising order of force. */
    enum Application {
        NONE,
        SERVICE,
        EMERGENCY
    }
}
