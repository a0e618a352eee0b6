package org.signalbench.sut.atp;

/** What the ATP is told. */
public sealed interface AtpInput {
    record Speed(double kmh) implements AtpInput {}

    record BrakeStatus(boolean on) implements AtpInput {}

    record AtpSignal(Signal signal) implements AtpInput {}

    record ErtmsSignal() implements AtpInput {}

    record BeaconStop() implements AtpInput {}

    record Reset() implements AtpInput {}
}
