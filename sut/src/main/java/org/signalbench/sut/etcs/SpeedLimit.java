package org.signalbench.sut.etcs;

import org.jspecify.annotations.Nullable;

/** A line of a static speed profile. It may hold for one train class only, and only from some axle load upwards. */
public record SpeedLimit(
        double fromM, double toM, double kmh, @Nullable String trainClass, double fromAxleLoadT) {}
