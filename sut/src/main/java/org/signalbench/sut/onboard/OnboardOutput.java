package org.signalbench.sut.onboard;

import org.jspecify.annotations.Nullable;
import org.signalbench.sut.etcs.Stamp;
import org.signalbench.sut.etcs.TrainPacket;

/** What the on-board says, by interface. */
public sealed interface OnboardOutput
        permits DriverOutput, TrainOutput, EquipmentCommand, JuridicalEntry, OnboardOutput.ToRbc {
    record ToRbc(TrainPacket packet, @Nullable Stamp stamp) implements OnboardOutput {}
}
