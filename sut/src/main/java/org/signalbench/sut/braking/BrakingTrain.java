package org.signalbench.sut.braking;

import org.jspecify.annotations.Nullable;

/** The train data that braking curves depend on. A train with no nominal rotating mass gets the less favourable one. */
public record BrakingTrain(
        BrakePosition position,
        double lengthM,
        double maxSpeedKmh,
        @Nullable Double rotatingMassPct,
        double tractionCutOffS,
        boolean serviceBrakeInterface,
        boolean tractionCutOffInterface,
        boolean adhesionIndependentBrake,
        BrakeModel brakes) {}
