package org.signalbench.sut.onboard;

import org.signalbench.sut.etcs.TrainPacket;

/** What the on-board says, by interface. */
public sealed interface OnboardOutput permits DriverOutput, TrainOutput, JuridicalEntry, OnboardOutput.ToRbc {
    record ToRbc(TrainPacket packet) implements OnboardOutput {}
}
