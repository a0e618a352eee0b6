package org.signalbench.sut.onboard;

import org.signalbench.sut.etcs.CodedText;
import org.signalbench.sut.etcs.TrainData;

/** What the driver does at the desk (MMI). */
public sealed interface DriverInput extends OnboardInput {
    record Acknowledge(Topic topic) implements DriverInput {}

    /** It also switches the power on. */
    record OpenDesk(Cab desk) implements DriverInput {}

    record CloseDesk() implements DriverInput {}

    record SendText(CodedText text) implements DriverInput {}

    record Select(Choice choice) implements DriverInput {}

    record ValidateTrainData(TrainData data) implements DriverInput {}

    record Isolate(String device) implements DriverInput {}
}
