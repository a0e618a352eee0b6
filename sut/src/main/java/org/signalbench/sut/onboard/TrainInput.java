package org.signalbench.sut.onboard;

import java.util.List;

/** What the train's equipment reports (TIU). */
public sealed interface TrainInput extends OnboardInput {
    record ServiceBrakeStatus(boolean working) implements TrainInput {}

    /** The names of all devices that are faulty now. */
    record DeviceStatus(List<String> faulty) implements TrainInput {}

    record SelfTestResult(List<String> faulty) implements TrainInput {}

    record MovementDetectorActive() implements TrainInput {}

    record MovementDetected() implements TrainInput {}

    record PowerOff() implements TrainInput {}
}
