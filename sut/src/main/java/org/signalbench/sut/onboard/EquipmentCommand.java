package org.signalbench.sut.onboard;

/** What the on-board tells its train to do, other than to brake (TIU). */
public sealed interface EquipmentCommand extends OnboardOutput {
    record StartSelfTest() implements EquipmentCommand {}

    record ActivateMovementDetector() implements EquipmentCommand {}

    record IsolateDevice(String device) implements EquipmentCommand {}

    /** From a unit in a slave mode, for the leading one. */
    record UnitPosition(double frontM) implements EquipmentCommand {}

    record ReleaseRadio() implements EquipmentCommand {}
}
