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

    /** {@code complete} counts only while the monitor works. */
    record IntegrityMonitorStatus(boolean working, boolean complete) implements TrainInput {}

    /** From a unit in a slave mode at the rear of this train: where its own front is, in this train's metres. */
    record RearUnitPosition(double frontM) implements TrainInput {}

    /** Whether a desk of another unit controls this one. */
    record RemoteControl(boolean on) implements TrainInput {}

    /** Vehicles have been coupled or uncoupled on purpose. */
    record CouplingChanged() implements TrainInput {}

    record PowerOff() implements TrainInput {}
}
