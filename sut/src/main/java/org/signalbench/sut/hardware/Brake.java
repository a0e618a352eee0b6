package org.signalbench.sut.hardware;

/** A brake does nothing for {@code delayMs}, then rises evenly to its full deceleration in {@code buildUpMs}. */
public record Brake(double decelerationMps2, long delayMs, long buildUpMs) {}
