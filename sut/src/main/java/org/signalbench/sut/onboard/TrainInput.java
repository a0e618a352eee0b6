package org.signalbench.sut.onboard;

/** What the train's equipment reports (TIU). */
public sealed interface TrainInput extends OnboardInput {
    record ServiceBrakeStatus(boolean working) implements TrainInput {}
}
